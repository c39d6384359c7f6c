package org.allot.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.allot.dsl.ide.Lexeme;
import org.allot.dsl.ide.Lines;
import org.allot.dsl.ide.Scanner;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;

/** Semantic tokens, so that a client needs no grammar of its own. */
final class Highlighting {
  /** Those that the client knows. */
  private final List<String> types;

  Highlighting(ClientFeatures features) {
    types =
        Stream.of(Lexeme.Kind.values())
            .map(Highlighting::type)
            .filter(features.tokenTypes()::contains)
            .toList();
  }

  SemanticTokensLegend legend() {
    return new SemanticTokensLegend(types, List.of());
  }

  private static String type(Lexeme.Kind kind) {
    return switch (kind) {
      case DECLARATION -> "keyword";
      case KEYWORD -> "property";
      case DEFINITION -> "class";
      case NAME -> "variable";
      case TEXT -> "string";
      case NUMBER -> "number";
      case COMMENT -> "comment";
      case SYMBOL -> "operator";
    };
  }

  SemanticTokens of(OpenText open) {
    List<Integer> data = new ArrayList<>();
    Position previous = new Position(0, 0);
    for (Lexeme token : Scanner.scan(open.text())) {
      int type = types.indexOf(type(token.kind()));
      // Not every client takes a token that spans lines.
      int start = 0;
      while (type >= 0 && start < token.text().length()) {
        int end = Lines.end(token.text(), start);
        if (end > start) {
          Position at = open.position(token.start() + start);
          int lines = at.getLine() - previous.getLine();
          int column = at.getCharacter() - (lines == 0 ? previous.getCharacter() : 0);
          data.addAll(List.of(lines, column, end - start, type, 0));
          previous = at;
        }
        start = end + 1;
      }
    }
    return new SemanticTokens(data);
  }
}
