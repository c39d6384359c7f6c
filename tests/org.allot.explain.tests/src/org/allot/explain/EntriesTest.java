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
import org.allot.explain.wording.Remedy;
import org.allot.explain.wording.Wording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each entry of real ECUs and networks in a conflict, with its remedy and its price. */
class EntriesTest {
  private static final String ONE = "subsystem Z { maxEcus 1 }\n";
  private static final String TWO = "subsystem Y { maxEcus 1 } subsystem Z { maxEcus 1 }\n";
  private static final String TYPE = "ecuType K { cost 2.50 }\n";
  private static final String PAIR =
      TYPE + TWO + "task A { period 10000 wcet 1 } task B { period 10000 wcet 1 } apart A, B\n";
  private static final String FRAMES =
      "frame F on L { id 1 period 1000 size 8 %s } frame G on L { id 2 period 1000 size 8 }";

  /** The model is infeasible, and feasible after the remedy. */
  record Case(String model, String member, String remedy) {}

  /** Two tasks that need two ECUs because of one entry. */
  record Price(String model, String member, String remedy, String absence) {}

  static Stream<Price> prices() {
    String urgent = TYPE + "task A { period 10 deadline 5 wcet 3 } task B { period 20 wcet 4 %s }";
    String full = "task A { period 10 wcet 4 } task B { period 10 wcet 4 }";
    String both = TYPE + "task A { period 10 wcet 4 priority 1 } task B { period 10 wcet 4 %s }";
    return Stream.of(
        plain(both.formatted("jitter 5"), "`jitter 5` of task B", "Set jitter 2 us for task B"),
        plain(
            both.formatted("blocking 3"), "`blocking 3` of task B", "Set blocking 2 us for task B"),
        plain(
            urgent.formatted("section 4"), "`section 4` of task B", "Set section 2 us for task B"),
        new Price(
            urgent.formatted("nonPreemptive"),
            "`nonPreemptive` of task B",
            "Delete `nonPreemptive` of task B",
            "if `nonPreemptive` of task B blocked nobody,"),
        new Price(
            urgent.formatted("priority 1"),
            "`priority 1` of task B",
            "Delete `priority 1` of task B",
            "with any rank in place of `priority 1` of task B"),
        plain(
            "ecuType K { cost 2.50 maxLoad 70% }" + full,
            "`maxLoad 70%` of ECU type K",
            "Set maxLoad 80 % for ECU type K"),
        plain(TYPE + "reserve 30%" + full, "`reserve 30%`", "Set reserve 25 %"),
        plain(
            TYPE + full + "differentEcus A, B",
            "`differentEcus A, B`",
            "Delete `differentEcus A, B`"),
        plain(
            TYPE + full + "differentCores A, B",
            "`differentCores A, B`",
            "Delete `differentCores A, B`"));
  }

  private static Price plain(String model, String member, String remedy) {
    return new Price(model, member, remedy, "without " + member);
  }

  static Stream<Case> conflicts() {
    String heavy = "task A { period 10 wcet 6 } task B { period 10 wcet 6 }\n";
    String let =
        TYPE
            + ONE
            + """
            task A { period 10 wcet 2 let } task B { period 10 wcet 1 }
            message M from A to B { transmission 1 } chain C { path A -> M -> B deadline 16 }
            """;
    String message = "message M from A to B { size 8 deadline 200 }";
    return Stream.concat(
        prices().map(price -> new Case(ONE + price.model, price.member, price.remedy)),
        Stream.of(
            new Case(let, "`let` of task A", "Set deadline 5 us for task A"),
            new Case(let, "`let` of task A", "Delete `let` of task A"),
            new Case(
                TYPE
                    + ONE
                    + "task A { period 12 wcet 6 } task B { period 20 wcet 9 deadline 21 jitter 1 }",
                "task B with `deadline 21`",
                "Set deadline 22 us for task B"),
            new Case(
                TYPE + TWO + heavy + "sameEcu A, B", "`sameEcu A, B`", "Delete `sameEcu A, B`"),
            new Case(
                "ecuType K { cost 1 cores 2 }" + ONE + heavy + "sameCore A, B",
                "`sameCore A, B`",
                "Delete `sameCore A, B`"),
            new Case(
                "ecuType K { cost 1 speed 2.5 }" + ONE + "task A { period 10 wcet 30 }",
                "task A",
                "Set wcet 25 us for task A"),
            new Case(
                PAIR + "bus can L { bitRate 500k }" + message,
                "`bus can L { bitRate 500k }`",
                "Set bitRate 675 kbit/s for bus L"),
            new Case(
                PAIR + "bus can L { bitRate 500k }" + message,
                "message M",
                "Set size 4 B for message M"),
            new Case(
                "bus can L { bitRate 500k maxLoad 50% }" + FRAMES.formatted(""),
                "`maxLoad 50%` of bus L",
                "Set maxLoad 54 % for bus L"),
            new Case(
                "bus can L { bitRate 500k }" + FRAMES.formatted("deadline 500"),
                "frame G",
                "Set deadline 540 us for frame F"),
            new Case(
                "bus can L { bitRate 500k }" + FRAMES.formatted("jitter 500"),
                "`jitter 500` of frame F",
                "Set jitter 460 us for frame F"),
            new Case(
                PAIR
                    + "subsystem X bus can L { connects X, Y } message M from A to B { transmission 1 }",
                "there is no route between Y and Z",
                "Delete `apart A, B`")));
  }

