package org.allot.dsl.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.EnumSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.allot.dsl.Diagnostic;
import org.allot.dsl.DspDocument;
import org.allot.model.validation.Issue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each rule on a pair of models that differ in one place, written as [breaks it|obeys it]. */
class RulesTest {
  private static final String HARDWARE =
      """
      system S
      ecuType Small { cost 1 memory 100 }
      ecuType Large { cost 2 memory 200 }
      subsystem Front { maxEcus 2 ecu Camera : Small }
      subsystem Rear { maxEcus 1 }
      task A { period 10ms wcet 4ms }
      task B { period 20ms wcet 9ms }
      """;

  /** Code, text, marked part and message. A text that starts with "system" stands alone. */
  private static final String CASES =
      """
      syntax
      task T { [perod|period] 10 wcet 1 }
      perod
      Unexpected 'perod'; did you mean 'period'?

      repeated-entry
      task T { period 10 wcet 1 [wcet Small: 2|] }
      wcet
      'wcet' is given twice in task T, first in line 8

      unknown-reference
      task T { period 10 wcet 1 on [Frnot|Front] }
      Frnot
      There is no subsystem or existing ECU named Frnot; did you mean Front?

      unknown-reference
      bus can N message M from A to B { transmission 1 } together A, [M|B]
      M
      M is a message, not a task

      bad-name
      task [" "|"-"] { period 10 wcet 1 }
      " "
      The name of this task is empty

      duplicate-name
      bus can N message [A|Front] from A to B { transmission 1 }
      A
      There is already a task named A

      duplicate-name
      subsystem [Camera|Small] { maxEcus 1 }
      Camera
      There is already an ECU named Camera

      duplicate-name
      ecuType [Small|small] { cost 3 }
      Small
      There is already an ECU type named Small

      duplicate-name
      chain C { path A deadline 1s } chain [C|A] { path B deadline 1s }
      C
      There is already a chain named C

      listed-twice
      apart A, [A|B]
      A
      A is listed twice

      listed-twice
      task T { period 10 wcet Small: 1, [Small|Large]: 2 }
      Small
      Small is listed twice

      listed-twice
      subsystem X { maxEcus 1 count Small 0..1 count [Small|Large] 0..1 }
      Small
      X already has a count for Small

      listed-twice
      bus tdma N { slots 4 slotLength 9 } message M from A to B { transmission 1 slots 2, [2|3] }
      2
      Slot 2 is listed twice

      missing
      task T { [|period 10] wcet 1 }
      T
      Task T has no period

      missing
      task T { period 10 [|wcet 1] }
      T
      Task T has no wcet

      missing
      ecuType X { [|cost 0] }
      X
      ECU type X has no cost

      missing
      bus can N message M from A to B { [|transmission 1] }
      M
      Message M has no transmission

      missing
      chain C { [|path A] deadline 1s }
      C
      Chain C has no path

      missing
      chain C { path A [|deadline 1s] }
      C
      Chain C has no deadline

      missing
      bus tdma N { [|slots 1] slotLength 1 }
      N
      Bus N has no slots

      missing
      bus tdma N { slots 1 [|slotLength 1] }
      N
      Bus N has no slotLength

      missing
      system S subsystem F { ecu E } [|ecuType K { cost 1 }]
      S
      The model has no ECU type; add one such as 'ecuType Small { cost 10 }'

      missing
      system S ecuType K { cost 1 } task T { period 1 wcet 1 } [|subsystem F { maxEcus 1 }]
      S
      The model has no subsystem; add one such as 'subsystem Main { maxEcus 4 }'

      limit
      ecuType X { cost [10000000001|10000000000] }
      10000000001
      A cost lies between 0 and 10,000,000,000

      limit
      task T { period [10000000000001|10000000s] wcet 1 }
      10000000000001
      10000000000001 is too long; the limit with timeUnit us is 10000000 s

      limit
      ecuType X { cost 1 memory [16385GiB|16384GiB] }
      16385GiB
      16385GiB is too much memory; the limit is 16384GiB

      limit
      bus tdma N { slots [10001|10000] slotLength 1 }
      10001
      A bus has between 1 and 10,000 slots

      limit
      subsystem X { maxEcus [2147483647|19997] }
      X
      The model has 2,147,483,650 possible ECUs up to here; the limit is 20,000

      out-of-range
      task T { period 10 wcet [0ms|1] }
      0ms
      A time must be above zero

      out-of-range
      bus tdma N { slots [0|1] slotLength 1 }
      0
      A bus has between 1 and 10,000 slots

      out-of-range
      subsystem X { maxEcus [1|2] ecu X1 ecu X2 }
      1
      maxEcus includes the existing ECUs, so it must be at least 2

      out-of-range
      subsystem X { maxEcus 2 count Small [2|1]..1 }
      2
      The least count must lie between 0 and the most, 1

      time-too-fine
      task T { period 10 wcet [1500ns|2000ns] }
      1500ns
      1500ns is no whole multiple of timeUnit us; write 2us, or declare timeUnit ns and give bare \
      times their unit

      time-too-fine
      task T { period [10.5|10.5ms] wcet 1 }
      10.5
      10.5 is no whole multiple of timeUnit us; write 10us, or add the unit that you mean

      fractional-bytes
      ecuType X { cost 1 memory [0.1KiB|0.1kB] }
      0.1KiB
      0.1KiB is 102.4 bytes; write a whole number of bytes

      deadline-above-period
      task T { period 1ms deadline [1001|1000] wcet 1 }
      1001
      The deadline of T, 1001us, is above its period, 1ms

      deadline-above-period
      bus can N message M from A to B { transmission 1 deadline [11ms|10ms] }
      11ms
      The deadline of M, 11ms, is above its sender's period, 10ms

      second-bus
      bus can N [bus tokenRing R|]
      R
      A model has at most one bus, and this one has N

      sender-receives
      bus can N message M from A to B[, A|] { transmission 1 }
      A
      A sends M, so it cannot receive it too

      slot-out-of-range
      bus tdma N { slots 4 slotLength 9 } message M from A to B { transmission 1 slots [5|4] }
      5
      There is no slot 5; the bus has slots 1 to 4

      slot-out-of-range
      bus tdma N { slots 4 slotLength 9 } message M from A to B { transmission 1 notSlots [0|1] }
      0
      There is no slot 0; the bus has slots 1 to 4

      slot-claimed-twice
      bus tdma N { slots 4 slotLength 9 } message M from A to B { transmission 1 slots 2 } \
      message L from B to A { transmission 1 [slots|notSlots] 2 }
      2
      Slot 2 is already reserved for M

      slot-claimed-twice
      bus tdma N { slots 4 slotLength 9 } \
      message M from A to B { transmission 1 notSlots [2|3] slots 2 }
      2
      Slot 2 is already reserved for M

      broken-path
      bus can N message M from A to B { transmission 1 } chain C { path A -> [|M ->] B deadline 1s }
      B
      The path needs a message between A and B

      broken-path
      bus can N message M from A to B { transmission 1 } chain C { path A -> M [|-> B] deadline 1s }
      M
      A path starts and ends with a task, but M is a message

      broken-path
      bus can N message M from A to B { transmission 1 } \
      chain C { path [B|A] -> M -> B deadline 1s }
      M
      B does not send M

      broken-path
      bus can N message M from A to B { transmission 1 } \
      chain C { path A -> M -> [A|B] deadline 1s }
      A
      A does not receive M

      no-type-can-run
      task T { period 10 deadline 5 wcet [6|5] }
      T
      No ECU type can run T: every WCET is above its deadline, 5 us

      no-type-can-run
      task T { period 10 wcet 1 memory [201|200] }
      T
      No ECU type can run T: those that are fast enough have too little memory

      no-type-can-run
      task T { period 10 wcet Large: 1 on [Camera|Front] }
      Camera
      No type that Camera may get can run T

      no-place
      task T { period 10 wcet 1 on Front notOn [Front|Camera] }
      Front
      T must run on Front, but its notOn forbids that

      no-place
      task T { period 10 wcet 1 notOn Rear, [Front|Camera] }
      Rear, Front
      notOn leaves no ECU for T

      together-conflict
      task F { period 10 wcet 1 on Camera } task R { period 10 wcet 1 on [Rear|Front] } \
      together F, A together B, R together A, B
      B
      A and B must be together, but on, notOn and together confine the first to Front and the \
      second to Rear

      apart-conflict
      task T { period 10 wcet 1 } together A, T [together T, B|] apart A, B
      B
      A and B must be apart, but together puts them in one subsystem

      apart-conflict
      task F { period 10 wcet 1 on Front } task G { period 10 wcet 1 notOn [Rear|Camera] } \
      together A, F apart A, G
      G
      A and G must be apart, but both are confined to Front

      apart-conflict
      task T { period 10 wcet 1 } apart A, B[, T|]
      apart A, B, T
      3 tasks apart need as many subsystems with an ECU, but the model has 2

      count-conflict
      subsystem X { maxEcus [2|3] count Small 1..1 count Large 2..2 }
      X
      The counts of X add up to at least 3, but its maxEcus is 2

      count-conflict
      subsystem X { ecu X1 : Small ecu X2 : [Small|Small, Large] count Small 0..1 }
      count Small 0..1
      2 of the ECUs of X can only have the type Small

      count-conflict
      subsystem X { maxEcus [1|2] ecu X1 : Small count Large 1..1 }
      count Large 1..1
      At most 0 of the ECUs of X can have the type Large

      count-conflict
      subsystem X { ecu X1 : Small count Small 0..[0|1] }
      X1
      The counts of X rule out every type of X1

      stale-reference
      allocation Z { ecu Camera in Front : Small { A, B[, Gone|] } }
      Gone
      There is no task named Gone

      allocation-name-clash
      allocation Z { ecu Camera in Front : Small { A, B } ecu [Front|Rear1] in Rear : Small }
      Front
      There is already a subsystem named Front

      allocation-name-clash
      allocation Z { ecu Camera in Front : Small { A, B } ecu [Camera|Rear1] in Rear : Small }
      Camera
      Allocation Z already has an ECU named Camera

      rule-broken
      allocation Z { ecu Camera in Front : Small { [B, A|A, B] } }
      A
      A responds after 13 ms, deadline 10 ms (3 ms late) in allocation Z

      partial-allocation
      allocation Z { ecu Camera in Front : Small { A[|, B] } }
      Z
      Allocation Z is partial: B is on no ECU

      wcet-above-deadline
      task T { period 10 wcet Small: [11|10], Large: 5 }
      11
      Small cannot run T: the WCET, 11 us, is above the deadline, 10 us

      no-bus
      [|bus can N] message M from A to B { transmission 1 }
      M
      The model has no bus, so every message keeps its sender and receivers in one subsystem

      message-stays-local
      bus tdma N { slots 4 slotLength 9 } message M from A to B { transmission [10|9] }
      10
      M takes longer than a slot, 9 us, so it must stay within one subsystem

      ambiguous-number
      task T { period [10.000|10000] wcet 1 }
      10.000
      10.000 counts as 10; for thousands write 10000

      no-effect
      bus can N message M from A to B { transmission 1 [slots 7|] }
      7
      slots counts only on a tdma bus

      no-effect
      subsystem X { maxEcus 2 ecu X1 } task T { period 10 wcet 1 on X notOn X1[, X1|] }
      X1
      X1 is listed twice

      no-effect
      subsystem X { maxEcus 2 count Small 0..[3|2] }
      3
      3 is more than maxEcus of X, 2

      no-effect
      subsystem X { [|maxEcus 1] }
      X
      Subsystem X can hold no ECU; give it maxEcus or an existing ecu
      """;

