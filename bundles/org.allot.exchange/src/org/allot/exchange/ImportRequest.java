package org.allot.exchange;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.allot.exchange.draft.Phrases;
import org.allot.exchange.options.ImportOptions;

/**
 * What to import.
 *
 * @param files tables, workbooks, CAN databases, the files of one Amalthea model, or their folders
 * @param hardware a .dsp file with the ECU types, the subsystems and the buses
 */
public record ImportRequest(
    List<Path> files, String systemName, Optional<Path> hardware, ImportOptions options) {
  public ImportRequest {
    files = List.copyOf(files);
    if (files.isEmpty()) {
      throw new IllegalArgumentException("Nothing to import");
    }
  }

  /** The name that a system gets from its file's name. */
  public static String systemName(String fileName) {
    String name = Phrases.printable(fileName).replaceFirst("\\.[^.]*$", "").strip();
    return name.isEmpty() ? "Imported" : name;
  }
}
