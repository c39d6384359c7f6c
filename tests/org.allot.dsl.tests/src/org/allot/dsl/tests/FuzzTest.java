package org.allot.dsl.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import org.allot.dsl.DspDocument;
import org.allot.dsl.DspFormatter;
import org.allot.dsl.printing.ModelPrinter;
import org.allot.dsl.text.Diagnostic;
import org.allot.dsl.text.Region;
import org.allot.model.validation.Issue;
import org.junit.jupiter.api.Test;

/** Damaged texts give messages, never an exception, and no tool takes anything out of them. */
class FuzzTest {
  private static final Pattern JARGON =
      Pattern.compile(
          "RULE_|EOF|mismatched|viable|extraneous|Exception|\\bnull\\b|not valid here|is no model");

  private static final List<String> ODDITIES =
      List.of(
          "0",
          "1",
          "7",
          "2147483647",
          "99999999999999999999",
          "0.0001",
          "1,5",
          "-",
          ".",
          "\"",
          "\"\"",
          "/*",
          "*/",
          "//",
          "\\",
          "\0",
          "\uffff",
          "\ud83d",
          "\ufeff",
          "\r",
          "can",
          "{ }");

  @Test
  void changedTokens() {
    List<String> original = Texts.pieces(Texts.everything());
    int problems = 0;
    for (int seed = 0; seed < 1500; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      List<String> pieces = new ArrayList<>(original);
      for (int changes = random.nextInt(1, 4); changes > 0; changes--) {
        int at = random.nextInt(pieces.size());
        switch (random.nextInt(8)) {
          case 0 -> pieces.remove(at);
          case 1 -> pieces.add(at, Texts.pick(original, random));
          case 2 -> pieces.set(at, Texts.pick(ODDITIES, random));
          case 3 -> pieces.subList(at, Math.min(pieces.size(), at + random.nextInt(20))).clear();
          default -> pieces.set(at, alike(pieces.get(at), original, random));
        }
      }
      problems += check(String.join(seed % 2 == 0 ? "\n" : " ", pieces).replace("order", "\n"));
    }
    assertTrue(problems > 100, "only " + problems + " texts got as far as a problem");
  }

  /** A number for a number and a word for a word, which often gets past the parser. */
  private static String alike(String piece, List<String> original, SplittableRandom random) {
    if (piece.matches("[0-9.]+")) {
      return ODDITIES.get(random.nextInt(6));
    }
    List<String> names = original.stream().filter(word -> word.matches("\\p{Lu}.*")).toList();
    return piece.matches("[\\p{Lu}\"].*") ? Texts.pick(names, random) : piece;
  }

  @Test
  void changedCharacters() {
    String original = Texts.everything();
    for (int seed = 0; seed < 500; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      StringBuilder text = new StringBuilder(original);
      for (int changes = random.nextInt(1, 10); changes > 0; changes--) {
        char other = (char) random.nextInt(random.nextBoolean() ? 128 : 1 << 16);
        text.setCharAt(random.nextInt(text.length()), other);
      }
      check(text.substring(0, seed % 3 == 0 ? random.nextInt(text.length()) : text.length()));
    }
  }

  /** Returns 1 if the text states a problem. */
  private static int check(String text) {
    DspDocument document = DspDocument.parse(text);
    assertEquals(text, document.text());
    for (Diagnostic found : document.diagnostics()) {
      assertFalse(JARGON.matcher(found.message()).find(), () -> found + "\n" + text);
      assertEquals(1, found.message().lines().count(), found::toString);
      Region region = found.region();
      assertTrue(region.offset() >= 0 && region.length() >= 0 && region.end() <= text.length());
    }
    assertEquals(document.has(Issue.Kind.INVALID), document.problem().isEmpty(), text);
    assertEquals(document.hasSyntaxErrors(), DspFormatter.format(text).isEmpty(), text);
    if (!document.hasSyntaxErrors()) {
      assertEquals(text, ModelPrinter.print(document.model().orElseThrow()));
    }
    document.problem().ifPresent(Preconditions::check);
    return document.problem().isPresent() ? 1 : 0;
  }
}
