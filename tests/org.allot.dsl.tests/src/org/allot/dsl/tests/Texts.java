package org.allot.dsl.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import org.allot.dsl.DspDocument;
import org.allot.dsl.DspLanguage;
import org.allot.dsl.io.TextFile;
import org.allot.dsl.printing.ModelPrinter;
import org.allot.dsl.text.Region;
import org.allot.model.dsp.SystemModel;
import org.allot.timing.problem.Problem;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.IGrammarAccess;

/** Texts to test with, and what tests ask about them. */
final class Texts {
  private static final Pattern PIECE =
      Pattern.compile(
          "/\\*(?s:.*?)\\*/|//[^\r\n]*|\"(?:\\\\.|[^\"\\\\])*\"|0[xX]\\w+|\\d+(?:\\.\\d+)?"
              + "|[\\p{L}_][\\p{L}\\d_]*|->|\\.\\.|[^\\s\u00a0]");

  private Texts() {}

  /** A valid model that uses the whole language. */
  static String everything() {
    return fixture("format-2.dsp");
  }

  static String fixture(String name) {
    return read(Path.of("fixtures", name));
  }

  static Set<String> keywords() {
    return GrammarUtil.getAllKeywords(
        DspLanguage.injector().getInstance(IGrammarAccess.class).getGrammar());
  }

  static String read(Path file) {
    try {
      return TextFile.read(file).text();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static SystemModel model(String text) {
    DspDocument document = DspDocument.parse(text);
    assertFalse(document.hasSyntaxErrors(), () -> document.diagnostics() + "\n" + text);
    return document.model().orElseThrow();
  }

  static Problem problem(String text) {
    DspDocument document = DspDocument.parse(text);
    return document.problem().orElseThrow(() -> new AssertionError(document.diagnostics() + text));
  }

  /** What a model says, in the house style and without comments. */
  static String meaning(SystemModel model) {
    return ModelPrinter.print(EcoreUtil.copy(model));
  }

  static String at(String text, Region region) {
    return text.substring(region.offset(), region.end());
  }

  /** Tokens and comments, found without the lexer under test. */
  static List<String> pieces(String text) {
    return PIECE
        .matcher(text)
        .results()
        .map(found -> found.group().replace('\u00a0', ' ').strip())
        .toList();
  }

  static List<String> comments(String text) {
    return pieces(text).stream().filter(piece -> piece.startsWith("/")).sorted().toList();
  }

  /** The same tokens with white space and numbered comments at random between them. */
  static String scattered(String text, SplittableRandom random) {
    String lineEnd = pick(List.of("\n", "\n", "\r\n", "\r"), random);
    List<String> spaces = List.of("\n", "\n\n\n", "\n\t", "   ", "\u00a0", " \n  ");
    double odd = random.nextDouble(0.02, 0.5);
    StringBuilder out = new StringBuilder();
    List<String> tokens = new ArrayList<>(pieces(text));
    tokens.removeIf(piece -> piece.startsWith("/"));
    tokens.add("");
    for (String token : tokens) {
      while (random.nextDouble() < odd) {
        int mark = out.length();
        List<String> comments =
            List.of("// " + mark + " }\n", "/* " + mark + " */", "/* " + mark + "\n task */");
        out.append(pick(random.nextBoolean() ? spaces : comments, random));
      }
      boolean mayTouch = token.matches("|[,:{}]") && random.nextBoolean();
      out.append(mayTouch || out.toString().endsWith("\n") ? "" : " ").append(token);
    }
    return out.toString().replace("\n", lineEnd);
  }

  static <T> T pick(List<T> items, SplittableRandom random) {
    return items.get(random.nextInt(items.size()));
  }
}
