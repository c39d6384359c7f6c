package org.allot.exchange;

import static org.allot.exchange.Imported.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.allot.dsl.DspFormatter;
import org.allot.exchange.draft.DraftNote;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.options.DecimalMark;
import org.allot.exchange.options.ImportOption;
import org.allot.exchange.options.ImportOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables of the parameterized tests, a backslash ends a row. */
class TableTest {
  private static final ImportOptions MILLISECONDS =
      ImportOptions.NONE.with(ImportOption.TIME_UNIT, "ms");

  private final Path folder;

  TableTest(@TempDir Path folder) {
    this.folder = folder;
  }

  private Imported read(String table, ImportOptions options) {
    Path file = Imported.write(folder.resolve("tasks.csv"), table.replace('\\', '\n'));
    return Imported.of(List.of(file), options, Optional.empty());
  }

  private Imported read(String table) {
    return read(table, MILLISECONDS);
  }

  private static ImportOptions columns(String... meanings) {
    ImportOptions options = MILLISECONDS;
    for (String meaning : meanings) {
      options = options.with(ImportOption.COLUMN, meaning);
    }
    return options;
  }

  @Test
  void readsOneWcetPerType() {
    Imported imported = Imported.of(Imported.FIXTURES.resolve("tasks.csv"));
    assertEquals(List.of("Small", "Large"), imported.types());
    assertEquals(
        List.of(
            "Überwachung 10000 8000 2500 900",
            "Plan route 20000 20000 3000.5 1200",
            "Steer 2500 2500 0 300"),
        imported.tasks());
    assertEquals(64 * 1024, imported.problem().tasks().get(0).memory(0));
    imported.assertNote(DraftNote.Kind.DEFAULT, "costs 1");
    assertEquals(
        DspFormatter.format(imported.result().text()).orElseThrow(), imported.result().text());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Task,Period,WCET\\A,10,2.5",
        "Task;Period;WCET\\A;10;2,5",
        "Task\tPeriod\tWCET\\A\t10\t2,5\\",
        "Task\tDeadline\tPeriod\tWCET\\\"A\"\t\t\"10\"\t2.5",
        "Task,Period,WCET\\A,10,\"2,5\"",
        "\"Task\", \"Period\", \"WCET\"\\\"A\", \"10\", \"2.5\"",
        "sep=;\\Brakes, front axle;;\\;;\\TASK_NAME ; period;wcet\\\\;;\\ A\u00a0;10;2,5\\;;",
        "Task,Period,WCET,\\A,1e1,2.50E+00,",
        "wcet_us,periodNs,Name\\2500,10000000,A",
        "ID,Task name,Cycle time (s),Execution time in µs\\7,A,0.01,2500",
        "Name,\"Period\\[ms]\",WCET/ΜS\\A,10,2500",
        "Task,Period,WCET\\,s,[us]\\A,0.01,2500",
        "Task,Period [s],WCET\\A,10 ms,2500us",
        "Name;Periode;Laufzeit [us];Frist\\A;10;2 500;N/A",
        "Task,T,C,D\\A,10,2.500,10",
        "Task;Period;WCET\\-;-;---\\A;1.000E+01;2.500E+00",
        "Task No.,Period (T),WCET (C),Deadline D_i\\A,10,2.5,10",
        "Task,Period,Execution time (worst case)\\A,100 Hz,2.5",
        "Task;Period;WCET\\A;10;2,5;n/a",
        "タスク名,周期（ｍｓ）,実行時間【μｓ】\\A,１０,２５００",
        "Task，Period，WCET\\A，１０，２．５",
        "Brakes\\Task   Cycle time [ms]   WCET\\-----  -----  ----\\A      10                2.5",
        "Task,Period,WCET,Unit\\A,10000,2500,us",
        "Task,Period,Unit,WCET,Unit\\A,0.01,s,2500,µs",
        "Task,Time unit,Period,WCET,Type\\A,s,0.01,0.0025,Task",
        "Task Period WCET\\A 10 2.5",
        "# Tasks\\\\| Task | Period | WCET |\\|:--|--:|:-:|\\| **A** | `10` | 2.5 ms |\\\\Some prose.",
        "Task,A\\Period,10\\WCET,2.5",
        "Task,Frequency (kHz),WCET\\A,0.1,2.5",
        "Task,Frequency,Period,WCET\\A,100 Hz,10,2.5",
        "Task,Period,Min interarrival,WCET\\A,,10,2.5",
        "# name,period,wcet\\A,10,2.5\\# the end",
        "Task,Period,WCET max,BCET,Comment\\A,10,2.5,1,\"two\\lines, one cell\""
      })
  void readsTheSameTaskHoweverItIsSaved(String table) {
    Imported imported = read(table);
    assertEquals(List.of("A 10000 10000 2500"), imported.tasks());
    imported.assertNoWarning();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
  void readsEveryEncoding(String charset) {
    byte[] bytes = "Task;Period [ms];WCET [µs]\r\nTür;10;5\r\n".getBytes(Charset.forName(charset));
    assertEquals(
        List.of("Tür 10000 10000 5"),
        Imported.of(Imported.write(folder.resolve("t.csv"), bytes)).tasks());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "wcet_S_ms,wcet_L_ms",
        "S WCET,L WCET",
        "C_S,C_L",
        "WCET S,WCET L",
        "WCET [S] [ms],WCET [L] [ms]",
        "WCET [ms],\\,,S,L",
        "WCET S [ms],WCET L [ms]",
        "WCET [ms] on S,WCET (in ms) on L"
      })
  void findsTheTypeInAHeader(String headers) {
    Imported imported = read("Task,Period," + headers + "\\A,10,2,1");
    assertEquals(List.of("S", "L"), imported.types());
    assertEquals(List.of("A 10000 10000 2000 1000"), imported.tasks());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Task;Period;WCET\\A;1.500;1                | 2 | is 1.5 with --decimal-mark point and 1500 with --decimal-mark comma
      Task,Period,WCET\\A,"1,500",1              | 2 | --decimal-mark
      Task;Period;WCET\\A;1,500;0.5\\B;2;0,5     | 2 | --decimal-mark
      Task,Period,WCET\\A,10,2,5                 | 2 | decimal comma
      Task,WCET,Period,Deadline\\A,1,9,\\B,2,5,9,| 3 | decimal comma
      Task,Period,WCET\\A,10,about 2             | 2 | 'about 2' in column 'WCET' is no number
      Task,Period,WCET\\A,10,#DIV/0!             | 2 | is no number
      Task,Period,WCET\\A,10,1e999999            | 2 | is no number
      Task,Period,WCET\\A,10,-2                  | 2 | is negative
      Task,Period,WCET\\A,10,2 Hz                | 2 | is no time
      Task,Period,WCET\\A,1e30,2                 | 2 | check its unit
      Task,Period,WCET\\A,10,2\\A,20,2           | 3 | already defined
      Task,Period,WCET\\,10,2                    | 2 | no name
      Task,Period,WCET,Note\\A,9,2,"x\\B,9,2,    | 2 | never closed
      Task,Period,WCET,Note\\A,9,2,"x\\B,9,2,"y  | 2 | closing quote
      Task,Period,WCET [cycles]\\A,10,2          | 1 | give their frequency with --clock
      Task,Period,wcet_ticks\\A,10,2             | 1 | give their frequency with --clock
      Task,Period,WCET (0.1 ms)\\A,10,2          | 1 | is no unit of time
      Task,Period,WCET (?s)\\A,10,2              | 1 | is no unit of time
      Task,Period [ms],WCET\\,us,us\\A,10,2      | 2 | another unit
      Task,Period,WCET min,WCET max\\A,10,1,2    | 1 | --column "WCET min=ignore"
      Task,Period,WCET,WCET Large\\A,10,2,1      | 1 | names no type
      Task,Period,WCET A [ops],WCET B\\A,10,2,1  | 1 | is no unit of time
      Task,Period,WCET A,WCET/Period\\A,10,2,0.2 | 1 | It is unclear what
      Task,T,Cycle,C\\A,10,1,2                   | 1 | --column T=ignore or --column Cycle=ignore
      Task,Period,WCET,Hard deadline\\A,10,2,5   | 1 | --column "Hard deadline=deadline"
      Title\\Task,Rate,WCET\\A,10,2              | 2 | is in Hz or holds times
      Job,Period,WCET\\A,10,2                    | 1 | --column Job=name
      Task,Period,WCET                           | 1 | no task
      Task,Runnable,T,C\\A,r,9,1\\A,s,9,1        | 3 | --column Runnable=name
      Task,C,D,P\\A,1,9,2\\B,1,8,1               | 1 | holds periods or priorities
      Node,Rate [Hz],WCET\\A,5,1\\B,9,1          | 1 | --column Node=name
      Task,Period,WCET,Preemptive\\A,9,1,maybe   | 2 | neither yes, no nor cooperative
      Task,Period,WCET\\<<<<<<< a\\>>>>>>> b     | 2 | merge conflict
      """)
  void refusesRatherThanGuesses(String table, int line, String cause) {
    assertRefused(cause, line, () -> read(table));
  }

  @Test
  void aTableWithoutAHeaderKeepsItsFirstRow() {
    String table = "A,10,2\\B,20,3";
    assertRefused("has no header", 1, () -> read(table));
    assertEquals(
        List.of("A 10000 10000 2000", "B 20000 20000 3000"),
        read(table, columns("1=name", "2=period", "3=wcet")).tasks());
  }

  @Test
  void oneRefusalNamesAllThatIsOpen() {
    String table = "Unit;Each;Takes\\A;10;1.250\\B;20;late";
    ImportException refusal =
        assertThrows(ImportException.class, () -> read(table + "\\C;30;2", ImportOptions.NONE));
    String all = refusal.faults().stream().map(ImportException::getMessage).toList().toString();
    for (String part :
        List.of(
            "Each=period", "Takes=wcet", "Unit=name", "--time-unit", "--decimal-mark", "'late'")) {
      assertTrue(all.contains(part), all);
    }
  }

  @Test
  void leavesOutWhatIsCommentedOut() {
    Imported imported = read("Task,Period,WCET\\A,10,1\\#B,10,1\\// C,10,1");
    assertEquals(List.of("A 10000 10000 1000"), imported.tasks());
    imported.assertWarns("commented out, so it is left out: '#B'");
  }

  @Test
  void anOptionGivesRowsWithoutAPeriodALeastDistance() {
    assertEquals(
        List.of("A 25000 9000 1000", "B 25000 25000 1000"),
        read(
                "Task,Period,Deadline,WCET\\A,0,9,1\\B,aperiodic,0,1",
                MILLISECONDS.with(ImportOption.EVENT_PERIOD, "25ms"))
            .tasks());
  }

  @Test
  void saysThatAnEncodingIsAGuessAndTakesAnother() {
    byte[] bytes =
        "Task;Period [ms];WCET [ms]\nТормоза;10;1\nДвигатель;10;1"
            .getBytes(Charset.forName("windows-1251"));
    List<Path> file = List.of(Imported.write(folder.resolve("t.csv"), bytes));
    Imported.of(file, ImportOptions.NONE, Optional.empty()).assertWarns("encoding is a guess");
    Imported named =
        Imported.of(
            file, ImportOptions.NONE.with(ImportOption.ENCODING, "cp1251"), Optional.empty());
    assertEquals("Тормоза 10000 10000 1000", named.tasks().get(0));
    named.assertNoWarning();
  }

  @Test
  void aTypeCalledSIsNoSecond() {
    assertEquals(
        List.of("A 10000 10000 2000 1000"),
        read("Task,Period,WCET S,WCET Big\\A,10,2,1", columns("WCET S=wcet:S")).tasks());
    assertEquals(
        List.of("A 10000 10000 2000 1000"),
        read("Task,Period,WCET_A_S,WCET_B\\A,10,0.002,1").tasks());
    assertEquals(List.of("M4", "M7"), read("Task,Period,WCET [M4],WCET [M7]\\A,10,2,1").types());
  }

  @Test
  void aRateGivesItsPeriodRoundedDown() {
    assertEquals(
        List.of("A 16666.666 16666.666 2000"),
        read("Task,Rate [Hz],WCET\\A,60,2", columns("Rate [Hz]=period")).tasks());
  }

  @Test
  void warnsWhereAChainsDataCanBeOlderThanItsReaction() {
    Path tasks = Imported.write(folder.resolve("t.csv"), "Task,Period,WCET\nA,20,1\nB,5,1");
    Path chains =
        Imported.write(folder.resolve("c.csv"), "chain_name;e2e_deadline;members\nC;50;A;B");
    Imported imported = Imported.of(List.of(tasks, chains), MILLISECONDS, Optional.empty());
    assertEquals(List.of("C A_to_B 50000"), imported.chains());
    imported.assertCaveat("take 15 ms off it");
  }

  @Test
  void asksForAMissingUnit() {
    assertRefused(
        "column 'WCET' have no unit; give it with --time-unit",
        1,
        () -> read("Task,Period [ms],WCET\\A,10,2", ImportOptions.NONE));
  }

  @Test
  void anOptionOrAnotherNumberSettlesTheDecimalMark() {
    String table = "Task;Period;WCET\\A;1.500;1";
    for (DecimalMark mark : DecimalMark.values()) {
      ImportOptions options = MILLISECONDS.with(ImportOption.DECIMAL_MARK, mark.toString());
      assertEquals(
          List.of(mark == DecimalMark.POINT ? "A 1500 1500 1000" : "A 1500000 1500000 1000"),
          read(table, options).tasks());
    }
    Imported inferred = read(table + ",5");
    assertEquals(List.of("A 1500000 1500000 1500"), inferred.tasks());
    inferred.assertWarns("'1.500' is read as 1500");
    read("Task;Period;WCET\\A;2,5;1,200").assertWarns("'1,200' is read as 1.2");
  }

  @Test
  void theUserCanNameColumns() {
    Imported imported =
        read(
            "Job,Rate,Slow [us],Fast,WCET min\\A,10,2000,1000,1",
            columns(
                "job=name",
                "2=period",
                "Slow [us]=wcet:M0",
                "Fast=wcet:M4 [us]",
                "WCET min=ignore"));
    assertEquals(List.of("A 10000 10000 2000 1000"), imported.tasks());
    assertEquals(List.of("M0", "M4"), imported.types());
    assertRefused(
        "'Due', which is no header",
        0,
        () -> read("Task,Period,WCET\\A,10,2", columns("Due=deadline")));
    assertRefused(
        "HEADER=MEANING", 0, () -> read("Task,Period,WCET\\A,10,2", columns("Task=colour")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Jitter           | 0.5         | 0        | jitter 500
      Jitter           | 5 %         | -        | jitter 500
      Jitter           | ±1          | 0        | jitter 2ms
      Blocking         | 1           | n/a      | blocking 1ms
      Critical section | 1           | 0        | section 1ms
      LET              | yes         | no       | let
      Preemptive       | no          | TRUE     | nonPreemptive
      Preemption       | NON         | FULL     | nonPreemptive
      Preemption       | cooperative | yes      | section 2ms
      Non-preemptive   | x           | 0        | nonPreemptive
      Scheduler        | SPNP        | FPPS     | nonPreemptive
      Mode             | NP          | n/a      | nonPreemptive
      Type             | ISR         | Periodic | priority 1
      """)
  void mapsWhatBearsOnTiming(String header, String value, String harmless, String entry) {
    String table = "Task,Period,WCET," + header + "\\A,10,2,";
    read(table + value).assertHas("wcet 2ms " + entry);
    Imported plain = read(table + harmless);
    plain.assertHas("task A { period 10ms wcet 2ms }");
    plain.assertNoWarning();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Trigger         | event       | may come more often than its period says
      Scheduler       | round robin | is analysed with fixed priorities
      Lock            | spi         | 'Lock' is not imported
      Self-suspension | 2           | 'Self-suspension' is not imported
      Instances       | 4           | 'Instances' is not imported
      Predecessor     | B           | 'Predecessor' is not imported
      Core            | 0-3         | is bound to several places
      """)
  void whatTheModelCannotSayIsACaveat(String header, String value, String caveat) {
    String table = "Task,Period,WCET," + header + "\\A,10,2,";
    read(table + value).assertCaveat(caveat);
    read(table + "n/a").assertNoWarning();
  }

  @Test
  void keepsLongDeadlinesAndDropsOffsets() {
    Imported imported =
        read("Task,Period,Deadline,WCET,Offset\\A,10,15,2,3\\B,10,0,1,0\\C,10,80%,1,0");
    assertEquals(
        List.of("A 10000 15000 2000", "B 10000 10000 1000", "C 10000 8000 1000"), imported.tasks());
    imported.assertWarns("Task 'A' has an offset");
    imported.assertWarns("Task 'B' has no deadline");
    read("Task,Period,WCET,LET\\A,5,1,7").assertHas("period 5ms deadline 7ms wcet 1ms let");
    read("Task,Period,Deadline,WCET,LET\\A,9,4,1,7").assertCaveat("publishes at its deadline");
  }

  @Test
  void roundsToTheSafeSide() {
    Imported imported = read("Task,Period,Deadline,WCET\\A,33.3333339,20.0000009,1.0000001");
    assertEquals(List.of("A 33333.333 20000 1000.001"), imported.tasks());
    imported.assertWarns("rounded down to 33.333333 ms");
    imported.assertWarns("rounded up to 1.000001 ms");
    // A day does not fit in nanoseconds.
    assertEquals(
        List.of("A 86400000000 86400000000 1"),
        read("Task,Period [s],WCET [ns]\\A,86400,5").tasks());
  }

  @Test
  void asksForWhatIsMissing() {
    read("Task,Period,WCET\\A,n/a,2").assertAsks("Task 'A' has no period");
    read("Task,Period,WCET\\A,event,2").assertAsks("Task 'A' has no period ('event')");
    read("Task,Period,WCET\\A,10,").assertAsks("Task 'A' has no WCET");
    read("Task,Period,WCET\\A,10,0").assertAsks("Task 'A' has no WCET");
  }

  @Test
  void saysWhatToDoWithATaskThatFitsNoType() {
    Imported imported = read("Task,Period,Deadline,WCET A,WCET C\\A,10,4,6,5");
    imported.assertNote(
        DraftNote.Kind.FILL_IN, "takes 5 ms even on its fastest ECU type, and has only 4 ms");
    assertEquals(1, imported.result().errors().size());
  }

  @Test
  void leavesOutHeadingsAndTotalsButNoTaskCalledSum() {
    Imported imported = read("Task,Period,WCET\\Brakes,,\\A,10,1\\Sum,20,2\\Total,30,3");
    assertEquals(List.of("A 10000 10000 1000", "Sum 20000 20000 2000"), imported.tasks());
    imported.assertWarns("not taken as a task: 'Brakes'");
    imported.assertWarns("not taken as a task: 'Total'");
  }

  @Test
  void namesStayText() {
    Imported imported =
        read(
            "Task,Period,WCET,Trigger\\\"*/ \"\"x\"\" } task\\Evil {\",10,1,\"1\\task B\"\\period,10,1,cyclic");
    assertEquals(
        List.of("*/ \"x\" } task Evil { 10000 10000 1000", "period 10000 10000 1000"),
        imported.tasks());
  }

  @Test
  void readsChainsAndSchedulersBesideTheTasks() {
    Path tasks =
        Imported.write(
            folder.resolve("tasks.csv"),
            "task_name;period;wcet;resource\nA;5;1;c1\nB;10;1;c2\nC;10;1;c1");
    Path chains =
        Imported.write(
            folder.resolve("chains.csv"),
            "chain_name;e2e_deadline;members\nLong;50;A;B;C\nShort;30;A -> B\nOpen;n/a;C;A");
    Path cores = Imported.write(folder.resolve("cores.csv"), "Name;Scheduler\nc1;SPP\nc2;SPNP");
    Imported imported = Imported.of(List.of(chains, cores, tasks), MILLISECONDS, Optional.empty());
    assertEquals(List.of("Long A_to_B,B_to_C 50000", "Short A_to_B 30000"), imported.chains());
    imported.assertHas("task B { period 10ms wcet 1ms nonPreemptive }");
    imported.assertWarns("Chain 'Open' has no deadline");
    assertRefused("lists chains", 1, () -> Imported.of(chains));
    assertRefused("lists schedulers", 1, () -> Imported.of(cores));
  }
}
