package org.allot.exchange;

import static org.allot.exchange.Imported.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.allot.timing.problem.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Formats, versions, split models and limits. */
class FilesTest {
  private static final Path WIPER = Imported.FIXTURES.resolve("wiper");
  private static final Path SOFTWARE = WIPER.resolve("software.amxmi");
  private static final Path HARDWARE = WIPER.resolve("hardware.amxmi");
  private static final Path CONSTRAINTS = WIPER.resolve("constraints.amxmi");
  private static final String ROOT = "<Amalthea xmlns='http://app4mc.eclipse.org/amalthea/1.0.0'>";

  private final Path folder;

  FilesTest(@TempDir Path folder) {
    this.folder = folder;
  }

  private Path file(String name, String text) {
    return Imported.write(folder.resolve(name), text);
  }

  private Path zip(String name, byte[] content) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
      zip.putNextEntry(new ZipEntry(name));
      zip.write(content);
    }
    return folder.resolve(name);
  }

  @Test
  void saysWhichPartOfASplitModelIsMissing() {
    assertRefused("has no tasks", 0, () -> Imported.of(CONSTRAINTS));
    Imported.of(HARDWARE, CONSTRAINTS).assertWarns("Only its hardware is imported");
    Imported.of(SOFTWARE).assertWarns("the file that holds its hardware");
    Imported.of(SOFTWARE).assertAsks("has no WCET");
    Imported.of(SOFTWARE, HARDWARE).assertWarns("also has 'constraints.amxmi'");
    assertRefused(
        "Runnable 'Gone' is in none of the files",
        1,
        () -> new Amalthea().task("A", 10, Amalthea.call("Gone")).read(folder));
  }

  @Test
  void readsCompressedAndRecodedModels() throws IOException {
    List<String> expected = Imported.of(WIPER).tasks();
    String text = Files.readString(SOFTWARE);
    for (Path software :
        List.of(
            zip("zipped.amxmi", Files.readAllBytes(SOFTWARE)),
            file("indented.xml", "\n  " + text),
            Imported.write(folder.resolve("wide.amxmi"), text.getBytes(StandardCharsets.UTF_16)),
            Imported.write(
                folder.resolve("dos.amxmi"), text.replace("UTF-8", "IBM850").getBytes("IBM850")))) {
      assertEquals(expected, Imported.of(software, HARDWARE, CONSTRAINTS, HARDWARE).tasks());
    }
  }

  @Test
  void goesByTheVersion() {
    Function<String, Imported> version =
        number -> new Amalthea().version(number).task("A", 10, Amalthea.ticks(1)).read(folder);
    assertRefused("This model is Amalthea 0.7.1", 1, () -> version.apply("0.7.1"));
    version.apply("4.0.0").assertCaveat("newer than Allot knows");
    assertRefused(
        "have one version",
        1,
        () -> Imported.of(SOFTWARE, file("old.amxmi", ROOT + "</Amalthea>")));
    assertRefused("no Amalthea model", 1, () -> Imported.of(file("page.xml", "<html/>")));
    assertRefused(
        "The XML is malformed", 2, () -> Imported.of(file("cut.amxmi", ROOT + "\n<swModel>")));
  }

  @Test
  void resolvesNoEntity() {
    String secret = file("secret.txt", "SECRET").toUri().toString();
    for (String doctype :
        List.of(
            "<!DOCTYPE Amalthea [<!ENTITY x SYSTEM '" + secret + "'>]>",
            "<!DOCTYPE Amalthea SYSTEM '" + secret + "'>",
            "<!DOCTYPE Amalthea [<!ENTITY % p SYSTEM '" + secret + "'> %p;]>",
            "<!DOCTYPE Amalthea [<!ENTITY y 'yy'><!ENTITY x '&y;&y;'>]>")) {
      assertRefused(
          "has a DOCTYPE",
          1,
          () -> Imported.of(file("entity.amxmi", doctype + ROOT + "&x;</Amalthea>")));
    }
  }

  @Test
  void namesWhatIsNoSource() throws IOException {
    Path sheet = zip("tasks.xlsx", new byte[1]);
    assertRefused("save it as a plain .xlsx or as CSV", 0, () -> Imported.of(sheet));
    assertRefused("no such file", 0, () -> Imported.of(folder.resolve("gone.csv")));
    Path empty = Files.createDirectory(folder.resolve("empty"));
    assertRefused("has no .amxmi", 0, () -> Imported.of(empty));
    assertRefused("is empty", 0, () -> Imported.of(file("empty.csv", " \n")));
    assertRefused(
        "neither an Amalthea model nor a table",
        0,
        () -> Imported.of(file("prose.txt", "Some words")));
    assertRefused("JSON is not read", 0, () -> Imported.of(file("set.txt", "{\n \"tasks\": []}")));
    assertRefused("name it with --hardware", 0, () -> Imported.of(file("m.dsp", "system M")));
  }

  @Test
  void refusesWhatIsPastTheLimits() throws IOException {
    Path huge = folder.resolve("huge.amxmi");
    try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
      sparse.setLength(Sources.MAX_BYTES + 1L);
    }
    assertRefused("larger than 64 MiB", 0, () -> Imported.of(huge));
    Path bomb = zip("bomb.amxmi", new byte[Sources.MAX_BYTES + 1]);
    assertRefused("larger than 64 MiB", 0, () -> Imported.of(bomb));
    assertRefused(
        "nested at most", 1, () -> Imported.of(file("deep.amxmi", ROOT + "<a>".repeat(10_000))));
    assertRefused(
        "at most 1000 columns",
        2,
        () -> Imported.of(file("wide.csv", "Task,Period,WCET\nA" + ",1".repeat(2000))));
    assertRefused(
        "2000000 cells",
        2001,
        () ->
            Imported.of(
                file(
                    "full.csv",
                    "Task,Period,WCET\n" + ("A" + ",".repeat(999) + "\n").repeat(2000))));
    String rows =
        IntStream.rangeClosed(0, Limits.MAX_TASKS)
            .mapToObj(task -> "T" + task + ",9,1\n")
            .collect(Collectors.joining());
    assertRefused(
        "more than 100000 tasks",
        Limits.MAX_TASKS + 2,
        () -> Imported.of(file("long.csv", "Task,Period [ms],WCET [ms]\n" + rows)));
  }
}
