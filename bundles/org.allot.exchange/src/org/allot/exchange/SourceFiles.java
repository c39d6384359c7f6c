package org.allot.exchange;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.draft.Origin;

/** Finds the files of an import. */
final class SourceFiles {
  /** Not hidden files, nor the lock that Excel keeps beside an open workbook. */
  private static final Pattern IMPORTABLE =
      Pattern.compile("(?i)[^.~].*\\.(amxmi|csv|tsv|xlsx|dbc)");

  private SourceFiles() {}

  /** Replaces each folder by the sources in it, and drops repetitions. */
  static List<Path> expand(List<Path> paths) {
    Map<Path, Path> files = new LinkedHashMap<>();
    for (Path path : paths) {
      List<Path> found = Files.isDirectory(path) ? importableIn(path) : List.of(path);
      if (found.isEmpty()) {
        throw new ImportException(
            Origin.of(path.toString()),
            "This folder has no .amxmi, .csv, .tsv, .xlsx or .dbc file");
      }
      found.forEach(file -> files.putIfAbsent(file.toAbsolutePath().normalize(), file));
    }
    return List.copyOf(files.values());
  }

  /** The Amalthea files that lie beside the given ones and are not among them. */
  static List<String> otherModelsBeside(List<Path> files) {
    Set<Path> given =
        files.stream().map(file -> file.toAbsolutePath().normalize()).collect(Collectors.toSet());
    return given.stream()
        .map(Path::getParent)
        .distinct()
        .filter(Files::isReadable)
        .flatMap(folder -> importableIn(folder).stream())
        .filter(file -> !given.contains(file))
        .map(file -> file.getFileName().toString())
        .filter(name -> name.toLowerCase(Locale.ROOT).endsWith(".amxmi"))
        .sorted()
        .toList();
  }

  static ImportException unreadable(Origin origin, IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return new ImportException(origin, "There is no such file");
    }
    return new ImportException(
        origin,
        "Cannot read the file: "
            + (failure instanceof AccessDeniedException
                ? "permission denied"
                : failure.getMessage()));
  }

  private static List<Path> importableIn(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(
              file ->
                  IMPORTABLE.matcher(file.getFileName().toString()).matches()
                      && Files.isRegularFile(file))
          .filter(file -> !isSavedAsText(file))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw unreadable(Origin.of(folder.toString()), e);
    }
  }

  /** A workbook beside a CSV file of its name would give every task twice. */
  private static boolean isSavedAsText(Path file) {
    String name = file.getFileName().toString();
    String twin = name.replaceFirst("(?i)\\.xlsx$", ".csv");
    return !twin.equals(name) && Files.exists(file.resolveSibling(twin));
  }
}
