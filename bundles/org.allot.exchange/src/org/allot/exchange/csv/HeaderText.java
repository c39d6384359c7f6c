package org.allot.exchange.csv;

import static org.allot.exchange.csv.Headers.group;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the meaning, the unit and the ECU type in one header, given the names of known types. */
record HeaderText(List<String> knownTypes) {
  private static final Pattern BRACKETS = Pattern.compile("\\[([^\\[\\]]*)]|\\(([^()]*)\\)");
  private static final Pattern LAST_WORD =
      Pattern.compile("(.+?)(?:[ _]in)?[ _/,:.-]+(\\p{L}+)", Pattern.CASE_INSENSITIVE);
  private static final Pattern LAST_HUMP = Pattern.compile("(.*?\\p{Ll})(?:In)?(\\p{Lu}\\p{Ll}+)");
  private static final Pattern TYPED_WCET =
      Pattern.compile(
          "(?i)(?:wcet|exec(?:ution)?[ _]?time|laufzeit|c(?=_))(?:[ _](?:on|for)(?=[ _]))?(.+)|(.+?)wcet");
  private static final Pattern WORST = Pattern.compile("(?i)max|maximum|wc|worst[ _-]?case|c_?i");

  Column recognize(int index, String header) {
    Label label = splitUnit(header);
    Role role = Role.of(label.text());
    String type = "";
    Matcher typed = TYPED_WCET.matcher(label.text());
    if (role == Role.UNKNOWN && typed.matches()) {
      role = Role.WCET;
      type = trim(group(typed, 1) + group(typed, 2));
      boolean isSymbol = header.contains("(C)") && type.equals("C") && !isKnownType(type);
      type = isSymbol || WORST.matcher(type).matches() ? "" : type;
    } else if (role == Role.UNKNOWN && isKnownType(label.text())) {
      role = Role.WCET;
      type = label.text();
    }
    return new Column(index, header, role, label.unit(), type, false);
  }

  private record Label(String text, String unit) {}

  /**
   * What stands in square brackets is a unit even if it is none that we know, unless it is a type.
   */
  private Label splitUnit(String header) {
    StringBuilder text = new StringBuilder();
    List<String> units = new ArrayList<>();
    Matcher brackets = BRACKETS.matcher(header);
    while (brackets.find()) {
      boolean square = brackets.group(1) != null;
      StringBuilder kept = new StringBuilder(" ");
      for (String part : (group(brackets, 1) + group(brackets, 2)).split(", ")) {
        String word = part.strip().replaceFirst("(?i)^in ", "");
        if (!isKnownType(word) && (square || Units.looksLikeOne(word))) {
          units.add(word);
        } else {
          kept.append(word).append(' ');
        }
      }
      brackets.appendReplacement(text, Matcher.quoteReplacement(kept.toString()));
    }
    String rest = trim(brackets.appendTail(text).toString());
    if (units.isEmpty()) {
      for (Pattern suffix : List.of(LAST_WORD, LAST_HUMP)) {
        Matcher words = suffix.matcher(rest);
        if (words.matches() && Units.isWord(words.group(2)) && !isKnownType(words.group(2))) {
          return new Label(trim(words.group(1)), words.group(2));
        }
      }
    }
    return new Label(rest, String.join(", ", units));
  }

  private boolean isKnownType(String name) {
    return knownTypes.stream().anyMatch(name::equalsIgnoreCase);
  }

  private static String trim(String text) {
    return text.replaceAll("^[ _:@/,.-]+|[ _:@/,.-]+$", "").replaceAll(" +", " ");
  }
}
