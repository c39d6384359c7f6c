package org.allot.dsl.printing;

import java.util.ArrayList;
import java.util.List;

/**
 * What stands between two tokens.
 *
 * @param space the white space after the last comment
 */
record Gap(List<Comment> comments, String space) {
  static final Gap NONE = new Gap(List.of(), "");

  /** A comment with the white space before it. */
  record Comment(String space, String text) {
    boolean startsLine() {
      return breaks(space) > 0;
    }

    @Override
    public String toString() {
      return space + text;
    }
  }

  /** The number of line ends in white space. */
  static int breaks(String space) {
    int count = 0;
    for (int i = 0; i < space.length(); i++) {
      if (space.charAt(i) == '\n' || space.charAt(i) == '\r' && !space.startsWith("\n", i + 1)) {
        count++;
      }
    }
    return count;
  }

  /** What follows the last line end in white space. */
  static String indent(String space) {
    return space.substring(Math.max(space.lastIndexOf('\n'), space.lastIndexOf('\r')) + 1);
  }

  boolean hasBreak() {
    return breaks(space) > 0 || comments.stream().anyMatch(Comment::startsLine);
  }

  /** The white space before the first comment, or all if there is none. */
  String leadingSpace() {
    return comments.isEmpty() ? space : comments.get(0).space();
  }

  Gap withLeadingSpace(String leading) {
    if (comments.isEmpty()) {
      return new Gap(comments, leading);
    }
    List<Comment> changed = new ArrayList<>(comments);
    changed.set(0, new Comment(leading, comments.get(0).text()));
    return new Gap(changed, space);
  }

  /** The comments up to the first line end. */
  List<Comment> onFirstLine() {
    return comments.stream().takeWhile(comment -> !comment.startsLine()).toList();
  }

  Gap withoutFirst(int count) {
    return new Gap(comments.subList(count, comments.size()), space);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    comments.forEach(text::append);
    return text.append(space).toString();
  }
}
