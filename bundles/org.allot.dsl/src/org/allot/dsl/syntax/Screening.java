package org.allot.dsl.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.allot.dsl.io.TextFile;
import org.allot.dsl.text.Diagnostic;
import org.allot.dsl.text.Region;
import org.allot.model.validation.Issue;
import org.allot.timing.problem.Limits;

/**
 * Refuses a large text before it is parsed, if it is past a limit or has a syntax error. A parse
 * tree takes some fifty times the memory of its text; this takes next to none.
 */
public final class Screening {
  /** A shorter text is cheap to parse, whatever it holds. */
  private static final int LARGE = 2 << 20;

  private static final List<Map.Entry<String, Integer>> LIMITS =
      List.of(
          Map.entry("task", Limits.MAX_TASKS),
          Map.entry("message", Limits.MAX_MESSAGES),
          Map.entry("frame", Limits.MAX_FRAMES));

  private Screening() {}

  /** None if the text is worth parsing. */
  public static List<Diagnostic> refusals(String text) {
    Optional<String> excess = TextFile.excess("The text", text.length());
    if (excess.isPresent()) {
      return limit(excess.get());
    }
    if (text.length() < LARGE) {
      return List.of();
    }
    SyntaxCheck check = new SyntaxCheck(text, new Locator(text));
    List<Diagnostic> errors = check.run();
    for (Map.Entry<String, Integer> limit : LIMITS) {
      int count = check.declarations(limit.getKey());
      if (count > limit.getValue()) {
        return limit(
            String.format(
                Locale.ROOT,
                "The model has %,d %ss; the limit is %,d",
                count,
                limit.getKey(),
                limit.getValue()));
      }
    }
    return errors;
  }

  private static List<Diagnostic> limit(String message) {
    return List.of(new Diagnostic(Issue.LIMIT, message, new Region(0, 0, 1, 1), List.of()));
  }
}
