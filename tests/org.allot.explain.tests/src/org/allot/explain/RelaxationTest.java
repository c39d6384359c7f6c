package org.allot.explain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.allot.explain.statements.Relaxation;
import org.allot.explain.statements.Statement;
import org.allot.optimizer.Optimizer;
import org.allot.testing.RandomProblems;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.problem.Problem;
import org.junit.jupiter.api.Test;

/** All proofs rest on this: dropping a statement takes no allocation away. */
class RelaxationTest {
  @Test
  void allStatementsTogetherAreTheProblem() {
    for (int seed = 0; seed < 200; seed++) {
      Problem problem = RandomProblems.tiny(seed);
      if (!problem.messages().isEmpty()) {
        assertEquals(problem, Relaxation.only(problem, Statement.allOf(problem)).problem());
      }
      for (Statement statement : Statement.allOf(problem)) {
        if (statement.kind() != Statement.Kind.MAX_ECUS) {
          assertNotEquals(problem, Relaxation.without(problem, List.of(statement)).problem());
        }
      }
    }
  }

  @Test
  void anAllocationSurvivesTheLossOfAnyStatements() {
    SplittableRandom random = new SplittableRandom(1);
    int checked = 0;
    for (int seed = 0; seed < 200; seed++) {
      Problem problem = RandomProblems.tiny(seed);
      Optional<Analysis> best = Optimizer.optimize(problem, Reference.OPTIONS).best();
      for (int round = 0; round < 20 && best.isPresent(); round++) {
        List<Statement> dropped =
            Statement.allOf(problem).stream()
                .filter(each -> each.kind() != Statement.Kind.BUS && random.nextInt(4) == 0)
                .toList();
        Relaxation relaxation = Relaxation.without(problem, dropped);
        Analysis narrowed =
            Analysis.of(relaxation.problem(), relaxation.narrow(best.get().allocation()));
        assertEquals(List.of(), narrowed.violations(), "seed " + seed + " without " + dropped);
        assertEquals(best.get().cost(), narrowed.cost());
        checked++;
      }
    }
    assertTrue(checked > 1000);
  }
}
