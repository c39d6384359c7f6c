package org.allot.timing.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.allot.testing.ProblemBuilder;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.problem.Allocation;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.EcuType;
import org.allot.timing.problem.EcuType.Scheduler;
import org.allot.timing.problem.Execution;
import org.allot.timing.problem.Group;
import org.allot.timing.problem.Limits;
import org.allot.timing.problem.Task;
import org.junit.jupiter.api.Test;

/** The violations of priorities, cores, load limits, groups and the reserve. */
class EcuRulesTest {
  private final ProblemBuilder builder = new ProblemBuilder();
  private final int dual = builder.type(1, 2, Scheduler.FIXED_PRIORITY, 70);
  private final int edf = builder.type(1, 1, Scheduler.EDF, Limits.FULL_LOAD);

  EcuRulesTest() {
    builder.subsystem(2);
  }

  @Test
  void aHigherPriorityRanksAboveOnItsOwnCore() {
    for (int priority : new int[] {2, 1, Execution.ANY_PRIORITY}) {
      builder.task(1, 10, 10, new Execution(0, 0, 0, false, priority, false));
    }
    assertEquals(List.of(), violations(ecu("A", dual, List.of(List.of(2, 0, 1)))));
    assertEquals(List.of(), violations(ecu("A", dual, List.of(List.of(1, 2), List.of(0)))));
    assertEquals(
        List.of("TASK_PRIORITY 0: T0 has priority 2, but ranks below T1 with 1"),
        violations(ecu("A", dual, List.of(List.of(1, 2, 0)))));
    assertEquals(
        List.of("TASK_PRIORITY 1: T1 has a priority, but B schedules by EDF"),
        violations(ecu("A", dual, List.of(List.of(0))), ecu("B", edf, List.of(List.of(1, 2)))));
  }

  @Test
  void anEcuHasOnlyTheCoresOfItsType() {
    builder.task(1, 10, 10);
    assertEquals(
        List.of("TOO_MANY_CORES 0: A uses 3 cores, K0 has 2"),
        violations(ecu("A", dual, List.of(List.of(), List.of(), List.of(0)))));
    assertEquals(List.of(), violations(ecu("A", dual, List.of(List.of(0), List.of(), List.of()))));
  }

  @Test
  void coresShareMemoryButNoTime() {
    int small = builder.add(new EcuType("Small", 1, 9, 2, Scheduler.FIXED_PRIORITY, 100));
    for (String name : List.of("T0", "T1")) {
      List<Long> wcets = List.of(9L, 9L, 9L);
      builder.add(
          Task.plain(name, 10, 10, wcets, List.of(5L, 5L, 5L), Optional.empty(), List.of()));
    }
    assertEquals(
        List.of("MEMORY 0: A needs 10 B of memory, Small has 9 B"),
        violations(ecu("A", small, List.of(List.of(0), List.of(1)))));
  }

  @Test
  void theLoadLimitIsExact() {
    long period = Limits.MAX_TIME;
    builder.task(1, 10, 10);
    builder.task(period / 10 * 6, period, period);
    Ecu ecu = ecu("A", dual, List.of(List.of(), List.of(0, 1)));
    assertEquals(List.of(), violations(ecu));
    builder.change(1, task -> task.withWcets(List.of(task.wcet(0) + 1, 1L)));
    assertEquals(
        List.of("CORE_LOAD 0: Core 2 of A has a load of 70.1 %, at most 70 % allowed"),
        violations(ecu));
  }

  @Test
  void eachGroupLooksAtItsOwnKindOfPlace() {
    builder.task(1, 10, 10);
    builder.task(1, 10, 10);
    Arrays.stream(Group.Kind.values())
        .filter(kind -> kind.scope() != Group.Scope.SUBSYSTEM)
        .forEach(kind -> builder.group(kind, List.of(0, 1)));
    assertEquals(
        List.of(
            "GROUP 1: T0 and T1 must be on different ECUs, but are both on A",
            "GROUP 3: T0 and T1 must be on different cores, but are both on core 1 of A"),
        violations(ecu("A", dual, List.of(List.of(0, 1)))));
    assertEquals(
        List.of(
            "GROUP 1: T0 and T1 must be on different ECUs, but are both on A",
            "GROUP 2: T0 and T1 must share a core, but are on core 1 of A and core 2 of A"),
        violations(ecu("A", dual, List.of(List.of(0), List.of(1)))));
    assertEquals(
        List.of(
            "GROUP 0: T0 and T1 must share an ECU, but are on A and B",
            "GROUP 2: T0 and T1 must share a core, but are on core 1 of A and B"),
        violations(ecu("A", dual, List.of(List.of(0))), ecu("B", edf, List.of(List.of(1)))));
  }

  @Test
  void theReserveIsRoundedUpAndChangesNoFigure() {
    builder.task(10, 11, 100);
    Ecu ecu = ecu("A", dual, List.of(List.of(0)));
    builder.reserve(10);
    assertEquals(List.of(), violations(ecu));
    builder.reserve(11);
    assertEquals(
        List.of(
            "TASK_DEADLINE 0: T0 responds after 12 us, deadline 11 us (1 us late)"
                + " with the reserve of 11 %"),
        violations(ecu));
    assertEquals(OptionalLong.of(10), analyze(ecu).taskResponse(0));
    assertEquals(OptionalLong.of(12), analyze(ecu).withReserveApplied().taskResponse(0));
  }

  private static Ecu ecu(String name, int type, List<List<Integer>> cores) {
    return new Ecu(name, 0, Ecu.NEW, type, cores);
  }

  private Analysis analyze(Ecu... ecus) {
    return Analysis.of(builder.build(), new Allocation(List.of(ecus), List.of()));
  }

  private List<String> violations(Ecu... ecus) {
    return analyze(ecus).violations().stream()
        .map(found -> found.rule() + " " + found.index() + ": " + found.message())
        .toList();
  }
}
