package org.allot.dsl.printing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.allot.dsl.printing.Gap.Comment;
import org.allot.dsl.printing.ModelToken.Key;
import org.allot.dsl.printing.OriginalText.Written;

/**
 * Hands every comment and line break of a text to a token that is still in the changed model. A
 * comment at the end of a line belongs to the token before it, any other to the token after it;
 * that of a deleted token goes to the last surviving token before it.
 */
final class Survivors {
  /**
   * A token that stays.
   *
   * @param after comments to write where the line ends
   */
  record Survivor(Written written, Gap before, List<Comment> after) {}

  private final Map<Key, Survivor> survivors = new HashMap<>();
  private final String lineEnd;
  private final Gap tail;

  private List<Comment> after = new ArrayList<>();
  private String indent = "";
  private boolean lineSurvives = true;
  private boolean blankLineOwed;

  Survivors(OriginalText source, Set<Key> kept) {
    lineEnd = source.lineEnd();
    for (Written written : source.tokens()) {
      Gap gap = written.before();
      if (!survivors.isEmpty() && gap.hasBreak()) {
        gap = endLine(gap);
        lineSurvives = false;
        indent = Gap.indent(Gap.breaks(gap.space()) > 0 ? gap.space() : gap.leadingSpace());
      }
      if (kept.contains(written.token().key())) {
        keep(written, gap);
      } else {
        gap.comments().forEach(this::orphan);
        written.inner().forEach(this::orphan);
        blankLineOwed |= Gap.breaks(gap.space()) > 1;
      }
    }
    // Comments at the end stay before what is appended.
    Gap last = source.tail();
    last.comments().forEach(this::orphan);
    tail = new Gap(List.of(), last.space());
  }

  Optional<Survivor> get(Key key) {
    return Optional.ofNullable(survivors.get(key));
  }

  /** The white space at the end of the text. */
  Gap tail() {
    return tail;
  }

  private Gap endLine(Gap gap) {
    List<Comment> trailing = gap.onFirstLine();
    trailing.forEach(this::orphan);
    return gap.withoutFirst(trailing.size());
  }

  private void orphan(Comment comment) {
    if (comment.startsLine() || lineSurvives) {
      after.add(comment);
    } else {
      after.add(new Comment(lineEnd.repeat(blankLineOwed ? 2 : 1) + indent, comment.text()));
      blankLineOwed = false;
    }
  }

  private void keep(Written written, Gap gap) {
    Gap before = gap;
    boolean closes = written.token().text().equals("}");
    if (!lineSurvives && !before.hasBreak() && !closes) {
      before = before.withLeadingSpace(lineEnd + indent);
    }
    if (blankLineOwed && Gap.breaks(before.leadingSpace()) == 1 && !closes) {
      before = before.withLeadingSpace(lineEnd + before.leadingSpace());
    }
    after = new ArrayList<>();
    survivors.put(written.token().key(), new Survivor(written, before, after));
    lineSurvives = true;
    blankLineOwed = false;
  }
}
