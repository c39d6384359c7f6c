package org.allot.optimizer.auto;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.allot.optimizer.Options;
import org.allot.optimizer.Result;
import org.allot.optimizer.Status;
import org.allot.optimizer.run.Optimizer;
import org.allot.testing.ProblemBuilder;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.EcuType;
import org.allot.timing.problem.Execution;
import org.allot.timing.problem.Group;
import org.allot.timing.problem.Place;
import org.allot.timing.problem.Subsystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Answers that a person sees at once are proven, however much else the model offers to try. */
class BystandersTest {
  private final ProblemBuilder builder = new ProblemBuilder();

  private void addTypesAndBystanders() {
    builder.type(11);
    builder.type(17, 2, EcuType.Scheduler.FIXED_PRIORITY, 90);
    builder.type(29, 1, EcuType.Scheduler.EDF, 100);
    for (int i = 0; i < 24; i++) {
      builder.task(30 + 7 * i, 1000, 1000);
    }
  }

  private List<Integer> subsystems(int count, int maxEcus) {
    return IntStream.range(0, count).mapToObj(i -> builder.subsystem(maxEcus)).toList();
  }

  private List<Integer> lightTasks(int count) {
    return IntStream.range(0, count).mapToObj(i -> builder.task(1 + i, 1000, 1000)).toList();
  }

  private void assertInfeasible() {
    assertEquals(Status.INFEASIBLE, solve().status());
  }

  private void assertOptimum(long cost) {
    Result result = solve();
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(cost, result.lowerBound());
  }

  private Result solve() {
    return Optimizer.optimize(builder.build(), Options.defaults().withThreads(1));
  }

  @Test
  void aSubsystemTooSmallForItsTasks() {
    addTypesAndBystanders();
    subsystems(4, 3);
    Optional<Place> small = Optional.of(Place.of(builder.subsystem(2)));
    for (int i = 0; i < 5; i++) {
      builder.task(510 + i, 1000, 1000, small);
    }
    assertInfeasible();
  }

  @Test
  void anOddCycleOfSeparationsInTwoSubsystems() {
    addTypesAndBystanders();
    subsystems(2, 5);
    List<Integer> cycle = lightTasks(7);
    for (int i = 0; i < cycle.size(); i++) {
      builder.apart(List.of(cycle.get(i), cycle.get((i + 1) % cycle.size())));
    }
    assertInfeasible();
  }

  @Test
  void moreRivalsThanExistingEcus() {
    addTypesAndBystanders();
    for (int i = 0; i < 14; i++) {
      builder.add(
          new Subsystem(
              "S" + i, 1, List.of(new Subsystem.ExistingEcu("E" + i, List.of(i % 3))), List.of()));
    }
    List<Integer> rivals = lightTasks(15);
    for (int first : rivals) {
      rivals.stream()
          .filter(second -> second > first)
          .forEach(second -> builder.group(Group.Kind.DIFFERENT_ECUS, List.of(first, second)));
    }
    assertInfeasible();
  }

  @Test
  void messagesThatMustCrossOverloadTheBus() {
    addTypesAndBystanders();
    builder.bus(new Bus.Can("Bus", subsystems(4, 3)));
    List<Integer> ends = lightTasks(6);
    for (int i = 0; i < ends.size(); i += 2) {
      builder.apart(ends.subList(i, i + 2));
      builder.message(ends.get(i), ends.get(i + 1), 300);
    }
    assertInfeasible();
  }

  @Test
  void rivalsNeedAnEcuEach() {
    addTypesAndBystanders();
    subsystems(5, 4);
    builder.group(Group.Kind.DIFFERENT_ECUS, lightTasks(16));
    assertOptimum(16 * 11);
  }

  @Test
  void subsystemsThatShareOnlyABusAreSolvedApart() {
    builder.type(3);
    List<Integer> zones = subsystems(12, 5);
    builder.bus(new Bus.Can("Bus", zones));
    for (int zone : zones) {
      for (int i = 0; i < 7; i++) {
        builder.task(340 + 9 * i + zone, 1000, 1000, Optional.of(Place.of(zone)));
      }
    }
    builder.message(0, 7, 10);
    builder.task(20, 1000, 1000);
    assertOptimum(12 * 4 * 3);
  }

  @Test
  void typesThatAreAlikeOrWorseAreNoChoice() {
    for (int i = 0; i < 12; i++) {
      builder.type(7 + i / 8);
    }
    subsystems(4, 5);
    for (int i = 0; i < 31; i++) {
      builder.task(340 + 5 * i, 1000, 1000);
    }
    assertOptimum(16 * 7);
  }

  @ParameterizedTest
  @CsvSource({"0", "1"})
  void aRareTaskIsNotAnalysedUnderOthersThatMissAnyway(long jitter) {
    builder.type(1);
    builder.subsystem(3);
    // Their load is 1 - 1 / (1901 * 1907 * 1913 * 1987), and no order meets their deadlines.
    long[][] loads = {{311, 1901}, {978, 1907}, {256, 1913}, {377, 1987}};
    for (long[] load : loads) {
      builder.task(load[0], load[1], load[1]);
    }
    builder.task(
        5, 9_000_000_000_000L, 9_000_000_000_000L, new Execution(jitter, 0, 0, false, 0, false));
    assertOptimum(2);
  }
}
