package org.allot.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.allot.dsl.DspDocument;
import org.allot.dsl.DspLanguage;
import org.allot.dsl.services.DspGrammarAccess;
import org.allot.dsl.text.TextEdit;
import org.allot.model.dsp.Declaration;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

  /** The fixture uses the whole language, and here its names are spelt like keywords. */
  @ParameterizedTest
  @ValueSource(strings = {"task", "on", "frame", "ecu", "send", "M"})
  void agreesWithTheParser(String keyword) throws IOException {
    DspDocument original = DspDocument.parse(Sample.everything());
    String text =
        tokens(original).stream()
            .map(leaf -> isName(kind(leaf)) ? keyword : leaf.getText())
            .collect(Collectors.joining(" "))
            .replace(" . ", ".");
    DspDocument document = DspDocument.parse(text);
    assertFalse(document.hasSyntaxErrors(), () -> document.diagnostics() + text);
    Map<Integer, Lexeme.Kind> scanned = new HashMap<>();
    Scanner.scan(text)
        .forEach(
            token ->
                IntStream.range(token.start(), token.end())
                    .forEach(at -> scanned.put(at, token.kind())));
    for (ILeafNode leaf : tokens(document)) {
      assertEquals(
          kind(leaf), scanned.get(leaf.getOffset()), () -> text.substring(0, leaf.getEndOffset()));
    }
  }

  private static List<ILeafNode> tokens(DspDocument document) {
    List<ILeafNode> tokens = new ArrayList<>();
    NodeModelUtils.getNode(document.model().orElseThrow()).getLeafNodes().forEach(tokens::add);
    tokens.removeIf(ILeafNode::isHidden);
    return tokens;
  }

  private static boolean isName(Lexeme.Kind kind) {
    return kind == Lexeme.Kind.NAME || kind == Lexeme.Kind.DEFINITION;
  }

  private static Lexeme.Kind kind(ILeafNode leaf) {
    EObject element = leaf.getGrammarElement();
    AbstractRule rule = GrammarUtil.containingRule(element);
    if (rule.getName().equals("Name")) {
      return leaf.getParent().getGrammarElement() instanceof CrossReference
          ? Lexeme.Kind.NAME
          : Lexeme.Kind.DEFINITION;
    } else if (rule.getName().equals("Text")) {
      return Lexeme.Kind.TEXT;
    } else if (rule instanceof ParserRule parsed && GrammarUtil.isDatatypeRule(parsed)) {
      return Lexeme.Kind.NUMBER;
    } else if (!Character.isLetter(leaf.getText().charAt(0))) {
      return Lexeme.Kind.SYMBOL;
    }
    boolean starts =
        rule.getName().equals("SystemModel")
            || leaf.getSemanticElement() instanceof Declaration declared
                && NodeModelUtils.getNode(declared).getOffset() == leaf.getOffset();
    return starts ? Lexeme.Kind.DECLARATION : Lexeme.Kind.KEYWORD;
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
      String sample = round % 2 == 0 ? Sample.TEXT : Sample.VEHICLE;
      int from = random.nextInt(sample.length());
      int to = Math.min(sample.length(), from + random.nextInt(30));
      String text =
          new TextEdit(
                  from, to - from, List.of("", "\"", "/*", "}", "{", "task ", ":").get(round % 7))
              .applyTo(sample);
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