  @ParameterizedTest
  @MethodSource("conflicts")
  void isNamedAndHasARemedy(Case given) {
    DspDocument document = parse(given.model);
    Wording wording = new Wording(document);
    Conflict conflict = conflict(document);
    assertTrue(conflict.minimal() && conflict.repairsComplete());
    List<String> members =
        conflict.statements().stream().map(each -> wording.quote(each).text()).toList();
    assertTrue(members.contains(given.member), members.toString());
    List<Remedy> remedies = wording.remedies(conflict);
    List<String> labels = remedies.stream().map(Remedy::label).toList();
    assertTrue(labels.contains(given.remedy), labels.toString());
    Remedy remedy = remedies.get(labels.indexOf(given.remedy));
    assertTrue(Reference.isFeasible(Reference.edited(document, remedy.edit())));
  }

  @ParameterizedTest
  @MethodSource("prices")
  void hasAPrice(Price given) {
    assertSaves(given.absence, "subsystem Z { maxEcus 2 }" + given.model);
  }

  @Test
  void aFrameAndItsBusHaveAPrice() {
    // The two tasks fit the cheap ECUs only apart, and then their message has to cross the bus.
    String model =
        """
        ecuType Half { cost 1.25 } ecuType Full { cost 5 speed 2 }
        task A { period 10000 wcet 6000 } task B { period 10000 wcet 6000 }
        message M from A to B { size 8 deadline 500 }
        bus can L { bitRate 500k } frame F on L { id 1 period 1000 size 8 }
        """;
    assertSaves("without frame F", TWO + model);
    assertSaves("with an ideal bus in place of L and its frames", TWO + model);
  }

  @Test
  void aDeadlineUnderEdfOrLetIsNeverCalledNearest() {
    String tasks = ONE + "task A { period 20 wcet 4 deadline 3 %s }";
    assertTrue(conflict(parse(TYPE + tasks.formatted(""))).repairs().get(0).nearest());
    for (String model :
        List.of(
            TYPE + tasks.formatted("let"),
            "ecuType K { cost 1 scheduler edf }" + tasks.formatted(""))) {
      Explanation.Repair repair = conflict(parse(model)).repairs().get(0);
      assertEquals(4, repair.value());
      assertFalse(repair.nearest());
    }
  }

  @Test
  void aDeletionThatFailsOnTheEditedTextIsNotProposed() {
    // Lifted, A's priority lets it rank first. Deleted, it ranks last again.
    DspDocument document =
        parse(
            TYPE
                + ONE
                + "task A { period 10 deadline 2 wcet 2 priority 1 } task B { period 10 wcet 2 priority 2 }"
                + "task C { period 10 wcet 2 priority 3 }");
    Conflict conflict = conflict(document);
    Wording wording = new Wording(document);
    assertTrue(
        conflict.statements().stream()
            .anyMatch(each -> wording.quote(each).text().contains("priority 1")));
    assertTrue(
        wording.remedies(conflict).stream().noneMatch(each -> each.label().contains("priority 1")));
  }

  @Test
  void aRemedyChangesNothingElse() {
    String model =
        "subsystem Z\r\n// none yet\r\n" + TYPE + "task A {  period 1ms /* c */ wcet 1.5ms }";
    DspDocument document = parse(model.replace("subsystem Z", ONE));
    Remedy remedy = new Wording(document).remedies(conflict(document)).get(0);
    assertEquals(document.text().replace("1.5ms", "1ms"), remedy.edit().applyTo(document.text()));

    document = parse(model.replace("1.5ms", "1"));
    remedy = new Wording(document).remedies(conflict(document)).get(0);
    assertEquals(
        document.text().replace("subsystem Z", "subsystem Z { maxEcus 1 }"),
        remedy.edit().applyTo(document.text()));
  }

  @Test
  void withACaveatNothingIsPlainlyProven() {
    DspDocument document = parse(TYPE + ONE + "caveat \"No start-up\" task A { period 9 wcet 1 }");
    assertEquals(
        "The least cost is 2.50 (proven for the model only)",
        Wording.headline(assertInstanceOf(Costs.class, Reference.explain(document))));
  }

  private static void assertSaves(String absence, String model) {
    DspDocument document = parse(model);
    Costs costs = assertInstanceOf(Costs.class, Reference.explain(document));
    List<String> savings =
        costs.savings().stream()
            .map(each -> new Wording(document).remark(costs, each).message())
            .toList();
    assertTrue(
        savings.contains(absence + " the cost is 2.50 instead of 5.00 (proven)"),
        savings.toString());
  }

  private static DspDocument parse(String model) {
    return DspDocument.parse("system S timeUnit us\n" + model);
  }

  private static Conflict conflict(DspDocument document) {
    return assertInstanceOf(Conflict.class, Reference.explain(document));
  }
}
