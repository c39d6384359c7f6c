package org.allot.importers.csv;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.allot.importers.draft.ImportException;
import org.allot.importers.draft.Origin;
import org.allot.importers.draft.Wording;

/** Finds the meaning, the unit and the ECU type in a column's header. */
final class Headers {
  private static final int LONGEST_HEADER = 200;
  private static final Pattern BRACKETS = Pattern.compile("\\[([^\\[\\]]*)]|\\(([^()]*)\\)");
  private static final Pattern LAST_WORD =
      Pattern.compile("(.+?)(?:[ _]in)?[ _/,:.-]+(\\p{L}+)", Pattern.CASE_INSENSITIVE);
  private static final Pattern LAST_HUMP = Pattern.compile("(.*?\\p{Ll})(?:In)?(\\p{Lu}\\p{Ll}+)");
  private static final Pattern TYPED_WCET =
      Pattern.compile(
          "(?i)(?:wcet|exec(?:ution)?[ _]?time|laufzeit)(?:[ _](?:on|for)(?=[ _]))?(.+)|(.+?)wcet");
  private static final Pattern ASSIGNMENT =
      Pattern.compile(
          "(?i)(.+)=\\s*(name|period|deadline|memory|ignore|wcet)\\s*(?:(?<=wcet):\\s*([^\\[]*[^\\[\\s]))?\\s*(?:\\[(.+)])?");

  private record Assignment(String column, Role role, String type, String unit) {}

  private final List<Assignment> assignments = new ArrayList<>();
  private final Set<String> unused = new LinkedHashSet<>();
  private final List<String> knownTypes;

  /** A header that is the name of a known ECU type stands for the WCET on it. */
  Headers(List<String> options, List<String> knownTypes, Origin origin) {
    this.knownTypes = knownTypes;
    for (String option : options) {
      Matcher parts = ASSIGNMENT.matcher(Rows.tidy(option));
      if (!parts.matches()) {
        throw new ImportException(
            origin,
            "--column takes HEADER=MEANING, where MEANING is name, period, deadline, wcet, wcet:TYPE,"
                + " memory or ignore, not "
                + Wording.quote(option));
      }
      Role role = Role.valueOf(parts.group(2).toUpperCase(Locale.ROOT));
      String column = parts.group(1).strip();
      assignments.add(new Assignment(column, role, group(parts, 3), group(parts, 4)));
      unused.add(column);
    }
  }

  List<Column> read(Row row) {
    return IntStream.range(0, row.cells().size())
        .mapToObj(index -> read(index, row.cell(index)))
        .toList();
  }

  void markUsed(List<Column> columns) {
    columns.forEach(column -> unused.removeIf(name -> names(name, column)));
  }

  /** The columns that the user has given a meaning and that no table has. */
  Set<String> unused() {
    return unused;
  }

  private Column read(int index, String header) {
    Column found =
        header.length() > LONGEST_HEADER
            ? new Column(index, header, Role.UNKNOWN, "", "", false)
            : recognize(index, header);
    for (Assignment given : assignments) {
      if (names(given.column(), found)) {
        String unit = given.unit().isEmpty() ? found.unit() : given.unit();
        return new Column(index, header, given.role(), unit, given.type(), true);
      }
    }
    return found;
  }

  private static boolean names(String name, Column column) {
    return name.equalsIgnoreCase(column.header())
        || name.equals(String.valueOf(column.index() + 1));
  }

  private Column recognize(int index, String header) {
    Label label = splitUnit(header);
    Role role = Role.of(label.text());
    String type = "";
    Matcher typed = TYPED_WCET.matcher(label.text());
    if (role == Role.UNKNOWN && typed.matches()) {
      role = Role.WCET;
      type = trim(group(typed, 1) + group(typed, 2));
      type = type.equalsIgnoreCase("max") ? "" : type;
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

  private static String group(Matcher matcher, int group) {
    return Optional.ofNullable(matcher.group(group)).orElse("");
  }
}
