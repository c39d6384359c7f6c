package org.allot.tradeoff;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.allot.dsl.DspDocument;
import org.allot.optimizer.Method;
import org.allot.optimizer.Result;
import org.allot.optimizer.Status;
import org.allot.testing.ProblemText;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.problem.Ecu;
import org.junit.jupiter.api.Test;

class RefinementTest {
  /** It needs two ECUs; with A and E on one of them, it affords 42 %. */
  private static final String FIVE = Samples.RACK + "task E { period 1000 wcet 500 }\n";

  @Test
  void theRoomiestIsTheFirstPointOfTheFront() {
    int roomy = 0;
    for (int seed = 100; seed < 140; seed++) {
      DspDocument document = DspDocument.parse(ProblemText.of(Samples.random(seed)));
      Optional<FrontPoint> first = Samples.overReserve(document).points().stream().findFirst();
      Refinement choice = roomiest(document);
      assertEquals(first.map(FrontPoint::cost), choice.result().best().map(Analysis::cost));
      assertEquals(first.map(FrontPoint::value), choice.roomiest().map(FrontPoint::value));
      if (first.isPresent()) {
        assertTrue(choice.roomiest().orElseThrow().isProven());
        assertTrue(ReserveAxis.affords(choice.result().best().orElseThrow(), first.get().value()));
        roomy += first.get().value() > 0 ? 1 : 0;
      }
    }
    assertTrue(roomy > 10, "only " + roomy + " have any reserve");
  }

  @Test
  void onlyTheRoomiestReplacesAnAllocationThatIsAsCheap() {
    DspDocument document = stored("ecu L in Z : Board { A, B, C, D } ecu R in Z : Board { E }");
    assertEquals(Optional.empty(), quiet(document).store(document));
    assertEquals(List.of(), quiet(document).changes().orElseThrow().lines());
    Refinement choice = roomiest(document);
    assertEquals(42, choice.roomiest().orElseThrow().value());
    assertEquals(1, choice.changes().orElseThrow().moved().size());
    DspDocument after = Samples.edited(document, choice.store(document).orElseThrow());
    assertTrue(ReserveAxis.affords(after.allocations().get(0).analysis(), 42));
    assertEquals(Optional.empty(), roomiest(after).store(after));
  }

  @Test
  void anOverloadIsMendedWithOneMove() {
    DspDocument document = stored("ecu L in Z : Board { D, E, C, B } ecu R in Z : Board { A }");
    Refinement choice = quiet(document);
    assertEquals(Status.OPTIMAL, choice.result().status());
    List<String> lines = choice.changes().orElseThrow().lines();
    assertTrue(lines.size() == 1 && lines.get(0).endsWith(": L to R"), lines.toString());
  }

  @Test
  void afterAnotherMethodOrCancellationTheNamesAreStillKept() {
    DspDocument document = stored("ecu L in Z : Board { D, E, C, B } ecu R in Z : Board { A }");
    Result result = Samples.optimize(document);
    for (Refinement choice :
        List.of(
            Refinement.quiet(document, result, Samples.OPTIONS, () -> true),
            Refinement.quiet(
                document, result, Samples.OPTIONS.withMethod(Method.TWO_TIER), () -> false))) {
      List<Ecu> ecus = choice.result().best().orElseThrow().allocation().ecus();
      assertEquals(List.of("L", "R"), ecus.stream().map(Ecu::name).toList());
    }
  }

  private static DspDocument stored(String ecus) {
    return DspDocument.parse(FIVE + "allocation Optimized { " + ecus + " }");
  }

  private static Refinement quiet(DspDocument document) {
    return Refinement.quiet(document, Samples.optimize(document), Samples.OPTIONS, () -> false);
  }

  private static Refinement roomiest(DspDocument document) {
    return Refinement.roomiest(document, Samples.optimize(document), Samples.OPTIONS, () -> false);
  }
}
