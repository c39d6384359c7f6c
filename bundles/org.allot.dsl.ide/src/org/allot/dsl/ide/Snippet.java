package org.allot.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Text to insert.
 *
 * @param fields the parts that the user is to overtype, in order
 */
public record Snippet(String text, List<Span> fields) {
  private static final Pattern FIELD = Pattern.compile("\\[(.*?)]");

  static Snippet plain(String text) {
    return new Snippet(text, List.of());
  }

  /** From a pattern that has its fields in square brackets. */
  static Snippet of(String pattern) {
    List<Span> fields = new ArrayList<>();
    Matcher field = FIELD.matcher(pattern);
    while (field.find()) {
      fields.add(new Span(field.start() - 2 * fields.size(), field.group(1).length()));
    }
    return new Snippet(field.replaceAll("$1"), List.copyOf(fields));
  }
}
