package org.allot.dsl.io;

import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A conflict that Git, Subversion or Mercurial has left in a text. Lines count from 1.
 *
 * @param offset of its first marker
 * @param length of that marker's line
 * @param lastLine the same as the first where only one marker is left
 */
public record MergeConflict(int offset, int length, int firstLine, int lastLine) {
  /** A spreadsheet that saved the file has put separators after a marker. */
  private static final Pattern MARKER = Pattern.compile("(?:<{7,}+|>{7,}+)(?:[ \t,;].*)?");

  private static final Pattern LINE = Pattern.compile("([^\r\n]*+)(?:\r\n?|\n|\\z)");

  /** The first one. A line of '=' alone is none, since people underline headings with it. */
  public static Optional<MergeConflict> find(String text) {
    return find(text, offset -> true);
  }

  /** The first one among the markers at whose offsets a test holds. */
  public static Optional<MergeConflict> find(String text, IntPredicate counts) {
    Optional<MergeConflict> open = Optional.empty();
    if (!text.contains("<<<<<<<") && !text.contains(">>>>>>>")) {
      return open;
    }
    Matcher line = LINE.matcher(text);
    Matcher marker = MARKER.matcher(text);
    for (int number = 1; line.find(); number++) {
      if (marker.region(line.start(), line.end(1)).matches() && counts.test(line.start())) {
        MergeConflict first =
            open.orElse(
                new MergeConflict(line.start(), line.end(1) - line.start(), number, number));
        if (text.charAt(line.start()) == '>') {
          return Optional.of(
              new MergeConflict(first.offset, first.length, first.firstLine, number));
        }
        open = Optional.of(first);
      }
    }
    return open;
  }

  /** A sentence for the user, without a full stop. */
  public String message() {
    return firstLine == lastLine
        ? "Line "
            + firstLine
            + " is a marker of an unresolved merge conflict; finish the merge and delete it"
        : "Lines "
            + firstLine
            + " to "
            + lastLine
            + " are an unresolved merge conflict; keep one side and delete the markers";
  }
}
