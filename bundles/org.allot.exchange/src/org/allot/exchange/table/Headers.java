package org.allot.exchange.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.draft.Origin;
import org.allot.exchange.draft.Phrases;
import org.allot.exchange.grid.CellText;
import org.allot.exchange.grid.Row;

/** Gives the columns their meanings: those that the user has assigned, else their headers'. */
final class Headers {
  private static final int LONGEST_HEADER = 200;
  private static final Pattern SIZE = Pattern.compile("(.*[ _-])?(XS|M|L|XL)");
  private static final Pattern ASSIGNMENT =
      Pattern.compile(
          "(?i)(.+)=\\s*([a-z-]+)\\s*(?:(?<=wcet):\\s*([^\\[]*[^\\[\\s]))?\\s*(?:\\[(.+)])?");
  private static final Map<String, Role> MEANINGS = new LinkedHashMap<>();

  static {
    EnumSet.complementOf(EnumSet.of(Role.UNKNOWN)).forEach(role -> MEANINGS.put(role.word(), role));
  }

  private record Assignment(String column, Role role, String type, String unit) {}

  private final List<Assignment> assignments = new ArrayList<>();
  private final Set<String> unused = new LinkedHashSet<>();
  private final List<String> knownTypes;

  /** A header that is the name of a known ECU type stands for the WCET on it. */
  Headers(List<String> options, List<String> knownTypes, Origin origin) {
    this.knownTypes = knownTypes;
    for (String option : options) {
      Matcher parts = ASSIGNMENT.matcher(CellText.tidy(option));
      String meaning = parts.matches() ? parts.group(2).toLowerCase(Locale.ROOT) : "";
      Role role = MEANINGS.getOrDefault(meaning, Role.UNKNOWN);
      if (role == Role.UNKNOWN) {
        throw new ImportException(
            origin,
            "--column takes HEADER=MEANING, not "
                + Phrases.quote(option)
                + "; the meanings are wcet:TYPE, "
                + String.join(", ", MEANINGS.keySet()));
      }
      String column = parts.group(1).strip();
      assignments.add(new Assignment(column, role, group(parts, 3), group(parts, 4)));
      unused.add(column);
    }
  }

  List<Column> read(Row row) {
    return read(row, assignments);
  }

  /** As if the user had named no column by its number. */
  List<Column> readUnnumbered(Row row) {
    return read(
        row, assignments.stream().filter(given -> !given.column().matches("\\d+")).toList());
  }

  private List<Column> read(Row row, List<Assignment> given) {
    List<Column> columns = read(row, knownTypes, given);
    List<String> types = typesTakenForUnits(columns);
    return types.isEmpty()
        ? columns
        : read(row, Stream.concat(knownTypes.stream(), types.stream()).toList(), given);
  }

  private List<Column> read(Row row, List<String> types, List<Assignment> given) {
    return IntStream.range(0, row.cells().size())
        .mapToObj(index -> read(index, row.cell(index), types, given))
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

  private static Column read(
      int index, String header, List<String> types, List<Assignment> assignments) {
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
        : CellText.narrow(name).equalsIgnoreCase(CellText.narrow(column.header()));
  }

  static String group(Matcher matcher, int group) {
    return Optional.ofNullable(matcher.group(group)).orElse("");
  }
}
