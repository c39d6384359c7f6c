package org.allot.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.allot.dsl.DspDocument;
import org.allot.dsl.DspLanguage;
import org.allot.dsl.TextEdit;
import org.allot.dsl.services.DspGrammarAccess;
import org.eclipse.xtext.GrammarUtil;
import org.junit.jupiter.api.Test;

class ScannerTest {
  @Test
  void knowsEveryKeywordOfTheGrammar() {
    for (String word :
        GrammarUtil.getAllKeywords(
            DspLanguage.injector().getInstance(DspGrammarAccess.class).getGrammar())) {
      assertTrue(
          !Character.isLetter(word.charAt(0))
              || Keywords.UNITS.contains(word)
              || Keywords.help(word).isPresent(),
          word);
    }
  }

  @Test
  void tellsKeywordsFromNamesThatAreSpeltAlike() {
    assertEquals(
        "DECLARATION DEFINITION SYMBOL KEYWORD NAME SYMBOL NUMBER NUMBER KEYWORD NAME SYMBOL COMMENT",
        Scanner.scan("task count { wcet task: 1.5 s on \"a\\\" //\" } /* open").stream()
            .map(token -> token.kind().name())
            .collect(Collectors.joining(" ")));
  }

  /** An editor asks about every half-typed text. */
  @Test
  void noServiceFailsOnADamagedText() {
    Random random = new Random(4);
    for (int round = 0; round < 150; round++) {
      int from = random.nextInt(Sample.TEXT.length());
      int to = Math.min(Sample.TEXT.length(), from + random.nextInt(30));
      String text =
          new TextEdit(
                  from, to - from, List.of("", "\"", "/*", "}", "{", "task ", ":").get(round % 7))
              .applyTo(Sample.TEXT);
      DspDocument document = DspDocument.parse(text);
      Completion.at(text, from).forEach(proposal -> assertEquals(from, proposal.replaced().end()));
      Hover.at(document, new Symbols(document), from)
          .ifPresent(hover -> assertTrue(hover.span().touches(from)));
      OutlineNode.of(document)
          .forEach(node -> assertTrue(node.whole().touches(node.name().offset())));
      SourceEdits.foldable(text).forEach(span -> assertTrue(span.end() <= text.length()));
      Hint.of(document).forEach(hint -> assertFalse(hint.text().isEmpty()));
      document
          .diagnostics()
          .forEach(
              found ->
                  QuickFix.of(document, found)
                      .forEach(fix -> assertNotEquals(text, Sample.apply(text, fix.edits()))));
    }
  }
}
