package org.allot.lsp;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.allot.dsl.DspDocument;
import org.allot.dsl.ide.Lines;
import org.allot.dsl.ide.Span;
import org.allot.dsl.ide.Symbols;
import org.allot.model.dsp.Named;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;

/** A client's text, with the way between its offsets and the protocol's positions. */
final class OpenText {
  private final DspDocument document;
  private final int[] lineStarts;
  private @Nullable Symbols symbols;

  OpenText(String text) {
    document = DspDocument.parse(text);
    lineStarts =
        IntStream.concat(
                IntStream.of(0),
                Pattern.compile("\r\n|\r|\n")
                    .matcher(text)
                    .results()
                    .mapToInt(lineBreak -> lineBreak.end()))
            .toArray();
  }

  DspDocument document() {
    return document;
  }

  String text() {
    return document.text();
  }

  Symbols symbols() {
    Symbols known = symbols;
    if (known == null) {
      known = new Symbols(document);
      symbols = known;
    }
    return known;
  }

  /** A position past the end of its line or of the text means that end. */
  int offset(Position position) {
    if (position.getLine() >= lineStarts.length) {
      return text().length();
    }
    int start = lineStarts[Math.max(0, position.getLine())];
    return start + Math.min(Math.max(0, position.getCharacter()), Lines.end(text(), start) - start);
  }

  Position position(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    int line = found >= 0 ? found : -found - 2;
    return new Position(line, offset - lineStarts[line]);
  }

  Position endOfLine(int line) {
    return position(Lines.end(text(), lineStarts[line]));
  }

  Range range(Span span) {
    return new Range(position(span.offset()), position(span.end()));
  }

  List<TextEdit> edits(List<org.allot.dsl.text.TextEdit> edits) {
    return edits.stream()
        .map(
            edit -> new TextEdit(range(new Span(edit.offset(), edit.length())), edit.replacement()))
        .toList();
  }

  Optional<Named> target(Position position) {
    return symbols().at(offset(position)).map(Symbols.Occurrence::target);
  }

  List<Range> uses(Position position) {
    return target(position).map(symbols()::uses).orElse(List.of()).stream()
        .map(this::range)
        .toList();
  }
}
