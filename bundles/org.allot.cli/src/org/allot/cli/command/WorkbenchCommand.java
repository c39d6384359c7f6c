package org.allot.cli.command;

import org.allot.cli.outcome.Refusal;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The help of {@code allot workbench}. A checkout's script runs that command without Java. */
@Command(name = "workbench", description = "From a checkout: build and start the Eclipse product.")
public final class WorkbenchCommand extends Subcommand {
  @Option(names = "--sirius", description = "Add Sirius diagrams. Downloads from p2 repositories.")
  private boolean sirius;

  @Parameters(arity = "0..1", paramLabel = "FILE", description = "A .dsp file to open.")
  private @Nullable String file;

  @Override
  public Integer call() {
    throw new Refusal(
        "The workbench is not part of the command line's archive. Unpack the workbench's archive"
            + " for your platform, or run ./allot workbench in a checkout");
  }
}
