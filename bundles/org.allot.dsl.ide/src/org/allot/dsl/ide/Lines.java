package org.allot.dsl.ide;

/** The line around an offset, whatever ends it. */
public final class Lines {
  private Lines() {}

  static boolean isBreak(char c) {
    return c == '\n' || c == '\r';
  }

  public static int start(String text, int offset) {
    int start = offset;
    while (start > 0 && !isBreak(text.charAt(start - 1))) {
      start--;
    }
    return start;
  }

  /** Before the line's delimiter. */
  public static int end(String text, int offset) {
    int end = offset;
    while (end < text.length() && !isBreak(text.charAt(end))) {
      end++;
    }
    return end;
  }

  /** The white space that starts the line. */
  public static String indentation(String text, int offset) {
    String line = text.substring(start(text, offset), end(text, offset));
    return line.substring(0, line.length() - line.stripLeading().length());
  }

  /** The first line's delimiter. */
  public static String delimiter(String text) {
    int end = end(text, 0);
    return text.startsWith("\r\n", end) ? "\r\n" : text.startsWith("\r", end) ? "\r" : "\n";
  }
}
