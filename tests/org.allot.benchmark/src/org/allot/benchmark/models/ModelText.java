package org.allot.benchmark.models;

import java.util.Locale;

/** The text of a generated model, line by line. */
final class ModelText {
  private final StringBuilder text = new StringBuilder();

  void line(String format, Object... arguments) {
    text.append(String.format(Locale.ROOT, format, arguments)).append('\n');
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
