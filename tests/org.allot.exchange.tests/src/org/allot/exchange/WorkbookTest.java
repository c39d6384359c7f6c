package org.allot.exchange;

import static org.allot.exchange.Imported.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.allot.exchange.draft.ImportException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
  private static final String MAIN =
      "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
  private static final String RELATIONS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String HEADER = "Task|Period [ms]|WCET [ms]\\";

  /** Style 1 is a date, and 2 shows a unit. */
  private static final String STYLES =
      "<styleSheet "
          + MAIN
          + "><numFmts><numFmt numFmtId='164' formatCode='0.0&quot; us&quot;'/></numFmts>"
          + "<cellXfs><xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='164'/></cellXfs></styleSheet>";

  private final Workshop workshop;
  private final Map<String, String> sheets = new LinkedHashMap<>();

  WorkbookTest(@TempDir Path folder) {
    workshop = new Workshop(folder);
  }

  /** A backslash ends a row and a bar a cell. A cell that starts with ~ is the rest of its XML. */
  private void sheet(String name, String rows, String... merges) {
    StringBuilder xml = new StringBuilder("<worksheet " + MAIN + "><sheetData>");
    int number = 0;
    for (String row : rows.split("\\\\")) {
      xml.append("<row r='").append(++number).append("'>");
      char column = 'A';
      for (String cell : row.split("\\|")) {
        String start = "<c r='" + column++ + number + "'";
        if (cell.startsWith("~")) {
          xml.append(start).append(cell.substring(1)).append("</c>");
        } else if (cell.matches("[\\d.]+")) {
          xml.append(start).append("><v>").append(cell).append("</v></c>");
        } else if (!cell.isEmpty()) {
          xml.append(start).append(" t='inlineStr'><is><t>").append(cell).append("</t></is></c>");
        }
      }
      xml.append("</row>");
    }
    String merged =
        Stream.of(merges)
            .map(range -> "<mergeCell ref='" + range + "'/>")
            .collect(Collectors.joining());
    sheets.put(name, xml + "</sheetData><mergeCells>" + merged + "</mergeCells></worksheet>");
  }

  /** A sheet whose name starts with "Old" is hidden. The only shared text is "Shared". */
  private Map<String, String> parts() {
    Map<String, String> parts = new LinkedHashMap<>();
    StringBuilder list = new StringBuilder();
    StringBuilder relations = new StringBuilder();
    sheets.forEach(
        (name, xml) -> {
          int id = parts.size() + 1;
          parts.put("xl/worksheets/sheet" + id + ".xml", xml);
          list.append(
              "<sheet name='"
                  + name
                  + "' sheetId='"
                  + id
                  + "' r:id='rId"
                  + id
                  + "'"
                  + (name.startsWith("Old") ? " state='hidden'/>" : "/>"));
          relations.append(
              "<Relationship Id='rId"
                  + id
                  + "' Type='"
                  + RELATIONS
                  + "/worksheet' Target='worksheets/sheet"
                  + id
                  + ".xml'/>");
        });
    parts.put(
        "xl/workbook.xml",
        "<workbook "
            + MAIN
            + " xmlns:r='"
            + RELATIONS
            + "'><sheets>"
            + list
            + "</sheets></workbook>");
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + relations + "</Relationships>");
    parts.put("xl/styles.xml", STYLES);
    parts.put(
        "xl/sharedStrings.xml",
        "<sst "
            + MAIN
            + "><si><r><t>Sha</t></r><r><t>red</t></r><rPh><t>reading</t></rPh></si></sst>");
    parts.put(
        "[Content_Types].xml",
        "<Types>"
            + override("workbook", "sheet.main")
            + override("styles", "styles")
            + override("sharedStrings", "sharedStrings")
            + "</Types>");
    return parts;
  }

  private static String override(String part, String type) {
    return "<Override PartName='/xl/"
        + part
        + ".xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml."
        + type
        + "+xml'/>";
  }

  private Imported read(String... options) {
    return read(parts(), options);
  }

  private Imported read(Map<String, String> parts, String... options) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return workshop.read(
        List.of(Imported.write(workshop.folder().resolve("book.xlsx"), bytes.toByteArray())),
        options);
  }

  @Test
  void readsCellsAsTheUserSeesThem() {
    sheet("Notes", "Measured in spring");
    sheet(
        "Tasks",
        "Brakes\\\\"
            + HEADER
            + "~ t='s'><v>0</v>|5|0.30000000000000004\\B|~><f>B4*2</f><v>10</v>|1.125\\C|２０|~ s='2'><v>250</v>");
    Imported imported = read();
    assertEquals(
        List.of("Shared 5000 5000 300", "B 10000 10000 1125", "C 20000 20000 250"),
        imported.tasks());
    imported.assertNoWarning();
  }

  @Test
  void aNoteBesideTheTableIsOnlyAWarning() {
    sheet("Tasks", HEADER + "A|5|1|||ask Kim\\" + HEADER + "B|5|1");
    Imported imported = read();
    assertEquals(List.of("A 5000 5000 1000", "B 5000 5000 1000"), imported.tasks());
    imported.assertWarns("to the right of this header");
  }

  @Test
  void aMergedCellHoldsForAllItsRows() {
    sheet(
        "Tasks",
        "Task|Period [ms]|WCET [ms]||Core\\||Small|Large\\A|5|2|1|Small\\B||3|2",
        "A1:A2",
        "B1:B2",
        "C1:D1",
        "B3:B4",
        "E3:E4");
    Imported imported = read();
    assertEquals(List.of("A 5000 5000 2000 1000", "B 5000 5000 3000 2000"), imported.tasks());
    imported.assertHas("Small { A, B }");
  }

  @Test
  void readsEveryVisibleTableUnlessSheetsAreNamed() {
    sheet("Front", HEADER + "A|5|1");
    sheet("Old", HEADER + "A|7|1");
    sheet("Rear", HEADER + "B|9|1");
    sheet("Boards", "Type|Cost\\M4|12.5");
    Imported all = read();
    assertEquals(List.of("A 5000 5000 1000", "B 9000 9000 1000"), all.tasks());
    all.assertHas("ecuType M4 { cost 12.5 }");
    all.assertWarns("hidden sheet 'Old' is not read");
    assertEquals(
        List.of("A 7000 7000 1000", "B 9000 9000 1000"),
        read("--sheet", "old", "--sheet", "3").tasks());
    assertRefused("no sheet 'Top', only 'Front', 'Old'", 0, () -> read("--sheet", "Top"));
    assertRefused("already defined", 2, () -> read("--sheet", "1", "--sheet", "2"));
  }

  @Test
  void aSheetThatSeemsToListTasksIsNotDropped() {
    sheet("Front", HEADER + "A|5|1");
    sheet("Rear", "Task|Period [ms]|Budget [ms]\\B|9|1");
    assertRefused("seems to list tasks", 0, this::read);
    assertEquals(2, read("--column", "Budget [ms]=wcet").tasks().size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      ~><f>B2/2</f>                      | 2 | formula without a stored result
      ~ t='e'><f>1/0</f><v>#DIV/0!</v>   | 2 | '#DIV/0!' in column 'WCET [ms]' is no number
      ~ s='1'><v>45779</v>               | 2 | 'a date'
      ~ t='s'><v>2000000000</v>          | 0 | damaged
      """)
  void refusesACellWithoutAValue(String cell, int line, String cause) {
    sheet("Tasks", HEADER + "A|5|" + cell);
    assertRefused(cause, line, this::read);
  }

  @Test
  void refusesABombAndABookWithoutATable() {
    sheet("Notes", "Nothing here");
    assertRefused("No visible sheet", 0, this::read);
    sheets.put("Bomb", " ".repeat(Sources.MAX_BYTES));
    assertRefused("past the limit of an import: 64 MiB", 0, this::read);
  }

  @Test
  void aDamagedPartGivesOnlyMessages() {
    sheet("Tasks", HEADER + "~ t='s'><v>0</v>|5|~ s='2'><v>250</v>\\B||1", "B2:B3");
    int refused = 0;
    int rounds = 100;
    for (int seed = 0; seed < rounds; seed++) {
      Random random = new Random(seed * 7919L);
      Map<String, String> parts = parts();
      String victim =
          List.copyOf(parts.keySet()).get(random.nextBoolean() ? 0 : random.nextInt(parts.size()));
      parts.compute(
          victim,
          (name, xml) ->
              Pattern.compile("\\d+")
                  .matcher(String.valueOf(xml))
                  .replaceAll(
                      number ->
                          random.nextInt(12) > 0
                              ? number.group()
                              : List.of("", "0", "-1", "7", "1048577", "99999999999", "1e400")
                                  .get(random.nextInt(7))));
      try {
        assertFalse(read(parts).result().text().isEmpty());
      } catch (ImportException refusal) {
        refused++;
      }
    }
    assertTrue(refused > 0 && refused < rounds, refused + " refusals");
  }
}
