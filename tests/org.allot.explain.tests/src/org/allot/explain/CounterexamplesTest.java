package org.allot.explain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.allot.dsl.DspDocument;
import org.allot.explain.Explanation.Conflict;
import org.allot.explain.Explanation.Costs;
import org.allot.explain.statements.Relaxation;
import org.allot.explain.statements.Statement;
import org.allot.explain.wording.Wording;
import org.allot.timing.problem.Problem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Models that one ECU holds, but no longer once the entry in brackets is deleted. */
class CounterexamplesTest {
  static Stream<String> models() {
    return Stream.of(
        """
        ecuType K { cost 1 }
        task A { period 12 wcet 6 } task B { period 20 wcet 9 [deadline 30] }
        """,
        """
        ecuType K { cost 1 }
        task A { period 10 wcet 1 let [deadline 5] } task B { period 10 wcet 1 }
        message M from A to B { transmission 1 } chain C { path A -> M -> B deadline 16 }
        """,
        """
        ecuType K { cost 1 scheduler edf }
        task A { period 10 wcet 1 [deadline 2] } task B { period 100 wcet 1 }
        task X { period 10 deadline 8 wcet 4 }
        message M from A to B { transmission 1 } chain C { path A -> M -> B deadline 107 }
        """,
        """
        ecuType K { cost 1 }
        task A { period 10 deadline 2 wcet 2 [priority 2] } task B { period 10 wcet 2 priority 1 }
        """,
        """
        ecuType K { cost 1 }
        task A { period 5 deadline 6 wcet 2 priority 1 }
        task B { period 7 deadline 6 wcet 4 [nonPreemptive] }
        """);
  }

  @ParameterizedTest
  @MethodSource("models")
  void deletingTheEntryTakesTheAllocationAwayAndLiftingAnythingDoesNot(String model) {
    assertFalse(
        Reference.isFeasible(parse(model.replaceAll("\\[.*?]", "")).problem().orElseThrow()));
    DspDocument document = parse(model);
    Problem problem = document.problem().orElseThrow();
    for (Statement statement : Statement.allOf(problem)) {
      assertTrue(
          Reference.isFeasible(Relaxation.without(problem, List.of(statement)).problem()),
          statement.toString());
    }
    Costs costs = assertInstanceOf(Costs.class, Reference.explain(document));
    assertEquals(List.of(), costs.savings());
    assertEquals(List.of(), costs.undecided());
  }

  @ParameterizedTest
  @MethodSource("models")
  void theyAreNotBlamedForAnotherConflict(String model) {
    DspDocument document = parse(model + "task Lost { period 10000 wcet 1 notOn Z }");
    Conflict conflict = assertInstanceOf(Conflict.class, Reference.explain(document));
    Wording wording = new Wording(document);
    assertEquals(
        List.of("task Lost", "`notOn Z` of task Lost"),
        wording.sorted(conflict.statements()).stream()
            .map(each -> wording.quote(each).text())
            .toList());
  }

  private static DspDocument parse(String model) {
    return DspDocument.parse(
        "system S timeUnit ms subsystem Z { maxEcus 1 }\n" + model.replaceAll("[\\[\\]]", ""));
  }
}
