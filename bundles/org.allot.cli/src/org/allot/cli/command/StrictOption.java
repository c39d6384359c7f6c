package org.allot.cli.command;

import java.util.Optional;
import org.allot.cli.outcome.Caveats;
import org.allot.cli.outcome.Note;
import picocli.CommandLine.Option;

/** The option that makes a caveat fail a build. */
final class StrictOption {
  @Option(names = "--strict", description = "End with status 2 if the verdict has a caveat.")
  private boolean strict;

  /** The error that explains the {@link #status}, if this option changes it. */
  Optional<Note> error(Caveats caveats) {
    int count = caveats.notes().size();
    return strict && count > 0
        ? Optional.of(
            Note.error("strict", "--strict allows no caveat, and the verdict has " + count))
        : Optional.empty();
  }

  int status(int lenient, Caveats caveats) {
    return error(caveats).isPresent() ? ExitStatus.INVALID : lenient;
  }
}
