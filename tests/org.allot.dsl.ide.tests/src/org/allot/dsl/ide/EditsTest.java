package org.allot.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.allot.dsl.DspDocument;
import org.allot.dsl.DspFormatter;
import org.allot.dsl.text.TextEdit;
import org.allot.model.dsp.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EditsTest {
  private static String fix(String text, int which) {
    DspDocument document = DspDocument.parse(text);
    return Sample.apply(
        text, QuickFix.of(document, document.diagnostics().get(0)).get(which).edits());
  }

  private static Named target(Symbols symbols, String context) {
    return symbols.at(Sample.TEXT.indexOf(context)).orElseThrow().target();
  }

  @Test
  void mendsAMisspeltReferenceOrKeyword() {
    assertEquals(Sample.TEXT, fix(Sample.TEXT.replace("to Plan", "to Plna"), 0));
    assertEquals(Sample.TEXT, fix(Sample.TEXT.replace("period 20ms", "Period 20ms"), 0));
    assertEquals(Sample.TEXT.replace("3ms", "3.5ms"), fix(Sample.TEXT.replace("3ms", "3,5ms"), 0));
  }

  @Test
  void lowersADeadlineToThePeriod() {
    assertEquals(
        Sample.TEXT.replace("200 }", "200 deadline 10ms }"),
        fix(Sample.TEXT.replace("200 }", "200 deadline 30ms }"), 0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"system S", "system S\ntimeUnit us"})
  void roundsATimeUpOrRefinesTheUnitWithoutChangingBareTimes(String header) {
    String text = Sample.TEXT.replace("wcet 3ms", "wcet 2500ns");
    assertEquals(
        text.replace("system S", header).replace("2500ns", "3us"),
        fix(text.replace("system S", header), 0));
    assertEquals(
        text.replace("system S", "system S\ntimeUnit ns")
            .replace("2500 ", "2500us ")
            .replace("200 ", "200us "),
        fix(text.replace("system S", header), 1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      bus can B { bitRate 500 }                         | bus can B { bitRate 500k }
      ecuType K { cost 10.000 }                         | ecuType K { cost 10000 }
      frame F on B { id 2147483904 period 1s size 1 } @ | frame F on B { id 0x100 extended period 1s size 1 } @
      timeUnit ms frame F on B { id 1 period 5 size 1 } @ | timeUnit us frame F on B { id 1 period 5ms size 1 } @
      // WARNING: It is too optimistic                  | caveat "It is too optimistic"
      """)
  void writesWhatWasMeant(String before, String after) {
    String bus = "bus can B { bitRate 1M }";
    assertEquals(
        "system S " + after.replace("@", bus), fix("system S " + before.replace("@", bus), 0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Chassis", "Wheels", "Mid", "Check"})
  void renamesBusesFramesAndWhatTheyName(String name) {
    Symbols symbols = new Symbols(DspDocument.parse(Sample.VEHICLE));
    Named target = symbols.at(Sample.VEHICLE.lastIndexOf(name)).orElseThrow().target();
    assertEquals(
        Sample.VEHICLE.replace(name, "frame"),
        Sample.apply(Sample.VEHICLE, symbols.rename(target, "frame")));
    assertEquals(
        List.of("Wheels", "Check").contains(name), symbols.objection(target, "Angle").isPresent());
  }

  @Test
  void theOutlineHasEveryDeclaration() {
    DspDocument document = DspDocument.parse(Sample.VEHICLE);
    List<String> outline =
        OutlineNode.of(document).stream().map(node -> node.label() + ": " + node.detail()).toList();
    assertEquals(document.model().orElseThrow().getDeclarations().size(), outline.size());
    assertTrue(
        outline.containsAll(
            List.of(
                "reserve: 10%",
                "caveat: No watchdog", "Wheels: 0x1A0 on Chassis", "differentCores: Sense, Check")),
        outline::toString);
  }

  @Test
  void renamesEveryUseAndNoComment() {
    Symbols symbols = new Symbols(DspDocument.parse(Sample.TEXT));
    assertEquals(
        Sample.TEXT.replace("Detect", "\"See all\"").replace("// \"See all\"", "// Detect"),
        Sample.apply(Sample.TEXT, symbols.rename(target(symbols, "Detect ->"), "See all")));
    assertEquals(
        Sample.TEXT.replace("Camera", "Eye"),
        Sample.apply(Sample.TEXT, symbols.rename(target(symbols, "Camera in"), "Eye")));
  }

  @Test
  void refusesANameThatIsTakenOrATextThatIsBroken() {
    Symbols symbols = new Symbols(DspDocument.parse(Sample.TEXT));
    assertEquals(
        Optional.of("There is already message Lanes"),
        symbols.objection(target(symbols, "Plan"), "Lanes"));
    assertEquals(Optional.empty(), symbols.objection(target(symbols, "Plan"), "Front"));
    Symbols broken = new Symbols(DspDocument.parse(Sample.TEXT + "apart ?"));
    assertTrue(broken.objection(target(broken, "Plan"), "Other").isPresent());
  }

  @Test
  void formatsAsTheCommandLineDoesByEditsOfWhiteSpace() {
    String text = Sample.TEXT.replace(" { ", "{\u00a0\t").replace("\n", "\r\n");
    List<TextEdit> edits = SourceEdits.format(text).orElseThrow();
    assertEquals(DspFormatter.format(text).orElseThrow(), Sample.apply(text, edits));
    assertTrue(edits.stream().allMatch(edit -> edit.replacement().isBlank()));
    assertEquals(Optional.empty(), SourceEdits.format("system {"));
  }

  @Test
  void togglesCommentsThereAndBack() {
    String text = "  a\r\n\r\n    b\r\nc";
    String commented =
        Sample.apply(text, SourceEdits.toggleComment(text, Span.between(2, text.indexOf('c'))));
    assertEquals("  // a\r\n\r\n  //   b\r\nc", commented);
    assertEquals(
        text,
        Sample.apply(
            commented,
            SourceEdits.toggleComment(commented, Span.between(0, commented.indexOf('c')))));
  }
}
