package org.allot.optimizer.thesis.pricing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.allot.optimizer.search.Search;
import org.allot.optimizer.thesis.formulation.Formulation;
import org.allot.optimizer.thesis.formulation.ResponseTimeFormulation;
import org.allot.optimizer.thesis.formulation.WorkloadFormulation;
import org.allot.optimizer.thesis.pattern.Decomposition;
import org.allot.optimizer.thesis.pattern.PatternPrices;
import org.allot.optimizer.thesis.pattern.Restrictions;
import org.allot.scip.Effort;
import org.allot.scip.Milp;
import org.allot.testing.ProblemBuilder;
import org.allot.timing.policy.Cancellation;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Pricing problems with more tasks than their rows can bear. */
class LargePricingTest {
  private static final int TASKS = 400;

  private final Milp milp = new Milp(Effort.FAST, () -> false);
  private final List<String> notes = new ArrayList<>();

  @AfterEach
  void close() {
    milp.close();
  }

  /** Every task has a period of its own, and earns something. */
  private SubsystemPricing pricing(int ecus, Formulation formulation) {
    ProblemBuilder builder = new ProblemBuilder();
    builder.type(1);
    builder.subsystem(ecus);
    IntStream.range(0, TASKS).forEach(t -> builder.task(500, 100_000 + t, 100_000 + t));
    Restrictions root = new Restrictions(new Decomposition(builder.build()));
    assertTrue(root.propagate(Search.INFINITE));
    double[] earnings = new double[TASKS];
    Arrays.fill(earnings, 1);
    PatternPrices prices =
        new PatternPrices(earnings, new double[0], new double[0], new double[TASKS], false);
    return new SubsystemPricing(
        milp,
        new PricingRequest(0, root, prices, Double.POSITIVE_INFINITY, 1),
        formulation,
        notes::add);
  }

  @Test
  void oneThatIsTooLargeBoundsNothingAndSaysSo() {
    assertEquals(PricingAnswer.NONE, pricing(TASKS, new WorkloadFormulation()).solve(1));
    assertEquals(1, notes.size());
    assertTrue(notes.get(0).contains("too large to solve"));
  }

  @Test
  void responseTimeRowsGiveWayAndSaySo() {
    assertTrue(pricing(1, new ResponseTimeFormulation()).build());
    assertEquals(1, notes.size());
    assertTrue(notes.get(0).contains("those of colgen-e would be too many"));
  }

  @Test
  void buildingTheRowsOfOneEcuCanBeCutShort() {
    SubsystemPricing pricing = pricing(1, new WorkloadFormulation());
    AtomicInteger polls = new AtomicInteger();
    assertFalse(Cancellation.run(() -> polls.incrementAndGet() > TASKS / 2, pricing::build));
  }
}
