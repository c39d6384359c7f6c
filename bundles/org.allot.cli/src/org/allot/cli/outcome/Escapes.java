package org.allot.cli.outcome;

/** Characters that output must not carry as they are. */
public final class Escapes {
  private Escapes() {}

  /** A file's name may hold line breaks and escape sequences, which a terminal would act on. */
  public static String printable(String text) {
    StringBuilder shown = new StringBuilder();
    for (char c : text.toCharArray()) {
      shown.append(Character.isISOControl(c) ? escape(c) : String.valueOf(c));
    }
    return shown.toString();
  }

  public static String escape(char c) {
    return "\\u" + Integer.toHexString(0x10000 | c).substring(1);
  }
}
