package org.allot.tradeoff;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.allot.dsl.DspDocument;
import org.allot.model.translation.StoredAllocation;
import org.junit.jupiter.api.Test;

class GreedyRepairTest {
  private static final String MODEL =
      """
      system S timeUnit ms
      ecuType Small { cost 10 } ecuType Large { cost 16 speed 2 }
      subsystem Z { maxEcus 2 }
      task A { period 20 wcet 12 } task B { period 20 wcet 10 }
      """;
  private static final double CHEAP = 0.01;
  private static final double DEAR = 1000;

  @Test
  void thePriceOfAMoveDecidesBetweenMovingAndBuying() {
    String text =
        "task C { period 20 wcet 9 }"
            + "allocation X { ecu L in Z : Small { A, B } ecu R in Z : Small { C } }";
    assertEquals(Optional.of(List.of("B: L to R")), repair(text, CHEAP));
    assertEquals(Optional.of(List.of("ECU L: changed from Small to Large")), repair(text, DEAR));
  }

  @Test
  void aWrongRankCostsNothing() {
    String text =
        "task C { period 20 deadline 2 wcet 2 }"
            + "allocation X { ecu L in Z : Small { A, C } ecu R in Z : Small { B } }";
    assertEquals(Optional.of(List.of()), repair(text, CHEAP));
  }

  @Test
  void aFullSubsystemUpgradesTheEcuThatTakesTheTask() {
    String text =
        "task C { period 20 wcet 32 } task D { period 20 wcet 12 }"
            + "allocation X { ecu L in Z : Large { C, D } ecu R in Z : Small { A } }";
    assertEquals(
        Optional.of(List.of("D: L to R", "B: new on R", "ECU R: changed from Small to Large")),
        repair(text, CHEAP));
  }

  @Test
  void itGivesUpWhereNoStepHelps() {
    String text = "task C { period 20 wcet 50 } allocation X { ecu L in Z : Large { A, B, C } }";
    assertEquals(Optional.empty(), repair(text, CHEAP));
  }

  private static Optional<List<String>> repair(String text, double priceOfMove) {
    DspDocument document = DspDocument.parse(MODEL + text);
    StoredAllocation stored = document.allocations().get(0);
    Baseline baseline = new Baseline(document.translation().orElseThrow(), stored);
    return GreedyRepair.of(stored.analysis(), priceOfMove)
        .map(mended -> baseline.changesTo(mended.allocation()).lines());
  }
}
