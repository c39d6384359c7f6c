package org.allot.dsl.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.EnumSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.allot.dsl.DspDocument;
import org.allot.dsl.text.Diagnostic;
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
  static Stream<List<String>> cases() {
    return Stream.of(Texts.fixture("rules.txt").split("(\r?\n){2}"))
        .map(block -> block.lines().toList());
  }

  private static String side(List<String> example, String group) {
    String text = example.get(1).replaceAll("\\[(.*?)\\|(.*?)]", group).replace("\\n", "\n");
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
