package org.allot.explain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.LongStream;
import org.allot.explain.Explanation.Costs;
import org.allot.explain.Explanation.Saving;
import org.allot.explain.statements.Relaxation;
import org.allot.explain.statements.Statement;
import org.allot.testing.ExhaustiveSearch;
import org.allot.timing.problem.Problem;
import org.junit.jupiter.api.Test;

/** Every claim about a random feasible problem, against exhaustive search. */
class CostsTest {
  @Test
  void savingsAreExactAndAllOtherConstraintsFree() {
    int savings = 0;
    for (Problem problem : feasible(Integer.getInteger("allot.seeds", 80))) {
      Costs costs = assertInstanceOf(Costs.class, Reference.explain(Reference.document(problem)));
      assertTrue(costs.isOptimal() && costs.savings().stream().allMatch(costs::isProven));
      assertEquals(List.of(), costs.undecided());
      check(problem, costs);
      savings += costs.savings().size();
    }
    assertTrue(savings >= 20, "only " + savings + " savings were checked");
  }

  @Test
  void whatIsClaimedAfterCancellationHolds() {
    int undecided = 0;
    for (Problem problem : feasible(40)) {
      for (int steps : new int[] {2, 4, 9}) {
        Explanation explanation = Reference.explain(Reference.document(problem), steps);
        Costs costs = assertInstanceOf(Costs.class, explanation);
        check(problem, costs);
        undecided += costs.undecided().size();
      }
    }
    assertTrue(undecided > 0);
  }

  private static List<Problem> feasible(int seeds) {
    return LongStream.range(0, seeds)
        .mapToObj(Reference::random)
        .filter(
            problem -> problem.tasks().size() <= 4 && ExhaustiveSearch.optimum(problem).isPresent())
        .toList();
  }

  private static void check(Problem problem, Costs costs) {
    String label = problem + " " + costs;
    long optimum = ExhaustiveSearch.optimum(problem).orElseThrow();
    assertTrue(costs.lowerBound() <= optimum && optimum <= costs.best().cost(), label);
    for (Saving saving : costs.savings()) {
      long least = optimumWithout(problem, saving.statement());
      assertTrue(saving.lowerBound() <= least && least <= saving.cost(), label);
      assertTrue(saving.cost() < costs.best().cost(), label);
    }
    for (Statement free : costs.free()) {
      assertTrue(optimumWithout(problem, free) >= optimum, free + " in " + label);
    }
    assertEquals(
        Statement.allOf(problem).stream().filter(Statement::isConstraint).count(),
        costs.savings().size() + costs.free().size() + costs.undecided().size(),
        label);
  }

  private static long optimumWithout(Problem problem, Statement statement) {
    return Reference.optimum(Relaxation.without(problem, List.of(statement)).problem())
        .orElseThrow();
  }
}
