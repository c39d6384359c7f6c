package org.allot.exchange;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.allot.dsl.io.TextFile;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.draft.Origin;
import org.allot.exchange.draft.SourceText;

/**
 * An exported allocation, not yet written.
 *
 * @param files each under the name of its source, if it has one
 * @param summary "allocation Optimized is valid, cost 28"
 * @param sources the files that were read
 */
public record ExportResult(
    List<SourceText> files, List<String> warnings, String summary, List<Path> sources) {
  public ExportResult {
    files = List.copyOf(files);
    warnings = List.copyOf(warnings);
    sources = List.copyOf(sources);
  }

  /** Whether it is the copy of a model that is split over several files. */
  public boolean needsFolder() {
    return files.size() > 1;
  }

  /** The same, which never replaces this file either. */
  public ExportResult withSource(Path file) {
    return new ExportResult(
        files, warnings, summary, Stream.concat(sources.stream(), Stream.of(file)).toList());
  }

  /** Where each file goes. */
  public List<Path> paths(Path target) {
    return needsFolder()
        ? files.stream().map(file -> target.resolve(Origin.of(file.file()).brief().file())).toList()
        : List.of(target);
  }

  /**
   * Writes a file, or the files into a folder, which is made if need be.
   *
   * @throws ImportException before anything is written, if it would replace a source, or a file
   *     without being asked to; and if a file cannot be written
   */
  public void write(Path target, boolean replace) {
    List<Path> paths = paths(target);
    if (needsFolder() ? Files.isRegularFile(target) : Files.isDirectory(target)) {
      throw refusal(
          target,
          needsFolder()
              ? "The source has several files, so its copy needs a folder"
              : "This is a folder, not a file");
    }
    for (Path path : paths) {
      if (sources.stream().anyMatch(source -> ImportResult.isSame(source, path))) {
        throw refusal(path, "This is a source, which is never replaced; choose another place");
      } else if (!replace && Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
        throw refusal(path, "The file exists; choose another name, or replace it with --force");
      }
    }
    if (needsFolder()) {
      makeFolder(target);
    }
    for (int index = 0; index < files.size(); index++) {
      try {
        TextFile.overwrite(paths.get(index), files.get(index).text());
      } catch (IOException e) {
        throw refusal(paths.get(index), String.valueOf(e.getMessage()));
      }
    }
  }

  private static void makeFolder(Path folder) {
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw refusal(folder, "The folder cannot be made");
    }
  }

  private static ImportException refusal(Path path, String cause) {
    return new ImportException(Origin.of(path.toString()), cause);
  }
}
