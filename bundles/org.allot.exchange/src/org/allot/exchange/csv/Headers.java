package org.allot.exchange.csv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.draft.Origin;
import org.allot.exchange.draft.Wording;

/** Gives the columns their meanings: those that the user has assigned, else their headers'. */
final class Headers {
  private static final int LONGEST_HEADER = 200;
  private static final Pattern SIZE = Pattern.compile("(.*[ _-])?(XS|M|L|XL)");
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
    List<Column> columns = read(row, knownTypes);
    List<String> types = typesTakenForUnits(columns);
    return types.isEmpty()
        ? columns
        : read(row, Stream.concat(knownTypes.stream(), types.stream()).toList());
  }

  private List<Column> read(Row row, List<String> types) {
    return IntStream.range(0, row.cells().size())
        .mapToObj(index -> read(index, row.cell(index), types))
        .toList();
  }

  /** What shows only side by side: "WCET [M4]" and "WCET [M7]", or "WCET S" and "WCET L". */
  private static List<String> typesTakenForUnits(List<Column> columns) {
    List<Column> wcets = columns.stream().filter(column -> column.role() == Role.WCET).toList();

    List<String> bracketed =
        wcets.stream()
            .filter(column -> wcets.size() > 1 && column.type().isEmpty())
            .flatMap(column -> Arrays.stream(column.unit().split(", ")))
            .filter(word -> !word.isEmpty() && !Units.looksLikeOne(word))
            .toList();
    boolean hasSizes =
        Stream.concat(
                bracketed.stream(),
                wcets.stream().filter(column -> column.unit().isEmpty()).map(Column::type))
            .anyMatch(SIZE.asMatchPredicate());
    return Stream.concat(bracketed.stream(), hasSizes ? Stream.of("S") : Stream.empty()).toList();
  }

  void markUsed(List<Column> columns) {
    columns.forEach(column -> unused.removeIf(name -> names(name, column)));
  }

  /** The columns that the user has given a meaning and that no table has. */
  Set<String> unused() {
    return unused;
  }

  private Column read(int index, String header, List<String> types) {
    Column found =
        header.length() > LONGEST_HEADER
            ? new Column(index, header, Role.UNKNOWN, "", "", false)
            : new HeaderText(types).recognize(index, header);
    for (Assignment given : assignments) {
      if (names(given.column(), found)) {
        // With the type named, "WCET S" is no longer in seconds.
        String unit =
            given.unit().isEmpty() && !found.unit().equalsIgnoreCase(given.type())
                ? found.unit()
                : given.unit();
        return new Column(index, header, given.role(), unit, given.type(), true);
      }
    }
    return found;
  }

  private static boolean names(String name, Column column) {
    return name.matches("\\d+")
        ? name.equals(String.valueOf(column.index() + 1))
        : name.equalsIgnoreCase(column.header());
  }

  static String group(Matcher matcher, int group) {
    return Optional.ofNullable(matcher.group(group)).orElse("");
  }
}
