package org.allot.exchange;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipInputStream;
import org.allot.dsl.io.DecodedText;
import org.allot.dsl.io.MergeConflict;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.draft.Notes;
import org.allot.exchange.draft.Origin;
import org.allot.exchange.draft.Phrases;
import org.allot.exchange.draft.SourceText;
import org.allot.exchange.grid.Sheet;
import org.allot.exchange.grid.Workbook;
import org.allot.exchange.options.ImportOption;
import org.allot.exchange.options.ImportOptions;
import org.allot.exchange.options.SourceFormat;

/** Unpacks and decodes the files of an import, and sorts them by format. */
final class Sources {
  static final int MAX_BYTES = Workbook.MAX_BYTES;
  static final int MAX_TABLE_BYTES = 16 << 20;

  private static final Pattern DECLARED_ENCODING =
      Pattern.compile("<\\?xml[^>]*encoding=[\"']([\\w.-]+)[\"']");
  private static final byte[] ZIP = {'P', 'K', 3, 4};
  private static final byte[] OFFICE = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

  private final ImportOptions options;
  private final Notes notes;
  private final boolean isOneFile;
  private final Set<SourceFormat> formats = EnumSet.noneOf(SourceFormat.class);
  private final List<SourceText> models = new ArrayList<>();
  private final List<SourceText> databases = new ArrayList<>();
  private final List<Sheet> sheets = new ArrayList<>();
  private final List<List<String>> sheetNames = new ArrayList<>();

  /** What all files of one import may still take. */
  private int room = MAX_BYTES;

  /** Doubts about encodings go into the notes. */
  Sources(List<Path> files, ImportOptions options, Notes notes) {
    this.options = options;
    this.notes = notes;
    isOneFile = files.size() == 1;
    files.forEach(this::add);
    for (String wanted : options.all(ImportOption.SHEET)) {
      if (!sheetNames.isEmpty()
          && sheetNames.stream().allMatch(names -> Workbook.indexOf(wanted, names).isEmpty())) {
        throw new ImportException(
            Origin.of(files.get(0).toString()),
            "There is no sheet "
                + Phrases.quote(wanted)
                + ", only "
                + Phrases.list(sheetNames.stream().flatMap(List::stream).toList()));
      }
    }
  }

  Set<SourceFormat> formats() {
    return formats;
  }

  /** The files of the Amalthea model. */
  List<SourceText> models() {
    return models;
  }

  List<SourceText> databases() {
    return databases;
  }

  /** Text tables, and the sheets of workbooks. */
  List<Sheet> sheets() {
    return sheets;
  }

  /** Reads a .dsp file, in the encoding that every other command takes it to have. */
  SourceText readHardware(Path path) {
    Origin origin = Origin.of(path.toString());
    try {
      byte[] bytes = bytes(path, origin);
      return source(origin, DecodedText.ofModel(bytes, namedUnlessUtf8(bytes)));
    } catch (IOException e) {
      throw new ImportException(origin, String.valueOf(e.getMessage()));
    }
  }

  private void add(Path path) {
    Origin origin = Origin.of(path.toString());
    byte[] bytes = bytes(path, origin);
    if (startsWith(bytes, OFFICE)) {
      throw new ImportException(origin, Workbook.OTHER_FORMAT);
    } else if (!startsWith(bytes, ZIP)) {
      addText(origin, bytes);
    } else if (origin.file().toLowerCase(Locale.ROOT).endsWith(".amxmi")) {
      addText(origin, unpack(bytes, origin));
    } else {
      addWorkbook(origin, bytes);
    }
  }

  private void addWorkbook(Origin origin, byte[] archive) {
    Workbook book = Workbook.read(origin.file(), archive, options.all(ImportOption.SHEET), room);
    room -= (int) book.size();
    formats.add(SourceFormat.WORKBOOK);
    sheets.addAll(book.sheets());
    sheetNames.add(book.names());
    if (book.sheets().isEmpty()) {
      notes.warn(
          origin,
          "No sheet of "
              + Phrases.quote(origin.brief().file())
              + " is read, since --sheet names none of them");
    }
  }

