package org.allot.cli.command;

import java.util.ArrayList;
import java.util.List;
import org.allot.cli.outcome.ModelFile;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that works through .dsp files. What goes wrong with one does not stop the others. */
abstract class FileCommand extends Subcommand {
  @Parameters(arity = "1..*", paramLabel = "FILE", description = "A .dsp file.")
  private List<String> files = new ArrayList<>();

  @Mixin private final EncodingOption encoding = new EncodingOption();

  /** Returns an {@link ExitStatus}. */
  abstract int process(ModelFile file);

  /** Reports a file that could not be processed. */
  void report(String file, Failure failure) {
    failure.note().print(err(), file);
  }

  final int fileCount() {
    return files.size();
  }

  @Override
  public Integer call() {
    int highest = ExitStatus.OK;
    for (String file : files) {
      int status;
      try {
        status = process(ModelFile.read(file, encoding.charset()));
      } catch (RuntimeException | Error thrown) {
        Failure failure = Failure.of(thrown, err());
        report(file, failure);
        status = failure.status();
      }
      highest = Math.max(highest, status);
    }
    return highest;
  }
}
