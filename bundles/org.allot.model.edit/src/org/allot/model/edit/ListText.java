package org.allot.model.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.allot.model.dsp.Named;

/** Lists of names and values in one line. Double quotes protect a name that holds a separator. */
public final class ListText {
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[,:\"]|->|^\\s|\\s$");

  private ListText() {}

  public static String of(Named element) {
    String name = element.getName();
    return NEEDS_QUOTES.matcher(name).find()
        ? '"' + name.replace("\\", "\\\\").replace("\"", "\\\"") + '"'
        : name;
  }

  /** The name that a spelling stands for. */
  public static String name(String spelling) {
    String text = spelling.strip();
    return text.length() > 1 && text.startsWith("\"") && text.endsWith("\"")
        ? text.substring(1, text.length() - 1).replaceAll("\\\\(.)", "$1")
        : text;
  }

  /** The parts between the separators that stand outside quotes; none for a blank text. */
  public static List<String> split(String text, String separator) {
    List<String> parts = new ArrayList<>();
    boolean quoted = false;
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      if (quoted && text.charAt(i) == '\\') {
        i++;
      } else if (text.charAt(i) == '"') {
        quoted = !quoted;
      } else if (!quoted && text.startsWith(separator, i)) {
        parts.add(text.substring(start, i).strip());
        start = i + separator.length();
      }
    }
    if (!text.isBlank()) {
      parts.add(text.substring(start).strip());
    }
    return parts;
  }
}
