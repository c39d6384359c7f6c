package org.allot.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.allot.cli.command.CheckCommand;
import org.allot.cli.command.CompletionCommand;
import org.allot.cli.command.ExitStatus;
import org.allot.cli.command.ExplainCommand;
import org.allot.cli.command.ExportCommand;
import org.allot.cli.command.Failure;
import org.allot.cli.command.FormatCommand;
import org.allot.cli.command.ImportCommand;
import org.allot.cli.command.Interruption;
import org.allot.cli.command.LspCommand;
import org.allot.cli.command.OptimizeCommand;
import org.allot.cli.command.ReportCommand;
import org.allot.cli.command.Session;
import org.allot.cli.command.TradeoffCommand;
import org.allot.cli.command.WorkbenchCommand;
import org.allot.cli.text.Streams;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point of the command line. */
@Command(
    name = "allot",
    description = "Puts periodic tasks on the cheapest ECUs on which every deadline holds.",
    synopsisSubcommandLabel = "COMMAND",
    footer = "%n'allot COMMAND --help' describes a command.")
public final class Main implements Session {
  private static final List<Class<?>> COMMANDS =
      List.of(
          OptimizeCommand.class,
          CheckCommand.class,
          ExplainCommand.class,
          TradeoffCommand.class,
          ReportCommand.class,
          FormatCommand.class,
          ImportCommand.class,
          ExportCommand.class,
          LspCommand.class,
          CompletionCommand.class,
          WorkbenchCommand.class);

  /** How long a command has to print its result after Ctrl-C. */
  private static final int GRACE_SECONDS = 20;

  private static final int INTERRUPTED = 130;

  @CommandLine.Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      order = Integer.MAX_VALUE,
      description = "Show this help.")
  private boolean help;

  @CommandLine.Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  private boolean version;

  private final Streams streams;
  private final Interruption interruption;

  Main(Streams streams, Interruption interruption) {
    this.streams = streams;
    this.interruption = interruption;
  }

  public static void main(String[] arguments) {
    Interruption interruption = new Interruption();
    CompletableFuture<Integer> status = new CompletableFuture<>();
    // Java answers Ctrl-C and SIGTERM by running the shutdown hooks while other threads go on.
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  if (!status.isDone() && interruption.request()) {
                    status.completeOnTimeout(INTERRUPTED, GRACE_SECONDS, TimeUnit.SECONDS);
                    Runtime.getRuntime().halt(status.join());
                  }
                }));
    Main main = new Main(Streams.standard(), interruption);
    Thread.setDefaultUncaughtExceptionHandler((thread, thrown) -> main.fail(thrown));
    status.complete(main.run(arguments));
    System.exit(status.join());
  }

  @Override
  public Streams streams() {
    return streams;
  }

  @Override
  public Interruption interruption() {
    return interruption;
  }

  /** Returns the exit status. */
  int run(String... arguments) {
    int status;
    try {
      status = commandLine(arguments).execute(arguments);
    } catch (RuntimeException | Error e) {
      status = fail(e);
    }
    if (streams.out().checkError()) {
      streams.err().println("allot: error: Cannot write to standard output");
      status = ExitStatus.INTERNAL_ERROR;
    }
    streams.err().flush();
    return status;
  }

  private CommandLine commandLine(String[] arguments) {
    CommandLine line = new CommandLine(this);
    // Reading a command's options takes time, so only the one that will run is read.
    List<Class<?>> named = new ArrayList<>();
    for (Class<?> command : COMMANDS) {
      Command annotation = command.getAnnotation(Command.class);
      if (annotation != null && arguments.length > 0 && annotation.name().equals(arguments[0])) {
        named.add(command);
      }
    }
    boolean all = named.isEmpty() || named.contains(CompletionCommand.class);
    (all ? COMMANDS : named).forEach(line::addSubcommand);
    String release = Main.class.getPackage().getImplementationVersion();
    line.getCommandSpec().version("allot " + (release == null ? "(unpackaged)" : release));
    return line.setOut(streams.out())
        .setErr(streams.err())
        .setExpandAtFiles(false)
        .setParameterExceptionHandler((problem, given) -> misuse(problem, given.length == 0))
        .setExecutionExceptionHandler((failure, command, parsed) -> fail(failure));
  }

  private int misuse(ParameterException problem, boolean bare) {
    CommandSpec command = problem.getCommandLine().getCommandSpec();
    if (bare) {
      problem.getCommandLine().usage(streams.err());
    } else {
      streams.err().println("allot: error: " + problem.getMessage());
      UnmatchedArgumentException.printSuggestions(problem, streams.err());
      streams.err().println("See '" + command.qualifiedName() + " --help'.");
    }
    return ExitStatus.INVALID;
  }

  private int fail(Throwable thrown) {
    Failure failure = Failure.of(thrown, streams.err());
    failure.note().print(streams.err(), "allot");
    return failure.status();
  }
}
