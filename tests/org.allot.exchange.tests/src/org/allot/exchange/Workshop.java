package org.allot.exchange;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.allot.exchange.options.ImportOption;
import org.allot.exchange.options.ImportOptions;

/** Writes source files into a folder and imports them, with options as on the command line. */
record Workshop(Path folder) {
  /** A backslash ends a row. */
  Path table(String name, String rows) {
    return text(name, rows.replace('\\', '\n'));
  }

  Path text(String name, String text) {
    return Imported.write(folder.resolve(name), text);
  }

  Imported read(String rows, String... options) {
    return read(List.of(table("tasks.csv", rows)), options);
  }

  /** Takes pairs of a flag and its value. The value of --hardware is the text of the file. */
  Imported read(List<Path> files, String... options) {
    ImportOptions given = ImportOptions.NONE;
    Optional<Path> hardware = Optional.empty();
    for (int index = 0; index < options.length; index += 2) {
      String flag = options[index];
      if (flag.equals("--hardware")) {
        hardware = Optional.of(text("board.dsp", options[index + 1]));
      } else {
        given =
            given.with(
                ImportOption.ALL.stream()
                    .filter(option -> option.flag().equals(flag))
                    .findFirst()
                    .orElseThrow(),
                options[index + 1]);
      }
    }
    return Imported.of(files, given, hardware);
  }
}
