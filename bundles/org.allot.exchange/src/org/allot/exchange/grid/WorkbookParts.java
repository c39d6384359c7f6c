package org.allot.exchange.grid;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.draft.Origin;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/**
 * A look at a workbook before the library reads it. The library has no limits, trusts every index,
 * and does not tell of merged cells.
 */
final class WorkbookParts {
  private static final int MAX_PARTS = 10_000;
  private static final Pattern ADDRESS = Pattern.compile("[A-Z]{1,3}\\d{1,7}");

  private final Origin origin;
  private final Map<String, String> partsById = new HashMap<>();
  private final Map<String, List<CellRangeAddress>> mergesByPart = new HashMap<>();
  private long size;
  private long strings;
  private long lastStringUsed = -1;
  private boolean hasStyles;

  /** Takes the most bytes that the parts may have together. */
  WorkbookParts(byte[] archive, int room, Origin origin) throws IOException, XMLStreamException {
    this.origin = origin;
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(archive)).get()) {
      List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
      if (entries.stream()
          .noneMatch(entry -> entry.getName().matches("(?i)xl/workbook\\d*\\.xml"))) {
        throw new ImportException(origin, Workbook.OTHER_FORMAT);
      }
      if (entries.size() > MAX_PARTS
          || entries.stream().mapToDouble(ZipArchiveEntry::getSize).sum() > room) {
        throw tooLarge();
      }
      for (ZipArchiveEntry entry : entries) {
        try (InputStream stream = zip.getInputStream(entry)) {
          // The stated size may be a lie.
          byte[] content = stream.readNBytes((int) (room - size) + 1);
          size += content.length;
          if (size > room) {
            throw tooLarge();
          }
          if (entry.getName().matches("(?i)xl/(worksheets/|_rels/)?[^/]+\\.(xml|rels)")) {
            scan(fileName(entry.getName()), content);
          }
        }
      }
    }
    if (lastStringUsed >= strings) {
      throw new IOException("a cell refers to a text that is missing");
    }
  }

  /** Unpacked, in bytes. */
  long size() {
    return size;
  }

  boolean hasStyles() {
    return hasStyles;
  }

  List<CellRangeAddress> merges(String sheetId) {
    return mergesByPart.getOrDefault(partsById.getOrDefault(sheetId, ""), List.of());
  }

  private void scan(String part, byte[] content) throws XMLStreamException, IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    XMLStreamReader xml = factory.createXMLStreamReader(new ByteArrayInputStream(content));
    boolean isSharedText = false;
    while (xml.hasNext()) {
      if (xml.next() != XMLStreamConstants.START_ELEMENT) {
        continue;
      }
      switch (xml.getLocalName()) {
        case "c" -> {
          isSharedText = attribute(xml, "t").equals("s");
          String address = attribute(xml, "r");
          if (!address.isEmpty() && !ADDRESS.matcher(address).matches()) {
            throw new IOException("a cell lies outside its sheet");
          }
        }
        case "v" -> {
          String index = isSharedText ? xml.getElementText() : "";
          lastStringUsed = Math.max(lastStringUsed, index.isEmpty() ? -1 : Long.parseLong(index));
        }
        case "si" -> strings++;
        case "styleSheet" -> hasStyles = true;
        case "mergeCell" -> {
          if (attribute(xml, "ref").contains(":")) {
            mergesByPart
                .computeIfAbsent(part, key -> new ArrayList<>())
                .add(CellRangeAddress.valueOf(attribute(xml, "ref")));
          }
        }
        case "Relationship" ->
            partsById.put(attribute(xml, "Id"), fileName(attribute(xml, "Target")));
        default -> {
          // The library reads the rest.
        }
      }
    }
  }

  private static String attribute(XMLStreamReader xml, String name) {
    return Objects.toString(xml.getAttributeValue(null, name), "");
  }

  private static String fileName(String path) {
    return path.substring(path.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
  }

  private ImportException tooLarge() {
    return new ImportException(
        origin,
        "Unpacked, the workbook is past the limit of an import: "
            + (Workbook.MAX_BYTES >> 20)
            + " MiB for all files, and "
            + MAX_PARTS
            + " parts");
  }
}
