package org.allot.cli.command;

import org.allot.cli.outcome.Refusal;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The help of {@code allot workbench}. A checkout's script runs that command without Java. */
@Command(name = "workbench", description = "From a checkout: build and start the Eclipse product.")
public final class WorkbenchCommand extends Subcommand {
  @Option(
      names = "--sirius",
      description =
          "Insist on the diagrams, which need Sirius from a p2 repository."
              + " By default they are included if that answers.")
  private boolean sirius;

  @Option(names = "--no-sirius", description = "Start without diagrams, and ask no p2 repository.")
  private boolean noSirius;

  @Parameters(arity = "0..1", paramLabel = "FILE", description = "A .dsp file to open.")
  private @Nullable String file;

  @Override
  public Integer call() {
    throw new Refusal(
        "The workbench is not part of the command line's archive. Unpack the workbench's archive"
            + " for your platform, or run ./allot workbench in a checkout");
  }
}
