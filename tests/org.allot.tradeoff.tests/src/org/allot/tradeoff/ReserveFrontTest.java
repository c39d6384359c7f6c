package org.allot.tradeoff;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.allot.dsl.DspDocument;
import org.allot.model.wording.Verdict;
import org.allot.optimizer.Status;
import org.allot.testing.ExhaustiveSearch;
import org.allot.testing.ProblemText;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.problem.Problem;
import org.junit.jupiter.api.Test;

class ReserveFrontTest {
  private static final int SEEDS = Integer.getInteger("allot.seeds", 40);

  @Test
  void eachStepIsThatOfExhaustiveSearchAndNoEarlierClaimWasWrong() {
    int steps = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      DspDocument document = DspDocument.parse(ProblemText.of(Samples.random(seed)));
      Problem problem = document.problem().orElseThrow();
      List<Front> earlier = new ArrayList<>();
      Front front = Tradeoff.overReserve(document, Samples.OPTIONS, earlier::add, () -> false);
      String label = "seed " + seed;
      assertEquals(front.points().isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL, front.status());
      int reserve = problem.reserve();
      for (FrontPoint point : front.points()) {
        assertTrue(point.isProven(), label);
        Problem grown = problem.withReserve(point.value());
        assertEquals(List.of(), Analysis.of(grown, point.analysis().allocation()).violations());
        assertEquals(OptionalLong.of(point.cost()), optimum(problem, reserve), label);
        reserve = point.value() + 1;
        steps++;
      }
      assertTrue(reserve > 100 || optimum(problem, reserve).isEmpty(), label);
      earlier.forEach(part -> assertAgrees(part, front, label));
    }
    assertTrue(steps > SEEDS, "only " + steps + " points");
  }

  private static OptionalLong optimum(Problem problem, int reserve) {
    return ExhaustiveSearch.optimum(problem.withReserve(reserve));
  }

  private static void assertAgrees(Front part, Front whole, String label) {
    for (FrontPoint point : part.points()) {
      boolean isOnFront =
          whole.points().stream()
              .anyMatch(other -> other.cost() == point.cost() && other.value() == point.value());
      assertTrue(isOnFront || !point.isProven(), label);
      assertTrue(point.lowerBound() <= whole.cost(point.value()).orElseThrow(), label);
      int beyond = point.valueBound() + 1;
      assertTrue(beyond > 100 || whole.cost(beyond).orElse(Long.MAX_VALUE) > point.cost(), label);
    }
    assertTrue(part.status() != Status.OPTIMAL || part.points().size() == whole.points().size());
  }

  @Test
  void itStartsAtTheModelsOwnReserve() {
    assertEquals(List.of("cost 2.50 affords 11 %", "cost 5.00 affords 100 %"), points(""));
    assertEquals(List.of("cost 5.00 affords 100 %"), points("reserve 12%"));
    assertEquals(List.of("cost 7.50 affords 140 %"), points("reserve 140%"));
  }

  private static List<String> points(String more) {
    Front front = Samples.overReserve(DspDocument.parse(Samples.RACK + more));
    return front.points().stream().map(new FrontWording(front)::describe).toList();
  }

  @Test
  void cancellationKeepsWhatIsKnown() {
    List<Front> seen = new ArrayList<>();
    Front front =
        Tradeoff.overReserve(
            DspDocument.parse(Samples.RACK), Samples.OPTIONS, seen::add, () -> seen.size() > 1);
    assertEquals(Status.FEASIBLE, front.status());
    FrontPoint point = front.points().get(0);
    assertFalse(point.isProven());
    FrontWording wording = new FrontWording(front);
    assertEquals("100 % not ruled out", wording.certainty(point));
    assertEquals(
        "No allocation with a reserve above 11 % was found, but there may be one",
        wording.end().orElseThrow());
    String verdict = wording.verdict(Verdict.Stop.INTERRUPTED);
    assertTrue(verdict.startsWith("feasible, 1 point, 0 proven (interrupted after"), verdict);
  }

  @Test
  void withoutTimeNothingIsClaimed() {
    Front front =
        Tradeoff.overReserve(
            DspDocument.parse(Samples.RACK),
            Samples.OPTIONS.withTimeLimit(Duration.ZERO),
            part -> {},
            () -> false);
    assertEquals(Status.UNKNOWN, front.status());
  }
}
