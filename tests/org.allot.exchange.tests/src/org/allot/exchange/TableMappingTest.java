package org.allot.exchange;

import static org.allot.exchange.Imported.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cores, priorities, schedulers and hardware from tables. A backslash ends a row. */
class TableMappingTest {
  private static final String TIMES = "Task,Period [ms],WCET [ms],";

  private final Workshop workshop;

  TableMappingTest(@TempDir Path folder) {
    workshop = new Workshop(folder);
  }

  @Test
  void coresAndPrioritiesBecomeTheAllocationSource() {
    String table = TIMES + "CPU,Prio\\Fast,4,2,0,1\\Slow,20,3,0,2\\Aux,9,1,1,1";
    Imported larger = workshop.read(table);
    larger.assertHas("subsystem Main { maxEcus 2 }");
    larger.assertHas("ecu Core0 in Main : Ecu { Slow, Fast } ecu Core1 in Main : Ecu { Aux }");
    larger.assertWarns("a larger number is taken as more urgent");
    larger.assertSource("does not hold: Fast responds after 5 ms");
    workshop.read(table, "--priority-order", "smaller-first").assertSource("Source holds.");
  }

  @ParameterizedTest
  @CsvSource({
    "Priority (1 = highest), 1, 2",
    "Priority (0 = lowest), 1, 0",
    "Priority (lower = more urgent), 1, 2",
    "Priority (higher = more urgent), 2, 1",
    "Rank, 1, 2",
    "Priority, high, Low",
    "Priority, 10, 9",
    "Priority, -1, -5"
  })
  void theHeaderOrTheWordsGiveTheDirection(String header, String urgent, String other) {
    workshop.read(TIMES + header + "\\B,4,1," + other + "\\A,9,1," + urgent).assertHas("{ A, B }");
  }

  @Test
  void prioritiesAloneDescribeOneCoreAndLeaveRoomForMore() {
    Imported imported = workshop.read("Task,C,T,P\\A,3,4,2\\B,3,5,1", "--time-unit", "ms");
    assertEquals(List.of("A 4000 4000 3000", "B 5000 5000 3000"), imported.tasks());
    imported.assertHas("subsystem Main { maxEcus 2 }");
    imported.assertSource("does not hold");
  }

  @Test
  void equalPrioritiesAreCheckedInTheirWorstOrder() {
    workshop
        .read(TIMES + "Core,Priority\\Fast,4,2,c,1\\Slow,20,3,c,1")
        .assertSource("does not hold");
  }

  @Test
  void anEcuWithCoresIsASubsystem() {
    Imported imported =
        workshop.read(TIMES + "ECU,Core\\A,5,1,Door,0\\B,5,1,Door,1\\C,5,1,Seat,0\\D,5,1,,");
    imported.assertHas("subsystem Door { maxEcus 2 } subsystem Seat { maxEcus 1 }");
    imported.assertSource("is partial");
  }

  @Test
  void aSchedulerHoldsForItsCore() {
    // Only EDF fits these two on one core.
    String pair = TIMES + "Core,Scheduler\\A,10,5,0,EDF\\B,14,7,0,EDF";
    workshop.read(pair).assertSource("Source holds.");
    workshop.read(pair.replace("EDF", "RM")).assertSource("does not hold");
    Imported mixed = workshop.read(pair + "\\C,10,1,1,FP");
    mixed.assertHas("ecu Core0 in Main : Ecu_EDF { A, B } ecu Core1 in Main : Ecu { C }");
    mixed.assertSource("Source holds.");
    workshop
        .read(pair + "\\C,90,1,0,FP")
        .assertCaveat("has the scheduler 'EDF', but is analysed with fixed priorities");
    workshop
        .read(pair, "--hardware", "system S ecuType M4 { cost 1 }")
        .assertCaveat("by EDF, and the hardware by fixed priorities");
  }

  @Test
  void aTableOfHardwareGivesTheTypes() {
    Path boards =
        workshop.table(
            "boards.csv",
            "Type;Price [€];RAM [KiB];Cores;Max load;Quantity\\Tiny;9,90;32;1;80%;1\\Big;21;;2;0,9;");
    Path tasks =
        workshop.table("tasks.csv", "Task,Period [ms],tiny [ms],Big [ms]\\A,10,4,1\\B,10,,2");
    Imported imported = Imported.of(tasks, boards);
    imported.assertHas(
        "ecuType Tiny { cost 9.90 memory 32KiB maxLoad 80% } ecuType Big { cost 21 cores 2 maxLoad 90% }");
    imported.assertHas("count Tiny 0..1");
    assertEquals(List.of("A 10000 10000 4000 1000", "B 10000 10000 0 2000"), imported.tasks());
    assertEquals(List.of("Tiny", "Big"), Imported.of(boards).types());
  }

  @Test
  void cyclesCountAtEachTypesClock() {
    String table = "Task,Period [ms],WCET [cycles],Core\\A,10,100000,c1";
    Path cores =
        workshop.table("cores.csv", "Core,Type,Frequency [MHz]\\c0,M0,50\\c1,M7,300\\c2,M7,300");
    Imported imported = Imported.of(workshop.table("tasks.csv", table), cores);
    assertEquals(List.of("A 10000 10000 2000 333.334"), imported.tasks());
    imported.assertHas("ecu c1 in Main : M7 { A }");
    imported.assertHas("subsystem Main { maxEcus 3 count M0 0..1 count M7 0..2 }");
    assertEquals(List.of("A 10000 10000 500"), workshop.read(table, "--clock", "200MHz").tasks());
    Imported timed =
        workshop.read(
            "Task,Period [ms],WCET [cycles],WCET [us]\\A,10,100000,70", "--clock", "200MHz");
    assertEquals(List.of("A 10000 10000 70"), timed.tasks());
    timed.assertWarns("--clock has no effect");
  }

  @Test
  void oneWcetForSeveralTypesNeedsTheirSpeeds() {
    String table = "Task,Period [ms],WCET [ms]\\A,10,2";
    String hardware = "system S ecuType Slow { cost 1 %s } ecuType Fast { cost 2 }";
    workshop.read(table, "--hardware", hardware.formatted("")).assertWarns("One WCET serves");
    assertEquals(
        List.of("A 10000 10000 8000 2000"),
        workshop.read(table, "--hardware", hardware.formatted("speed 0.25")).tasks());
  }

  @Test
  void aWcetOnOneTypeHoldsForOthersOnlyByTheirSpeeds() {
    String table = TIMES + "ECU type\\A,10,3,Fast";
    String hardware = "system S ecuType Slow { cost 1 } ecuType Fast { cost 2 %s }";
    assertEquals(
        List.of("A 10000 10000 0 3000"),
        workshop.read(table, "--hardware", hardware.formatted("")).tasks());
    assertEquals(
        List.of("A 10000 10000 6000 3000"),
        workshop.read(table, "--hardware", hardware.formatted("speed 2")).tasks());
  }

  @Test
  void aTypeThatNoCoreHasIsStillOnOffer() {
    Path boards = workshop.table("boards.csv", "Type,Cost,Speed\\Slow,1,1\\Fast,3,2");
    Path tasks = workshop.table("tasks.csv", TIMES + "Core,Core type\\A,10,3,0,Fast");
    Imported.of(tasks, boards).assertHas("subsystem Main { maxEcus 1 }");
  }

  @Test
  void refusesACoreOfTwoTypes() {
    assertRefused(
        "give it several types",
        2,
        () -> workshop.read(TIMES + "Core,Core type\\A,5,1,0,M4\\B,5,1,0,M7"));
  }
}
