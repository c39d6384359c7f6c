package org.allot.exchange.table;

import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.allot.exchange.draft.Phrases;
import org.allot.exchange.grid.Row;

/** Hands out a table's columns, and then says what is left out of the import. */
final class UsedColumns {
  /** Headers that state something which can make a task late. */
  private static final Pattern OF_TIMING =
      Pattern.compile(
          ".*(jitter|(?<![bc])lock|blocking|blocked|mutex|semaphor|shared|resource|suspen|preced|predecessor|successor|depend|affinit|pinned|burst|overhead|preempt|latency|delay|deadline|period|arrival|activations|criticalsec|contextswitch|threshold|cooperativ|instances|replica|multiplicity|exclu).*");

  private static final Set<Role> TIMING_ROLES =
      EnumSet.of(
          Role.DEADLINE,
          Role.JITTER,
          Role.BLOCKING,
          Role.SECTION,
          Role.CHAIN,
          Role.CHAIN_DEADLINE,
          Role.MEMBERS,
          Role.TRANSMISSION,
          Role.RECEIVER,
          Role.COUNT,
          Role.PERIOD);

  private final Table table;
  private final TableContext context;
  private final Set<Column> used = new LinkedHashSet<>();

  UsedColumns(Table table, TableContext context) {
    this.table = table;
    this.context = context;
  }

  Optional<Column> take(Role role) {
    return take(table.single(role, context.faults()));
  }

  Optional<Column> take(Optional<Column> column) {
    column.ifPresent(used::add);
    return column;
  }

  List<Column> take(List<Column> columns) {
    used.addAll(columns);
    return columns;
  }

  /** Columns that mean nothing to such a table. */
  void pass(Role... roles) {
    Stream.of(roles).forEach(role -> used.addAll(table.all(role)));
  }

  /** For the columns that were taken so far. */
  Cells cells() {
    return new Cells(
        table, used.stream().filter(column -> column.role().isMeasured()).toList(), context);
  }

  void reportRest() {
    table.columns().stream()
        .filter(column -> !used.contains(column) && !table.values(column).isEmpty())
        .forEach(this::report);
    for (Row row : table.comments()) {
      if (row.cells().stream().anyMatch(CellValue::isOne)) {
        context
            .notes()
            .warn(
                row.origin(),
                "This row is commented out, so it is left out: " + Phrases.list(row.filledCells()));
      }
    }
  }

  private void report(Column column) {
    String dropped = "The " + column + " is not imported";
    String cure = "; if it has no bearing on timing, say " + column.option("ignore");
    if (EnumSet.of(Role.IGNORE, Role.NAME, Role.WCET).contains(column.role())) {
      context.notes().remark(table.origin(), dropped);
    } else if ((TIMING_ROLES.contains(column.role()) || OF_TIMING.matcher(column.key()).matches())
        && !table.values(column).stream().allMatch(CellValue::isZero)) {
      context.notes().caveat(table.origin(), dropped + cure);
    } else {
      context.notes().warn(table.origin(), dropped + cure);
    }
  }
}
