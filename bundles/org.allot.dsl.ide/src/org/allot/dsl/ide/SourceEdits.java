package org.allot.dsl.ide;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.allot.dsl.DspFormatter;
import org.allot.dsl.text.TextEdit;

/** Commands that rewrite text. Their edits are small, so that carets and markers stay in place. */
public final class SourceEdits {
  private static final String COMMENT = "//";

  private SourceEdits() {}

  /** Empty for a text with a syntax error. */
  public static Optional<List<TextEdit>> format(String text) {
    return DspFormatter.format(text).map(formatted -> spacing(text, formatted));
  }

  private static List<TextEdit> spacing(String before, String after) {
    List<TextEdit> edits = new ArrayList<>();
    int i = 0;
    int j = 0;
    while (true) {
      int nextI = skipSpace(before, i);
      int nextJ = skipSpace(after, j);
      String space = after.substring(j, nextJ);
      if (!space.equals(before.substring(i, nextI))) {
        edits.add(new TextEdit(i, nextI - i, space));
      }
      if (nextI == before.length() && nextJ == after.length()) {
        return edits;
      } else if (!before.regionMatches(nextI, after, nextJ, 1)) {
        return List.of(TextEdit.between(before, after));
      }
      i = nextI + 1;
      j = nextJ + 1;
    }
  }

  private static int skipSpace(String text, int start) {
    int end = start;
    while (end < text.length() && Scanner.isSpace(text.charAt(end))) {
      end++;
    }
    return end;
  }

  /** Comments the selected lines out, or in if all are comments. Blank lines stay as they are. */
  public static List<TextEdit> toggleComment(String text, Span selection) {
    List<Integer> starts = new ArrayList<>();
    int line = Lines.start(text, selection.offset());
    int indentation = Integer.MAX_VALUE;
    do {
      int first = line + Lines.indentation(text, line).length();
      int end = Lines.end(text, line);
      if (first < end) {
        starts.add(first);
        indentation = Math.min(indentation, first - line);
      }
      line = end + (text.startsWith("\r\n", end) ? 2 : 1);
    } while (line < selection.end());
    boolean commented = starts.stream().allMatch(first -> text.startsWith(COMMENT, first));
    int column = indentation;
    return starts.stream()
        .map(
            first ->
                commented
                    ? new TextEdit(
                        first,
                        COMMENT.length() + (text.startsWith(COMMENT + " ", first) ? 1 : 0),
                        "")
                    : new TextEdit(Lines.start(text, first) + column, 0, COMMENT + " "))
        .toList();
  }

  /** The blocks and block comments that span lines, each from its first character to its last. */
  public static List<Span> foldable(String text) {
    List<Span> spans = new ArrayList<>();
    Deque<Integer> open = new ArrayDeque<>();
    for (Lexeme token : Scanner.scan(text)) {
      if (token.kind() == Lexeme.Kind.DECLARATION) {
        open.clear();
      } else if (token.is("{")) {
        open.push(token.start());
      } else if (token.is("}") && !open.isEmpty()) {
        spans.add(Span.between(open.pop(), token.end()));
      } else if (token.text().startsWith("/*")) {
        spans.add(Span.between(token.start(), token.end()));
      }
    }
    spans.removeIf(span -> text.substring(span.offset(), span.end()).lines().limit(2).count() < 2);
    spans.sort(Comparator.comparingInt(Span::offset));
    return spans;
  }
}
