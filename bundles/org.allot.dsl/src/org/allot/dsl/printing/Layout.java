package org.allot.dsl.printing;

import java.util.List;
import org.allot.dsl.printing.Gap.Comment;
import org.allot.dsl.printing.ModelToken.Role;
import org.allot.dsl.printing.OriginalText.Written;
import org.allot.model.dsp.Declaration;
import org.eclipse.xtext.nodemodel.ICompositeNode;

/**
 * The house style. A declaration starts a line. A block stands on that line or, if the user broke
 * it anywhere, has a line per entry. Single blank lines and breaks within a list are the user's.
 */
public final class Layout {
  static final String INDENT = "    ";

  private enum Break {
    ALWAYS,
    AS_WRITTEN,
    NEVER
  }

  private final StringBuilder out = new StringBuilder();
  private final List<Written> tokens;
  private final String lineEnd;
  private boolean inBlock;
  private boolean blockIsBroken;

  private Layout(OriginalText source) {
    tokens = source.tokens();
    lineEnd = source.lineEnd();
  }

  /** Formats a text without syntax errors. */
  public static String of(ICompositeNode root) {
    OriginalText source = new OriginalText(root);
    Layout layout = new Layout(source);
    for (int i = 0; i < source.tokens().size(); i++) {
      layout.write(i);
    }
    layout.writeComments(source.tail(), 0, 2);
    return layout.out.append(source.lineEnd()).toString();
  }

  private void write(int index) {
    Written written = tokens.get(index);
    ModelToken token = written.token();
    Gap gap = written.before();
    boolean opens = token.text().equals("{");
    boolean closes = token.text().equals("}");
    int depth =
        switch (token.role()) {
          case DECLARATION, CLOSE -> 0;
          case ENTRY -> 1;
          case TIGHT, PLAIN -> (inBlock ? 1 : 0) + (opens || closes ? 0 : 1);
        };
    Break wanted =
        switch (token.role()) {
          case DECLARATION -> Break.ALWAYS;
          case ENTRY, CLOSE -> blockIsBroken ? Break.ALWAYS : Break.NEVER;
          case TIGHT -> Break.NEVER;
          case PLAIN -> opens ? Break.NEVER : Break.AS_WRITTEN;
        };
    boolean mayFollowBlank = index == 0 || !tokens.get(index - 1).token().text().equals("{");
    writeComments(gap, closes ? depth + 1 : depth, mayFollowBlank ? 2 : 1);

    int breaks = Gap.breaks(gap.space());
    boolean commented = !gap.comments().isEmpty();
    boolean lineIsFresh = index == 0 || gap.comments().stream().anyMatch(Comment::startsLine);
    if (out.isEmpty()) {
      // The text starts with its first token.
      out.append(written.spelling());
      return;
    }
    if (breaks > 0 && (commented || wanted != Break.NEVER)
        || wanted == Break.ALWAYS && !lineIsFresh) {
      boolean blank = wanted == Break.ALWAYS && !closes && (mayFollowBlank || commented);
      newLine(breaks, blank ? 2 : 1, depth);
    } else if (token.role() != Role.TIGHT) {
      out.append(' ');
    }
    out.append(spelling(written));
    if (opens && token.owner() instanceof Declaration) {
      inBlock = true;
      blockIsBroken = isBroken(index);
    }
    inBlock &= token.role() != Role.CLOSE;
  }

  private boolean isBroken(int open) {
    for (int i = open + 1; ; i++) {
      if (tokens.get(i).before().hasBreak()) {
        return true;
      }
      if (tokens.get(i).token().role() == Role.CLOSE) {
        return false;
      }
    }
  }

  /** At most one space stands between a number and its unit. */
  private static String spelling(Written written) {
    boolean quantity = Character.isDigit(written.spelling().charAt(0));
    return quantity && written.inner().isEmpty()
        ? written.spelling().replaceAll("[^\\p{L}0-9.%]+", " ")
        : written.spelling();
  }

  /** A comment after a token keeps its distance, which may align it with others. */
  private void writeComments(Gap gap, int depth, int mostBreaksFirst) {
    int most = mostBreaksFirst;
    for (Comment comment : gap.comments()) {
      if (comment.startsLine() && !out.isEmpty()) {
        newLine(Gap.breaks(comment.space()), most, depth);
      } else if (!out.isEmpty()) {
        out.append(comment.space().isEmpty() ? " " : comment.space().replaceAll("[^\t]", " "));
      }
      out.append(comment.text().stripTrailing());
      most = 2;
    }
  }

  private void newLine(int breaks, int most, int depth) {
    out.append(lineEnd.repeat(Math.max(1, Math.min(breaks, most)))).append(INDENT.repeat(depth));
  }
}
