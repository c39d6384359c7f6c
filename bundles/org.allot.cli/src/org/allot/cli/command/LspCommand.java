package org.allot.cli.command;

import org.allot.lsp.Server;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code allot lsp}. */
@Command(
    name = "lsp",
    description =
        "Serve an editor over the Language Server Protocol, on standard input and output.")
public final class LspCommand extends Subcommand {
  /** What the protocol prescribes for an exit that no shutdown request came before. */
  private static final int NOT_SHUT_DOWN = 1;

  @Option(names = "--stdio", description = "Changes nothing; some clients pass it.")
  private boolean stdio;

  @Override
  public Integer call() {
    // The protocol counts bytes, so it bypasses the streams' encoding.
    return Server.serve(System.in, System.out) ? ExitStatus.OK : NOT_SHUT_DOWN;
  }
}
