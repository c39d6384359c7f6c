package org.allot.dsl.ide;

import java.util.Optional;
import org.allot.dsl.DspDocument;
import org.allot.dsl.text.Region;
import org.allot.model.Elements;
import org.allot.model.dsp.Named;
import org.allot.model.dsp.SystemModel;
import org.allot.model.translation.Translation;

/** Plain text about the name or keyword under the pointer. */
public record Hover(Span span, String text) {
  private static final int MAX_EXCERPT = 200;

  public static Optional<Hover> at(DspDocument document, Symbols symbols, int offset) {
    return symbols
        .at(offset)
        .map(found -> new Hover(found.span(), describe(document, found)))
        .or(() -> keyword(document.text(), offset));
  }

  private static String describe(DspDocument document, Symbols.Occurrence found) {
    Named target = found.target();
    return excerpt(document, target)
        + document
            .translation()
            .flatMap(source -> results(document, source, found.span()))
            .flatMap(
                results -> results.about(target).map(text -> "\n" + results.scope() + ": " + text))
            .orElse("");
  }

  /** A name within an allocation is asked about in that allocation. */
  private static Optional<Results> results(DspDocument document, Translation source, Span name) {
    return source.allocations().stream()
        .filter(stored -> Span.of(document.region(stored.element())).touches(name.offset()))
        .findFirst()
        .map(stored -> Results.of(source, stored))
        .or(() -> Results.preferred(source));
  }

  /** The declaration on one line, without comments. */
  private static String excerpt(DspDocument document, Named target) {
    if (target instanceof SystemModel || target instanceof org.allot.model.dsp.Allocation) {
      return Elements.describe(target);
    }
    Region region = document.region(target);
    StringBuilder line = new StringBuilder();
    int end = 0;
    for (Lexeme token : Scanner.scan(document.text().substring(region.offset(), region.end()))) {
      if (line.length() > MAX_EXCERPT) {
        return line + " \u2026";
      } else if (token.kind() != Lexeme.Kind.COMMENT) {
        line.append(token.start() > end ? " " : "").append(token.text());
        end = token.end();
      }
    }
    return line.toString();
  }

  private static Optional<Hover> keyword(String text, int offset) {
    return Scanner.scan(text).stream()
        .filter(token -> token.touches(offset) && token.is(token.text()))
        .flatMap(
            token ->
                Keywords.help(token.text())
                    .map(help -> new Hover(Span.between(token.start(), token.end()), help))
                    .stream())
        .findFirst();
  }
}
