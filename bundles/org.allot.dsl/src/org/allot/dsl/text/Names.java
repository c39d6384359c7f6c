package org.allot.dsl.text;

import java.util.regex.Pattern;

/** Between a name and its spelling in the text. */
public final class Names {
  /** The grammar's terminal fragment of that name. */
  private static final String LETTER =
      "a-zA-Z_\\u00b5\\u00c0-\\u00d6\\u00d8-\\u00f6\\u00f8-\\u167f\\u1681-\\u1fff\\u3040-\\ud7ff";

  private static final Pattern PLAIN = Pattern.compile("[" + LETTER + "][0-9" + LETTER + "]*+");
  private static final Pattern ESCAPE = Pattern.compile("\\\\([\"\\\\])");

  private Names() {}

  /**
   * A name as it is written, in double quotes where it needs them. No name has a line break or
   * another control character but the tab: each becomes a space.
   */
  public static String quote(String name) {
    return PLAIN.matcher(name).matches() ? name : inQuotes(name);
  }

  /** A text in double quotes, whether it needs them or not, as a caveat is written. */
  public static String inQuotes(String text) {
    String printable = text.replaceAll("[\\p{Cc}&&[^\\t]]", " ");
    return '"' + printable.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  /** Whether a character can stand in a name without quotes, if not at its start. */
  public static boolean isPart(char c) {
    return PLAIN.matcher("_" + c).matches();
  }

  /** The name that a token spells. A backslash escapes a double quote or a backslash only. */
  public static String unquote(String token) {
    return token.length() >= 2 && token.startsWith("\"") && token.endsWith("\"")
        ? ESCAPE.matcher(token.substring(1, token.length() - 1)).replaceAll("$1")
        : token;
  }
}