  static Stream<List<String>> cases() {
    return Stream.of(CASES.split("\n\n")).map(block -> block.lines().toList());
  }

  private static String side(List<String> example, String group) {
    String text = example.get(1).replaceAll("\\[(.*?)\\|(.*?)]", group);
    return text.startsWith("system") ? text : HARDWARE + text;
  }

  @ParameterizedTest
  @MethodSource("cases")
  void breakingTheRuleGivesOneMessage(List<String> example) {
    String text = side(example, "$1");
    DspDocument document = DspDocument.parse(text);
    assertEquals(
        List.of(List.of(example.get(0), example.get(2), example.get(3))),
        document.diagnostics().stream()
            .map(one -> List.of(one.issue().code(), Texts.at(text, one.region()), one.message()))
            .toList());
    assertEquals(document.has(Issue.Kind.INVALID), document.problem().isEmpty());
  }

  @ParameterizedTest
  @MethodSource("cases")
  void obeyingItGivesNone(List<String> example) {
    assertEquals(List.of(), DspDocument.parse(side(example, "$2")).diagnostics());
  }

  @Test
  void everyIssueHasACase() {
    assertEquals(
        EnumSet.allOf(Issue.class),
        cases().map(one -> Issue.ofCode(one.get(0)).orElseThrow()).collect(Collectors.toSet()));
  }

  @Test
  void anErrorAndAWarningPrintAsCompilersDo() {
    String text = HARDWARE.replace("\n", "\r\n") + "\ttogether A\r\n  apart A, Z";
    assertEquals(
        List.of(
            "8:2: warning: A group of one task has no effect",
            "9:12: error: There is no task named Z"),
        DspDocument.parse(text).diagnostics().stream().map(Diagnostic::toString).toList());
  }
}
