package org.allot.exchange.csv;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.draft.Origin;

/** The header and the data of one file. */
record Table(Kind kind, char separator, Origin origin, List<Column> columns, List<Row> rows) {
  /** What the rows are, told by the columns. */
  enum Kind {
    TASKS(Role.PERIOD, Role.WCET),
    CHAINS(Role.CHAIN, Role.MEMBERS),
    SCHEDULERS(Role.SCHEDULER);

    private final Set<Role> required;

    Kind(Role... required) {
      this.required = Set.of(required);
    }

    static Optional<Kind> of(List<Column> columns) {
      Set<Role> roles = columns.stream().map(Column::role).collect(Collectors.toSet());
      boolean isAboutTasks = roles.contains(Role.PERIOD) || roles.contains(Role.WCET);
      boolean isNamed = roles.contains(Role.NAME) || roles.contains(Role.RESOURCE);
      return Arrays.stream(values())
          .filter(kind -> roles.containsAll(kind.required))
          .filter(kind -> kind != SCHEDULERS || isNamed && !isAboutTasks)
          .findFirst();
    }
  }

  List<Column> all(Role role) {
    return columns.stream().filter(column -> column.role() == role).toList();
  }

  /** The column with this meaning. The user's choice wins; else two are one too many. */
  Optional<Column> single(Role role) {
    List<Column> found = all(role);
    List<Column> assigned = found.stream().filter(Column::isAssigned).toList();
    List<Column> candidates = assigned.isEmpty() ? found : assigned;
    if (candidates.size() > 1) {
      throw ambiguity(
          candidates.get(0),
          candidates.get(1),
          role.name().toLowerCase(Locale.ROOT).replace('_', ' '));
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

  ImportException ambiguity(Column one, Column other, String meaning) {
    return new ImportException(
        origin,
        "Both "
            + one
            + " and "
            + other
            + " could be the "
            + meaning
            + "; drop one, as in --column "
            + (other.index() + 1)
            + "=ignore");
  }
}
