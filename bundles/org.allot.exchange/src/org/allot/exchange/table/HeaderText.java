package org.allot.exchange.table;

import static org.allot.exchange.table.Headers.group;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.allot.exchange.grid.CellText;

/** Finds the meaning, the unit and the ECU type in one header, given the names of known types. */
record HeaderText(List<String> knownTypes) {
  private static final Pattern BRACKETS = Pattern.compile("\\[([^\\[\\]]*)]|\\(([^()]*)\\)");
  private static final Pattern LAST_WORD =
      Pattern.compile("(.+?)(?:[ _]in)?[ _/,:.-]+(\\p{L}+)", Pattern.CASE_INSENSITIVE);
  private static final Pattern LAST_HUMP = Pattern.compile("(.*?\\p{Ll})(?:In)?(\\p{Lu}\\p{Ll}+)");
  private static final Pattern TYPED_WCET =
      Pattern.compile(
          "(?i)(?:wcet|exec(?:ution)?[ _]?time|laufzeit|実行時間|c(?=_))(?:[ _](?:on|for)(?=[ _]))?(.+)|(.+?)wcet");
  private static final Pattern WORST = Pattern.compile("(?i)max|maximum|wc|worst[ _-]?case|c_?i");

  private static final Pattern CYCLES = Pattern.compile("(?i)(cpu |clock |max )?cycles ?");

  /** These stay what they are even beside an ECU type of the same name. */
  private static final Set<Role> NEVER_TYPES =
      Set.of(
          Role.NAME,
          Role.PERIOD,
          Role.DEADLINE,
          Role.WCET,
          Role.MEMORY,
          Role.JITTER,
          Role.ECU,
          Role.CORE);

  Column recognize(int index, String header) {
    Label label = splitUnit(CellText.narrow(header));
    if (CYCLES.matcher(label.text() + " " + label.unit()).matches()) {
      return new Column(index, header, Role.WCET, "cycles", "", false);
    }
    Role role = Role.of(label.text());
    if (role == Role.RATE && Units.hertz(label.text()).isPresent()) {
      return new Column(index, header, role, label.text(), "", false);
    }
    String type = "";
    Matcher typed = TYPED_WCET.matcher(label.text());
    if (role == Role.UNKNOWN && typed.matches()) {
      role = Role.WCET;
      type = trim(group(typed, 1) + group(typed, 2));
      boolean isSymbol = header.contains("(C)") && type.equals("C") && !isKnownType(type);
      type = isSymbol || WORST.matcher(type).matches() ? "" : type;
    } else if (isKnownType(label.text()) && !NEVER_TYPES.contains(role)) {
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
        if (!isKnownType(word)
            && (square && !word.contains("=")
                || word.equals("B") && Role.of(header.substring(0, brackets.start())) != Role.WCET
                || Units.looksLikeOne(word))) {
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
