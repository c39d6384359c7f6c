package org.allot.exchange;

import static org.allot.exchange.Imported.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Frame;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DbcTest {
  private static final Path BODY = Imported.FIXTURES.resolve("body.dbc");
  private static final String CYCLIC =
      "BA_DEF_DEF_ \"GenMsgCycleTime\" 10;\nBA_ \"Baudrate\" 500000;\n";

  private final Workshop workshop;

  DbcTest(@TempDir Path folder) {
    workshop = new Workshop(folder);
  }

  private Imported read(String text, String... options) {
    return workshop.read(List.of(workshop.text("net.dbc", text)), options);
  }

  private static String body() throws IOException {
    return Files.readString(BODY).replace("\r", "");
  }

  @Test
  void readsFramesWithTheirAttributesAndDefaults() {
    Imported imported = Imported.of(BODY);
    imported.assertHas("bus can body { bitRate 250k dataRate 250k }");
    imported.assertHas("frame DoorState on body { id 0x120 period 20ms size 2 classic }");
    imported.assertHas(
        "frame Climate_with_a_very_long_name_indeed on body { id 0x18FEF1FE period 100ms size 8 extended classic }");
    imported.assertHas("frame Picture on body { id 0x400 period 100ms size 32 }");
    assertEquals(3, imported.problem().frames().size());
    assertEquals(1, imported.problem().caveats().size());
    imported.assertCaveat("has 1 frame without a cycle time");
  }

  @Test
  void readsTheSameFramesHoweverTheFileIsSaved() throws IOException {
    List<Frame> expected = Imported.of(BODY).problem().frames();
    String text = body();
    for (byte[] bytes :
        List.of(
            text.replace("\n", "\r\n").getBytes("windows-1252"),
            text.replace("\n", "\r").getBytes(StandardCharsets.UTF_8),
            text.getBytes(StandardCharsets.UTF_16),
            ("\ufeff" + text.replace(" ", " \t ")).getBytes(StandardCharsets.UTF_8),
            text.replaceAll("(?m)(\\d);$", "$1").getBytes(StandardCharsets.UTF_8),
            text.replace(";\nBA_", "; BA_")
                .replace("DoorState:", "DoorState :")
                .getBytes(StandardCharsets.UTF_8),
            (text + "// BO_ 5 Old: 8 Door\nCM_ \"C:\\\";\n").getBytes(StandardCharsets.UTF_8))) {
      assertEquals(
          expected,
          Imported.of(Imported.write(workshop.folder().resolve("any.txt"), bytes))
              .problem()
              .frames());
    }
  }

  @Test
  void optionsGiveRatesAndALeastDistance() {
    Imported imported =
        workshop.read(
            List.of(BODY), "--event-period", "50ms", "--bit-rate", "1M", "--data-rate", "4M");
    imported.assertHas("bus can body { bitRate 1M dataRate 4M }");
    imported.assertHas("frame Diagnosis on body { id 0x700 period 50ms size 8 classic }");
    assertEquals(List.of(), imported.problem().caveats());
    read("BO_ 1 A: 8 N\n", "--event-period", "1s").assertCaveat("taken to run at 500 kbit/s");
    read("BO_ 1 A: 8 N\nBA_ \"Baudrate\" 125;").assertHas("bitRate 125k");
  }

  @Test
  void aFrameThatDoesNotSwitchRatesIsACaveatOnlyIfTheyDiffer() throws IOException {
    String text = body() + "BA_ \"CANFD_BRS\" BO_ 1024 0;";
    read(text, "--data-rate", "2M")
        .assertCaveat("(CANFD_BRS 0), but timed at the data rate: 'Picture'");
    read(text, "--hardware", "system S bus can net { bitRate 250k dataRate 2M }")
        .assertCaveat("CANFD_BRS");
    assertEquals(1, read(text, "--data-rate", "250k").problem().caveats().size());
    assertEquals(1, read(text).problem().caveats().size());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"GenMsgSendType\" BO_ 288 2",
        "\"GenMsgCycleTimeFast\" BO_ 288 5",
        "\"GenSigSendType\" SG_ 288 Open \"OnChange\""
      })
  void aCyclicFrameThatIsAlsoSentOnEventsIsACaveat(String attribute) throws IOException {
    read(body() + "BA_ " + attribute + ";")
        .assertCaveat("also sent on events, of which only the cycle is counted: 'DoorState'");
  }

  @Test
  void tellsFormatsThatTheFileLeavesOpen() {
    read("BO_ 2048 A: 8 N\n" + CYCLIC).assertHas("id 0x800 period 10ms size 8 extended");
    read("BO_ 2147483649 A: 8 N\nBO_ 1 B: 8 N\n" + CYCLIC)
        .assertHas(
            "{ id 0x1 period 10ms size 8 extended } frame B on net { id 0x1 period 10ms size 8 }");
    read("BO_ 1 A: 8 N\nBA_ \"VFrameFormat\" BO_ 1 14;\n" + CYCLIC).assertHas("dataRate 500k");
    read("BO_ 1073741825 A: 8 N\n" + CYCLIC).assertCaveat("more than 29 bits");
    read("BO_ 1 A: 24 N\n" + CYCLIC).assertWarns("taken as CAN FD");
    read("BO_ 1 A: 24 N\nBA_ \"ProtocolType\" \"J1939\";\n" + CYCLIC)
        .assertCaveat("only the first part");
  }

  @Test
  void severalSourcesGiveSeveralBusesBesideTheTasks() {
    Path tasks = workshop.table("tasks.csv", "Task,Period [ms],WCET [ms]\\Speed,10,1");
    Path front = workshop.text("front.dbc", "BO_ 1 Speed: 8 N\nBO_ 2 Light: 1 N\n" + CYCLIC);
    Path rear = workshop.text("rear.dbc", "BO_ 2 Light: 1 N\n" + CYCLIC);
    Imported imported =
        workshop.read(
            List.of(front, tasks, rear),
            "--hardware",
            "system S ecuType E { cost 1 } subsystem A { maxEcus 1 } subsystem B { maxEcus 1 }");
    assertEquals(
        List.of("front_Speed", "Light", "rear_Light"),
        imported.problem().frames().stream().map(Frame::name).toList());
    assertEquals(
        List.of(List.of(0, 1), List.of()),
        imported.problem().buses().stream().map(Bus::subsystems).toList());
    imported.assertCaveat("'rear' would close a cycle");
    Imported mixed = Imported.of(Imported.FIXTURES.resolve("wiper"), tasks, front);
    assertEquals(3, mixed.tasks().size());
    assertEquals(2, mixed.problem().frames().size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      VERSION ""                                        | 0 | has no frame
      BO_ 1 A 8 N                                       | 1 | A frame is written as
      BO_ x A: 8 N                                      | 1 | is no identifier
      BO_ 1 A: 8 N~BO_ 1 B: 8 N                         | 2 | has the identifier of 'A' in line 1
      BO_ 2048 A: 8 N~BO_ 2147485696 B: 8 N             | 2 | has the identifier of 'A' in line 1
      BO_ 1 A: 8 N BO_ 2 B: 8 N                         | 1 | must start a line
      BO_ 1 A: 8 N~CM_ "open;~BO_ 2 B: 8 N              | 2 | never closed
      BO_ 1 A: 8 N~BA_ "GenMsgCycleTime" BO_ 1 12,5;    | 2 | needs one value
      BO_ 1 A: 8 N~BA_ "GenMsgCycleTime" BO_ 1 "soon";  | 2 | 'soon' is no positive number
      BO_ 1 A: 8 N~BA_ "BusType" "LIN";                 | 2 | only CAN is read
      BO_ 1 A: 8 N~BA_ "Baudrate" 2000000;              | 0 | --data-rate
      BO_ 1 A: 8 N~<<<<<<< ours~=======~>>>>>>> theirs  | 2 | merge conflict
      """)
  void refusesWithLineAndCause(String text, int line, String cause) {
    assertRefused(cause, line, () -> read(text.replace('~', '\n')));
  }

  @Test
  void refusesWhatIsPastTheLimits() {
    String frames =
        IntStream.rangeClosed(0, 50_000)
            .mapToObj(id -> "BO_ " + id + " F: 8 N\n")
            .collect(Collectors.joining());
    assertRefused("more than 50000 frames", 50_001, () -> read(frames));
    assertRefused("more than 100000 words", 1, () -> read("BU_:" + " N".repeat(100_000)));
  }
}
