package org.allot.exchange;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UnsupportedEncodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import org.allot.dsl.io.TextFile;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.draft.Origin;
import org.allot.exchange.draft.Source;

/** Finds, unpacks and decodes the files of an import. */
final class Sources {
  static final int MAX_BYTES = 64 << 20;
  static final int MAX_TABLE_BYTES = 16 << 20;

  private static final Pattern IMPORTABLE = Pattern.compile("(?i)[^.].*\\.(amxmi|csv|tsv)");
  private static final Pattern ENCODING =
      Pattern.compile("<\\?xml[^>]*encoding=[\"']([\\w.-]+)[\"']");
  private static final Pattern XML = Pattern.compile("\\s*+<[?!\\w]");
  private static final byte[] ZIP = {'P', 'K', 3, 4};
  private static final byte[] OFFICE = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};
  private static final String SPREADSHEET =
      "This is a spreadsheet or an archive, not a text; save the sheet as CSV and import that";

  /** What all files of one import may still take. */
  private int room = MAX_BYTES;

  /** Replaces each folder by the models and tables in it, and drops repetitions. */
  static List<Path> expand(List<Path> paths) {
    Map<Path, Path> files = new LinkedHashMap<>();
    for (Path path : paths) {
      List<Path> found = Files.isDirectory(path) ? importableIn(path) : List.of(path);
      if (found.isEmpty()) {
        throw new ImportException(
            Origin.of(path.toString()), "This folder has no .amxmi, .csv or .tsv file");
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

  static boolean isXml(Source source) {
    return XML.matcher(source.text()).lookingAt();
  }

  Source read(Path path) {
    Origin origin = Origin.of(path.toString());
    try (InputStream stream = Files.newInputStream(path)) {
      if (Files.size(path) > room) {
        throw tooLarge(origin);
      }
      byte[] bytes = stream.readNBytes(room + 1);
      bytes = startsWith(bytes, ZIP) ? unpack(bytes, origin) : bytes;
      room -= bytes.length;
      if (room < 0) {
        throw tooLarge(origin);
      }
      if (startsWith(bytes, OFFICE)) {
        throw new ImportException(origin, SPREADSHEET);
      }
      return checked(new Source(origin.file(), decode(bytes, origin)), bytes.length);
    } catch (IOException e) {
      throw unreadable(origin, e);
    }
  }

  private static Source checked(Source source, int bytes) {
    Origin origin = Origin.of(source.file());
    if (source.text().isBlank()) {
      throw new ImportException(origin, "The file is empty");
    }

    if (bytes > MAX_TABLE_BYTES && !isXml(source)) {
      throw new ImportException(
          origin,
          "The file is larger than " + (MAX_TABLE_BYTES >> 20) + " MiB, the limit of a table");
    }
    return source;
  }

  /** APP4MC can save a model as a zip archive with one entry. */
  private byte[] unpack(byte[] archive, Origin origin) throws IOException {
    try (ZipInputStream zip =
        new ZipInputStream(new ByteArrayInputStream(archive), StandardCharsets.ISO_8859_1)) {
      if (origin.file().toLowerCase(Locale.ROOT).endsWith(".amxmi") && zip.getNextEntry() != null) {
        byte[] content = zip.readNBytes(room + 1);
        if (content.length > room || zip.getNextEntry() == null) {
          return content;
        }
      }
      throw new ImportException(origin, SPREADSHEET);
    }
  }

  /**
   * XML may declare a code page. Unicode is told from the bytes, as a declaration outlives
   * re-saving.
   */
  private static String decode(byte[] bytes, Origin origin) {
    Matcher declared =
        ENCODING.matcher(
            new String(bytes, 0, Math.min(bytes.length, 200), StandardCharsets.ISO_8859_1));
    try {
      return declared.lookingAt() && !declared.group(1).toUpperCase(Locale.ROOT).startsWith("UTF")
          ? new String(bytes, declared.group(1))
          : TextFile.decode(bytes);
    } catch (UnsupportedEncodingException e) {
      throw new ImportException(
          origin, "The file declares the unknown encoding " + declared.group(1));
    } catch (IOException e) {
      throw new ImportException(origin, String.valueOf(e.getMessage()));
    }
  }

  private static List<Path> importableIn(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(
              file ->
                  IMPORTABLE.matcher(file.getFileName().toString()).matches()
                      && Files.isRegularFile(file))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw unreadable(Origin.of(folder.toString()), e);
    }
  }

  private static boolean startsWith(byte[] bytes, byte[] start) {
    return bytes.length >= start.length
        && Arrays.equals(bytes, 0, start.length, start, 0, start.length);
  }

  private static ImportException tooLarge(Origin origin) {
    return new ImportException(
        origin,
        "The files are larger than " + (MAX_BYTES >> 20) + " MiB together, the limit of an import");
  }

  private static ImportException unreadable(Origin origin, IOException failure) {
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
}
