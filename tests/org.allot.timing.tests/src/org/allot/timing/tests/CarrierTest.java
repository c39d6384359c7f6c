package org.allot.timing.tests;

import static org.allot.timing.policy.ResponseTimes.TOO_LATE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.allot.testing.ProblemBuilder;
import org.allot.testing.ReferenceTiming;
import org.allot.testing.ReferenceTiming.Traffic;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.analysis.Transfer;
import org.allot.timing.policy.Budget;
import org.allot.timing.policy.Carrier;
import org.allot.timing.problem.Allocation;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Send;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The analysis and the scheduling of one bus against the naive reference. */
class CarrierTest {
  private final SplittableRandom random = new SplittableRandom(1);
  private final Tally tally = new Tally();

  @ParameterizedTest
  @EnumSource(names = {"TOKEN_RING", "CAN_WITHOUT_RATE", "CAN", "CAN_FD"})
  void responsesAreThoseOfTheReference(BusFamily family) {
    for (Problem problem : family.problems().toList()) {
      ReferenceTiming reference = new ReferenceTiming(problem);
      List<Traffic> order = new ArrayList<>(reference.frames(0));
      for (int m = 0; m < problem.messages().size(); m++) {
        order.add(random.nextInt(order.size() + 1), new Traffic(false, m));
      }
      List<Send> sends = new ArrayList<>();
      for (int rank = 0; rank < order.size(); rank++) {
        if (!order.get(rank).isFrame()) {
          sends.add(new Send(order.get(rank).index(), 0, rank - sends.size(), List.of()));
        }
      }
      Analysis analysis = Analysis.of(problem, new Allocation(List.of(), sends));
      assertEquals(order, traffic(analysis));
      for (int rank = 0; rank < order.size(); rank++) {
        Transfer transfer = analysis.traffic(0).get(rank);
        assertEquals(
            reference.busResponse(0, order, rank).orElse(TOO_LATE),
            transfer.response() <= transfer.deadline() ? transfer.response() : TOO_LATE,
            () -> problem + " " + order);
      }
      assertEquals(tally.count(reference.busOutcome(0, order).isPresent()), holds(analysis));
    }
    tally.assertBothAreCommon();
  }

  @ParameterizedTest
  @EnumSource
  void aScheduleIsFoundExactlyIfOneExists(BusFamily family) {
    for (Problem problem : family.problems().toList()) {
      List<Integer> sent =
          BusFamily.messagesOf(problem).stream().filter(m -> random.nextInt(6) > 0).toList();
      long[] limits =
          problem.messages().stream()
              .mapToLong(m -> m.deadline() * Math.min(10, random.nextInt(4, 20)) / 10)
              .toArray();
      Set<Map<Integer, Long>> outcomes = new ReferenceTiming(problem).busOutcomes(0, sent);
      Carrier carrier = new Carrier(problem, 0);
      for (Map<Integer, Long> outcome : outcomes) {
        outcome.forEach((m, response) -> assertStepsAround(carrier, m, response));
      }
      outcomes.removeIf(outcome -> sent.stream().anyMatch(m -> outcome.get(m) > limits[m]));
      int[] items = sent.stream().mapToInt(Integer::intValue).toArray();
      Optional<List<Send>> schedule =
          carrier.schedule(items, m -> limits[m], Budget.of(Long.MAX_VALUE));
      assertEquals(tally.count(!outcomes.isEmpty()), schedule.isPresent(), problem::toString);
      if (schedule.isPresent()) {
        assertTrue(carrier.mayFit(items, m -> limits[m]), problem::toString);
        Analysis analysis = Analysis.of(problem, new Allocation(List.of(), schedule.get()));
        assertTrue(holds(analysis), problem::toString);
        Map<Integer, Long> responses = new HashMap<>();
        sent.forEach(m -> responses.put(m, analysis.messageResponse(m, 0).orElseThrow()));
        assertTrue(outcomes.contains(responses), problem::toString);
      }
    }
    tally.assertBothAreCommon();
  }

  private static void assertStepsAround(Carrier carrier, int message, long response) {
    assertTrue(carrier.leastResponse(message) <= response);
    assertEquals(response, carrier.latestResponse(message, response));
  }

  /** Easy tables are found whatever the budget, so these are nearly full. */
  @Test
  void aSlotSearchThatGivesUpSaysThatItProvedNothing() {
    int missed = 0;
    for (int round = 0; round < 100; round++) {
      ProblemBuilder builder = new ProblemBuilder();
      builder.type(1);
      builder.bus(new Bus.Tdma("B", List.of(), 40, 10));
      for (int slots = 0; slots < 35; ) {
        int gap = random.nextInt(4, 15);
        builder.message(builder.task(1, 10 * gap + 5, 10 * gap + 5), 0, 5);
        slots += (40 + gap - 1) / gap;
      }
      Problem problem = builder.build();
      Carrier carrier = new Carrier(problem, 0);
      int[] sent = IntStream.range(0, problem.messages().size()).toArray();
      Budget little = Budget.of(1000);
      if (carrier.schedule(sent, problem::messagePeriod, little).isEmpty()
          && carrier.schedule(sent, problem::messagePeriod, Budget.of(1_000_000)).isPresent()) {
        assertTrue(little.isExhausted(), problem::toString);
        missed++;
      }
    }
    assertTrue(missed > 0);
  }

  private static List<Traffic> traffic(Analysis analysis) {
    return analysis.traffic(0).stream().map(t -> new Traffic(t.isFrame(), t.index())).toList();
  }

  /** No task is placed, which is no fault of the bus. */
  private static boolean holds(Analysis analysis) {
    return analysis.violations().stream().allMatch(violation -> violation.rule().isOmission());
  }
}
