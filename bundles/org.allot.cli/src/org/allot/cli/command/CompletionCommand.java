package org.allot.cli.command;

import org.eclipse.jdt.annotation.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code allot completion}. */
@Command(
    name = "completion",
    description = "Print a script that completes commands and options in Bash and Zsh.",
    footer = "%nTo use it: source <(allot completion)")
public final class CompletionCommand extends Subcommand {
  @Spec private @Nullable CommandSpec spec;

  @Override
  public Integer call() {
    CommandSpec own = spec;
    if (own == null) {
      throw new IllegalStateException("A command runs through Main");
    }
    // A shell takes no other line ends, not even on Windows.
    out().print(AutoComplete.bash("allot", own.root().commandLine()));
    out().flush();
    return ExitStatus.OK;
  }
}
