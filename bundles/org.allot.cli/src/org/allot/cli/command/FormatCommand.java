package org.allot.cli.command;

import java.util.Optional;
import org.allot.cli.outcome.Escapes;
import org.allot.cli.outcome.ModelFile;
import org.allot.dsl.DspFormatter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code allot format}. */
@Command(
    name = "format",
    description = "Lay models out in the standard style, in place.",
    exitCodeListHeading = "%nExit status, the highest over all files:%n",
    exitCodeList = {
      "0:formatted",
      "1:with --check: not formatted",
      "2:a syntax error, a file that cannot be written, or invalid usage",
      "4:internal error"
    })
public final class FormatCommand extends FileCommand {
  @Option(names = "--check", description = "Change nothing; name the files that are not formatted.")
  private boolean check;

  @Override
  int process(ModelFile file) {
    Optional<String> layout = DspFormatter.format(file.source().text());
    if (layout.isEmpty()) {
      file.notes().forEach(note -> note.print(err(), file.name()));
      return ExitStatus.INVALID;
    }
    file.noteOnEncoding().ifPresent(note -> note.print(err(), file.name()));
    String formatted = layout.get();
    if (formatted.equals(file.source().text())) {
      return ExitStatus.OK;
    }
    if (!check) {
      file.write(formatted);
    }
    out().println(Escapes.printable(file.name()) + (check ? ": not formatted" : ": formatted"));
    return check ? ExitStatus.INFEASIBLE : ExitStatus.OK;
  }
}
