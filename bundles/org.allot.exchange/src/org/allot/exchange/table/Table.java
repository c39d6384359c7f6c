package org.allot.exchange.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.allot.exchange.draft.Origin;
import org.allot.exchange.grid.CellText;
import org.allot.exchange.grid.Row;

/**
 * A header and the rows below it.
 *
 * @param comments the rows that are commented out
 */
record Table(
    char separator, Origin origin, List<Column> columns, List<Row> rows, List<Row> comments) {
  private static final Pattern TOTAL =
      Pattern.compile("(grand|sub)?(totals?|sum|summe|gesamt|合計|計)(utili[sz]ation|load)?");

  /** Whether a row with this label may be a sum of the others. */
  static boolean isTotal(String label) {
    return TOTAL.matcher(Role.key(label)).matches();
  }

  /** Empty while a column that every such table needs is not known. */
  Optional<TableKind> kind() {
    return TableKind.of(columns);
  }

  List<Column> all(Role role) {
    return columns.stream().filter(column -> column.role() == role).toList();
  }

  /** Gives one column another meaning. */
  Table with(Column changed) {
    List<Column> others = new ArrayList<>(columns);
    others.set(changed.index(), changed);
    return new Table(separator, origin, others, rows, comments);
  }

  /** The column that gives each row's unit for this one: the next, unless the only one leads. */
  Optional<Column> unitsOf(Column times) {
    List<Column> units = all(Role.UNIT);
    boolean leads =
        units.size() == 1
            && columns.stream()
                .limit(units.get(0).index())
                .noneMatch(column -> column.role().isMeasured());
    return units.stream().filter(unit -> leads || unit.index() > times.index()).findFirst();
  }

  /** The cells that are not blank. */
  List<String> values(Column column) {
    return rows.stream().map(column::in).filter(cell -> !CellText.isBlank(cell)).toList();
  }

  /** The column with this meaning. The user's choice wins; else two are one too many. */
  Optional<Column> single(Role role, Faults faults) {
    List<Column> found = all(role);
    List<Column> assigned = found.stream().filter(Column::isAssigned).toList();
    List<Column> candidates = assigned.isEmpty() ? found : assigned;
    if (candidates.size() > 1) {
      faults.add(origin, ambiguity(candidates.get(0), candidates.get(1), role.word()));
    }
    return candidates.stream().findFirst();
  }

  /** The column that most surely names the rows. */
  Optional<Column> names() {
    return all(Role.NAME).stream()
        .min(
            Comparator.comparingInt(
                column -> column.isAssigned() ? -2 : Role.NAME.rank(column.header())));
  }

  /** Offers both ways out, since dropping the wrong column would go unnoticed. */
  static String ambiguity(Column one, Column other, String meaning) {
    boolean areNamesakes = one.header().equalsIgnoreCase(other.header());
    return "Both "
        + one
        + " and "
        + other
        + " could be the "
        + meaning
        + "; drop the one that is not, with "
        + (areNamesakes
            ? "--column "
                + (one.index() + 1)
                + "=ignore or --column "
                + (other.index() + 1)
                + "=ignore"
            : one.option("ignore") + " or " + other.option("ignore"));
  }
}
