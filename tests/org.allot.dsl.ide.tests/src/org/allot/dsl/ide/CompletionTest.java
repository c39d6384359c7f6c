package org.allot.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.allot.dsl.DspDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletionTest {
  private static List<Proposal> proposals(String textWithCaret) {
    return Completion.at(textWithCaret.replace("|", ""), textWithCaret.indexOf('|'));
  }

  private static String labels(String textWithCaret) {
    return proposals(textWithCaret).stream()
        .filter(proposal -> !proposal.isTemplate())
        .map(Proposal::label)
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      textBlock =
          """
      ta|                                     = task
      task T { period 1ms | }                 = blocking deadline jitter let memory nonPreemptive notOn on priority section wcet
      task T { | period 1ms wcet 1 let }      = blocking deadline jitter memory nonPreemptive notOn on priority section
      task T { wcet | }                       = Small
      task T { on | }                         = Camera Front
      task T { period 10 w| }                 = wcet
      message M from pl|                      = Plan
      message M from Plan |                   = to
      apart Plan, |                           = Detect
      chain C { path Detect -> | }            = Lanes
      chain C { path Detect -> Lanes -> P| }  = Plan
      bus |                                   = can tdma tokenRing
      allocation A { | }                      = ecu send
      allocation A { ecu E in | }             = Front
      allocation A { ecu E in Front : Small { Plan, | } } = Detect
      task |                                  = ''
      // ta|                                  = ''
      """)
  void offersWhatMayStandThere(String line, String expected) {
    assertEquals(expected, sorted(Sample.TEXT + line));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      textBlock =
          """
      ecuType T { cost 1 | }                    = cores maxLoad memory scheduler speed
      ecuType T { scheduler | }                 = edf fixedPriority
      bus can B { bitRate 500k | }              = connects dataRate extended maxLoad
      bus tdma B { | }                          = connects slotLength slots
      bus can B { connects Mid, | }             = Front Rear
      frame F on |                              = Body Chassis
      frame F on Body { id 0x1F | }             = classic deadline extended jitter period size
      frame F on Body { id 0xde| }              = ''
      sameEcu Sense, |                          = Check Steer
      diff|                                     = differentCores differentEcus
      caveat "ta|"                              = ''
      allocation A { send Angle | }             = after ecu on send slots
      allocation A { send Angle on C| }         = Chassis
      allocation A { send Angle after | }       = Wheels
      allocation A { ecu E in Mid : Dual { Sense } { | } } = Check Steer
      """)
  void knowsCoresBusesAndFrames(String line, String expected) {
    assertEquals(expected, sorted(Sample.VEHICLE + line));
  }

  private static String sorted(String textWithCaret) {
    return Arrays.stream(labels(textWithCaret).split(" "))
        .sorted()
        .collect(Collectors.joining(" "));
  }

  @Test
  void offersEveryKeywordAndReferenceOfTheLanguageInItsPlace() throws IOException {
    String text = Sample.everything();
    Set<String> tried = new HashSet<>();
    String declaration = "";
    String keyword = "";
    for (Lexeme token : Scanner.scan(text)) {
      boolean isName = token.kind() == Lexeme.Kind.NAME;
      if (isName
          || token.kind() == Lexeme.Kind.DECLARATION
          || token.kind() == Lexeme.Kind.KEYWORD) {
        declaration = token.kind() == Lexeme.Kind.DECLARATION ? token.text() : declaration;
        keyword = isName ? keyword : token.text();
        if (tried.add(declaration + " " + keyword + " " + isName)) {
          String without = text.substring(0, token.start()) + "| " + text.substring(token.end());
          assertTrue(
              proposals(without).stream()
                  .anyMatch(one -> one.snippet().text().equals(token.text())),
              () -> text.substring(0, token.end()));
        }
      }
    }
    assertTrue(tried.size() > 80, tried::toString);
  }

  @Test
  void startsWithTheHeader() {
    assertEquals("system", labels("|"));
    assertEquals("timeUnit", labels("system S\nti|"));
  }

  @Test
  void anErrorElsewhereHidesNoName() {
    assertEquals("Late", labels("system S task { { ?\napart L|\ntask Late { period }"));
  }

  @Test
  void quotesANameThatNeedsIt() {
    assertEquals(
        "\"10ms task\"", proposals("system S task \"10ms task\" apart |").get(0).snippet().text());
  }

  @Test
  void templatesParseAndKeepTheLineEnds() {
    List<Proposal> templates = new ArrayList<>(proposals("system S\r\n|"));
    templates.addAll(proposals("|\r\n"));
    templates.removeIf(proposal -> !proposal.isTemplate());
    assertEquals(Templates.ALL.size(), templates.size());
    for (Proposal template : templates) {
      String text = template.snippet().text();
      assertFalse(
          DspDocument.parse(text.startsWith("system") ? text : "system S " + text)
              .hasSyntaxErrors(),
          text);
      assertFalse(text.replace("\r\n", "").contains("\n"), text);
    }
    assertEquals(
        new Snippet("a b cd", List.of(new Span(0, 1), new Span(4, 2))), Snippet.of("[a] b [cd]"));
  }
}
