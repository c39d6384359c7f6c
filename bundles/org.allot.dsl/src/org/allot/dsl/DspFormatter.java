package org.allot.dsl;

import java.util.Optional;
import org.allot.dsl.printing.Layout;
import org.allot.dsl.syntax.Screening;
import org.allot.dsl.syntax.SyntaxErrors;
import org.allot.dsl.syntax.TextParser;
import org.eclipse.xtext.parser.IParseResult;

/** Lays a text out in the house style. Only white space changes. */
public final class DspFormatter {
  private DspFormatter() {}

  /** Empty for a text with a syntax error or past a limit: {@link DspDocument#parse} says which. */
  public static Optional<String> format(String text) {
    if (!Screening.refusals(text).isEmpty()) {
      return Optional.empty();
    }
    IParseResult parsed = TextParser.parse(text);
    return SyntaxErrors.of(parsed).isEmpty()
        ? Optional.of(Layout.of(parsed.getRootNode()))
        : Optional.empty();
  }
}
