package org.allot.timing.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.allot.testing.ProblemBuilder;
import org.allot.timing.policy.ResponseTimes;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Limits;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Resolution;
import org.allot.timing.problem.Send;
import org.junit.jupiter.api.Test;

class ResponseTimesTest {
  private static final long LATE = ResponseTimes.TOO_LATE;

  private final ProblemBuilder builder = new ProblemBuilder();
  private final int type = builder.type(1);

  @Test
  void reproducesTable24OfTheThesis() {
    builder.task(20, 30, 40);
    builder.task(15, 70, 80);
    builder.task(40, 150, 160);
    assertArrayEquals(
        new long[] {20, 35, 150}, ResponseTimes.ofTasks(builder.build(), type, List.of(0, 1, 2)));
    assertArrayEquals(
        new long[] {40, LATE, LATE},
        ResponseTimes.ofTasks(builder.build(), type, List.of(2, 0, 1)));
  }

  @Test
  void aFullEcuHoldsAndOneUnitMoreDoesNot() {
    long period = Limits.MAX_TIME;
    builder.task(999, 1000, 1000);
    builder.task(period / 1000, period, period);
    builder.task(period / 1000 + 1, period, period);
    assertEquals(period, ResponseTimes.ofTasks(builder.build(), type, List.of(0, 1))[1]);
    assertEquals(LATE, ResponseTimes.ofTasks(builder.build(), type, List.of(0, 2))[1]);
  }

  @Test
  void aTaskBelowASaturatedEcuNeverResponds() {
    assertEquals(LATE, below(1, new long[] {1, 2}, new long[] {3, 3}, Limits.MAX_TIME));
  }

  @Test
  void anOverflowIsAMiss() {
    long huge = Limits.MAX_TIME;
    assertEquals(LATE, below(huge / 2, new long[] {huge}, new long[] {1}, huge));
  }

  @Test
  void theFixedPointIsTheFirstInstantAtWhichTheDemandIsServed() {
    SplittableRandom random = new SplittableRandom(1);
    int finite = 0;
    for (int round = 0; round < 500; round++) {
      long[] periods = random.longs(3, 5, 60).toArray();
      double load = random.nextDouble(0.9, 1.1);
      long[] loads = Arrays.stream(periods).map(period -> (long) (period * load / 3)).toArray();
      long base = random.nextLong(1, 300);
      long expected =
          LongStream.rangeClosed(1, 20_000)
              .filter(
                  t ->
                      base
                              + IntStream.range(0, 3)
                                  .mapToLong(i -> (t + periods[i] - 1) / periods[i] * loads[i])
                                  .sum()
                          <= t)
              .findFirst()
              .orElse(LATE);
      assertEquals(expected, below(base, loads, periods, 20_000));
      finite += expected == LATE ? 0 : 1;
    }
    assertTrue(finite > 100 && finite < 500, "both outcomes occur");
  }

  @Test
  void aTokenRingChargesEveryMessageAndTheOwnOneTwice() {
    assertArrayEquals(
        new long[] {19, 23, 18},
        onBus(new Bus.TokenRing("Ring", List.of()), List.of(List.of(), List.of(), List.of())));
  }

  @Test
  void canBlocksByTheLongestOfTheMessageAndThoseBelow() {
    assertArrayEquals(
        new long[] {12, 20, 18},
        onBus(new Bus.Can("Can", List.of()), List.of(List.of(), List.of(), List.of())));
  }

  @Test
  void tdmaWaitsForTheWidestCyclicGap() {
    assertArrayEquals(
        new long[] {4 * 7 + 4, LATE, 6 * 7 + 3},
        onBus(
            new Bus.Tdma("Tdma", List.of(), 6, 7), List.of(List.of(2, 4), List.of(1), List.of(6))));
  }

  @Test
  void timesAreFormattedWithoutRounding() {
    assertEquals("999 us", Resolution.MICROSECONDS.format(999));
    assertEquals("21 ms", Resolution.MICROSECONDS.format(21_000));
    assertEquals("1.000000001 s", Resolution.NANOSECONDS.format(1_000_000_001));
    assertEquals("5000 s", Resolution.MILLISECONDS.format(5_000_000));
  }

  /** The response of a task below others. */
  private static long below(long wcet, long[] wcets, long[] periods, long deadline) {
    ProblemBuilder core = new ProblemBuilder();
    core.type(1);
    for (int i = 0; i < wcets.length; i++) {
      core.task(wcets[i], periods[i], periods[i]);
    }
    int lowest = core.task(wcet, deadline, deadline);
    Problem problem = core.build();
    return ResponseTimes.ofTasks(problem, 0, CoreFamily.tasksOf(problem))[lowest];
  }

  private long[] onBus(Bus bus, List<List<Integer>> slots) {
    builder.bus(bus);
    int sender = builder.task(1, 100, 100);
    int receiver = builder.task(1, 100, 100);
    List<Send> sends = new ArrayList<>();
    for (long transmission : new long[] {4, 8, 3}) {
      sends.add(
          new Send(builder.message(sender, receiver, transmission), 0, 0, slots.get(sends.size())));
    }
    return ResponseTimes.ofMessages(builder.build(), sends);
  }
}
