package org.allot.dsl.text;

/** Replaces a stretch of a text. */
public record TextEdit(int offset, int length, String replacement) {
  /** The shortest edit from one text to another that splits no CRLF and no surrogate pair. */
  public static TextEdit between(String before, String after) {
    int shorter = Math.min(before.length(), after.length());
    int head = 0;
    while (head < shorter && before.charAt(head) == after.charAt(head)) {
      head++;
    }
    if (splitsPair(before, head) || splitsPair(after, head)) {
      head--;
    }
    int tail = 0;
    while (head + tail < shorter
        && before.charAt(before.length() - tail - 1) == after.charAt(after.length() - tail - 1)) {
      tail++;
    }
    if (splitsPair(before, before.length() - tail) || splitsPair(after, after.length() - tail)) {
      tail--;
    }
    return new TextEdit(
        head, before.length() - head - tail, after.substring(head, after.length() - tail));
  }

  private static boolean splitsPair(String text, int offset) {
    return offset > 0
        && offset < text.length()
        && (text.startsWith("\r\n", offset - 1)
            || Character.isSurrogatePair(text.charAt(offset - 1), text.charAt(offset)));
  }

  public String applyTo(String text) {
    return text.substring(0, offset) + replacement + text.substring(offset + length);
  }
}