  private void addText(Origin origin, byte[] bytes) {
    room -= bytes.length;
    SourceText source = decode(bytes, origin);
    if (source.text().isBlank()) {
      throw new ImportException(origin, "The file is empty");
    }
    Optional<MergeConflict> conflict = MergeConflict.find(source.text());
    if (conflict.isPresent()) {
      throw new ImportException(
          new Origin(origin.file(), conflict.get().firstLine()), conflict.get().message());
    }
    SourceFormat format = TextFormats.of(source);
    formats.add(format);
    if (format == SourceFormat.AMALTHEA) {
      models.add(source);
    } else if (format == SourceFormat.DBC) {
      databases.add(source);
    } else if (bytes.length > MAX_TABLE_BYTES) {
      throw new ImportException(
          origin,
          "The file is larger than " + (MAX_TABLE_BYTES >> 20) + " MiB, the limit of a table");
    } else {
      sheets.add(Sheet.of(source));
    }
  }

  private byte[] bytes(Path path, Origin origin) {
    try (InputStream stream = Files.newInputStream(path)) {
      if (Files.size(path) > room) {
        throw tooLarge(origin);
      }
      return fitting(stream, origin);
    } catch (IOException e) {
      throw SourceFiles.unreadable(origin, e);
    }
  }

  /** APP4MC can save a model as a zip archive with one entry. */
  private byte[] unpack(byte[] archive, Origin origin) {
    try (ZipInputStream zip =
        new ZipInputStream(new ByteArrayInputStream(archive), StandardCharsets.ISO_8859_1)) {
      zip.getNextEntry();
      byte[] content = fitting(zip, origin);
      if (zip.getNextEntry() != null) {
        throw new ImportException(origin, "This archive has several files; unpack it");
      }
      return content;
    } catch (IOException e) {
      throw SourceFiles.unreadable(origin, e);
    }
  }

  private byte[] fitting(InputStream stream, Origin origin) throws IOException {
    byte[] bytes = stream.readNBytes(room + 1);
    if (bytes.length > room) {
      throw tooLarge(origin);
    }
    return bytes;
  }

  /**
   * XML may declare a code page. Unicode is told from the bytes, as a declaration outlives
   * re-saving.
   */
  private SourceText decode(byte[] bytes, Origin origin) {
    Optional<Charset> named =
        isOneFile ? options.get(ImportOption.ENCODING) : namedUnlessUtf8(bytes);
    Matcher declared =
        DECLARED_ENCODING.matcher(
            new String(bytes, 0, Math.min(bytes.length, 200), StandardCharsets.ISO_8859_1));
    try {
      return named.isEmpty()
              && declared.lookingAt()
              && !declared.group(1).toUpperCase(Locale.ROOT).startsWith("UTF")
          ? new SourceText(origin.file(), new String(bytes, declared.group(1)))
          : source(origin, DecodedText.ofSource(bytes, named));
    } catch (UnsupportedEncodingException e) {
      throw new ImportException(
          origin, "The file declares the unknown encoding " + declared.group(1));
    } catch (IOException e) {
      throw new ImportException(origin, String.valueOf(e.getMessage()));
    }
  }

  /** Of several files, the user names the encoding of those that need it. */
  private Optional<Charset> namedUnlessUtf8(byte[] bytes) {
    return options
        .get(ImportOption.ENCODING)
        .filter(
            named ->
                !Arrays.equals(
                        bytes,
                        new String(bytes, StandardCharsets.UTF_8).getBytes(StandardCharsets.UTF_8))
                    || named.name().matches("UTF.*|ISO-2022.*"));
  }

  private SourceText source(Origin origin, DecodedText decoded) {
    decoded
        .warning()
        .ifPresent(doubt -> notes.warn(new Origin(origin.file(), doubt.line()), doubt.message()));
    return new SourceText(origin.file(), decoded.text());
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
}
