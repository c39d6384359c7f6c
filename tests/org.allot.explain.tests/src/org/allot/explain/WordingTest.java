package org.allot.explain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalLong;
import org.allot.dsl.DspDocument;
import org.allot.explain.Explanation.Conflict;
import org.allot.explain.Explanation.Costs;
import org.allot.explain.Explanation.Saving;
import org.allot.explain.wording.Wording;
import org.junit.jupiter.api.Test;

/** From a text to the sentences about it, on models that can be worked out by hand. */
class WordingTest {
  private static final String HEAD = "system S timeUnit ms ecuType K { cost 10 }\n";

  @Test
  void taskDeadlines() {
    String model =
        """
        subsystem Z { maxEcus 1 }
        task A { period 20 wcet 4 deadline 5 }
        task B { period 20 wcet 3 deadline 6 }
        task Bystander { period 100 wcet 1 }
        """;
    assertEquals(
        List.of(
            "2: `maxEcus 1` of subsystem Z",
            "3: task A",
            "3: `deadline 5` of task A",
            "4: task B",
            "4: `deadline 6` of task B"),
        members(model));
    assertEquals(
        List.of(
                "maxEcus 2 instead of 1 for subsystem Z",
                "deadline 7 ms instead of 5 ms for task A",
                "deadline 7 ms instead of 6 ms for task B",
                "wcet 2 ms instead of 3 ms for task B",
                "wcet 3 ms instead of 4 ms for task A")
            .stream()
            .map(change -> change + " makes the whole model feasible")
            .toList(),
        repairs(model));
  }

  @Test
  void aMessageDeadlineOnCan() {
    String model =
        """
        subsystem Y { maxEcus 1 } subsystem Z { maxEcus 1 }
        bus can Link
        task A { period 20 wcet 1 } task B { period 20 wcet 1 }
        message M from A to B { transmission 3 deadline 5 }
        apart A, B
        """;
    assertEquals(
        List.of(
            "3: `bus can Link`",
            "4: task A",
            "4: task B",
            "5: message M",
            "5: `deadline 5` of message M",
            "6: `apart A, B`"),
        members(model));
    assertEquals(
        List.of(
            "deadline 6 ms instead of 5 ms for message M makes the whole model feasible",
            "transmission 2 ms instead of 3 ms for message M makes the whole model feasible"),
        repairs(model));
  }

  @Test
  void tooFewSlots() {
    String model =
        """
        subsystem Y { maxEcus 1 } subsystem Z { maxEcus 1 }
        bus tdma Link { slots 1 slotLength 1 }
        task A { period 20 wcet 1 } task B { period 20 wcet 1 }
        message M from A to B { transmission 1 }
        message N from B to A { transmission 1 }
        apart A, B
        """;
    assertEquals(
        List.of("slots 2 instead of 1 for the bus makes the whole model feasible"), repairs(model));
  }

  @Test
  void aReservedSlot() {
    String model =
        """
        subsystem Y { maxEcus 1 } subsystem Z { maxEcus 1 }
        bus tdma Link { slots 2 slotLength 1 }
        task A { period 20 wcet 1 } task B { period 20 wcet 1 }
        message M from A to B { transmission 1 slots 1, 2 }
        message N from B to A { transmission 1 }
        apart A, B
        """;
    assertTrue(members(model).contains("5: `slots 1, 2` of message M"));
  }

  @Test
  void oneMisplacedTaskIsPreferredToAnOverload() {
    StringBuilder model =
        new StringBuilder("subsystem Y { maxEcus 0 } subsystem Z { maxEcus 1 }\n");
    model.append("task Pinned { period 10 wcet 1 on Y }\n");
    for (int t = 0; t < 12; t++) {
      model.append("task T").append(t).append(" { period 10 wcet 1 }\n");
    }
    assertEquals(
        List.of("2: `maxEcus 0` of subsystem Y", "3: task Pinned", "3: `on Y` of task Pinned"),
        members(model.toString()));
  }

  @Test
  void aCount() {
    String model =
        """
        subsystem Z { maxEcus 3 count K 0..1 }
        task A { period 10 wcet 6 } task B { period 10 wcet 6 }
        """;
    assertEquals(
        "at most 2 instead of 1 in `count K 0..1` of subsystem Z makes the whole model feasible",
        repairs(model).get(0));
  }

  @Test
  void aValueThatIsNotEnoughForTheWholeModelComesWithOneThatIs() {
    String model =
        """
        subsystem Z { maxEcus 1 }
        task A { period 10 wcet 6 } task B { period 10 wcet 6 } task C { period 10 wcet 6 }
        """;
    assertEquals(
        "maxEcus 2 instead of 1 for subsystem Z resolves this conflict, but the model has another; with 3 the whole model is feasible",
        repairs(model).get(0));
  }

  @Test
  void aCountBeyondAllLimitsIsNamedWithoutAClaimOfMinimality() {
    DspDocument document = parse("subsystem Z { maxEcus 2 count K 2000000000..2000000000 }");
    Conflict conflict = conflict(document);
    assertEquals(2, conflict.statements().size());
    assertFalse(conflict.minimal());
    assertTrue(Wording.minimality(conflict).startsWith("Not proven minimal"));
  }

  @Test
  void aSavingIsCalledProvenOnlyBetweenTwoOptima() {
    DspDocument document =
        parse(
            """
        subsystem Y { maxEcus 1 } subsystem Z { maxEcus 1 }
        task A { period 10 wcet 1 } task B { period 10 wcet 1 }
        apart A, B
        """);
    Wording wording = new Wording(document);
    Costs costs = assertInstanceOf(Costs.class, Reference.explain(document));
    Saving saving = costs.savings().get(0);
    assertEquals(
        "without `apart A, B` the cost is 10 instead of 20 (proven)",
        wording.remark(costs, saving).message());
    assertEquals(
        List.of("2 other constraints cost nothing, each by itself (proven)"),
        Wording.summary(costs));

    Saving unbounded = new Saving(saving.statement(), 10, 0);
    assertTrue(wording.remark(costs, unbounded).message().endsWith("its size is not proven)"));
    Costs open =
        new Costs(costs.best(), 10, List.of(saving), List.of(), List.of(), OptionalLong.empty());
    assertTrue(wording.remark(open, saving).message().contains("(not proven"));
  }

  private static DspDocument parse(String model) {
    return DspDocument.parse(HEAD + model);
  }

  private static Conflict conflict(DspDocument document) {
    return assertInstanceOf(Conflict.class, Reference.explain(document));
  }

  private static List<String> members(String model) {
    DspDocument document = parse(model);
    Wording wording = new Wording(document);
    return wording.sorted(conflict(document).statements()).stream()
        .map(wording::quote)
        .map(quote -> quote.region().line() + ": " + quote.text())
        .toList();
  }

  private static List<String> repairs(String model) {
    DspDocument document = parse(model);
    Wording wording = new Wording(document);
    return conflict(document).repairs().stream()
        .map(repair -> wording.remark(repair).message())
        .toList();
  }
}
