package org.allot.exchange.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What a table's rows are, told by its columns. */
enum TableKind {
  TASKS,
  FRAMES,
  MESSAGES,
  CHAINS,
  HARDWARE,
  SCHEDULERS;

  private static final Pattern TASK_HEADER =
      Pattern.compile(".*(task|process|thread|runnable|function|タスク).*");

  static Optional<TableKind> of(List<Column> columns) {
    Set<Role> roles = columns.stream().map(Column::role).collect(Collectors.toSet());
    boolean recurs = hasAny(roles, Role.PERIOD, Role.RATE);
    if (recurs && areFrames(columns, roles)) {
      return Optional.of(FRAMES);
    }
    if (recurs && roles.contains(Role.WCET)) {
      return Optional.of(TASKS);
    }
    if (roles.containsAll(List.of(Role.CHAIN, Role.MEMBERS))) {
      return Optional.of(CHAINS);
    }
    if (hasAny(roles, Role.FRAME, Role.SIZE)
        && roles.containsAll(List.of(Role.SENDER, Role.RECEIVER))) {
      return Optional.of(MESSAGES);
    }
    boolean hasClock = columns.stream().anyMatch(TableKind::isClock);
    if (hasAny(roles, Role.PERIOD, Role.WCET, Role.DEADLINE)
        || recurs && !hasClock
        || namesTasks(columns)
        || !hasAny(roles, Role.NAME, Role.TYPE, Role.ECU, Role.CORE)) {
      return Optional.empty();
    }
    if (hasClock
        || roles.containsAll(List.of(Role.TYPE, Role.MEMORY))
        || hasAny(roles, Role.COST, Role.SPEED, Role.CORES, Role.MAX_LOAD)) {
      return Optional.of(HARDWARE);
    }
    return roles.contains(Role.SCHEDULER) ? Optional.of(SCHEDULERS) : Optional.empty();
  }

  /** No task runs a million times a second, so "Frequency [MHz]" is a processor's. */
  static boolean isClock(Column column) {
    return column.role() == Role.CLOCK
        || column.role() == Role.RATE && column.unit().matches("[MG](?i:hz)");
  }

  /** Textbooks call a frame's time C, as they do a task's, and a task may name what it sends. */
  private static boolean areFrames(List<Column> columns, Set<Role> roles) {
    if (namesTasks(columns) || !hasAny(roles, Role.SIZE, Role.TRANSMISSION, Role.WCET)) {
      return false;
    }
    if (!roles.contains(Role.WCET)) {
      return hasAny(roles, Role.FRAME, Role.IDENTIFIER, Role.TRANSMISSION)
          || has(columns, "id(hex|dec)?|dlc");
    }
    boolean isNamed =
        columns.stream()
            .anyMatch(
                column ->
                    column.role() == Role.NAME
                        && (column.isAssigned() || !column.key().equals("id")));
    return has(columns, "dlc|canid.*") || roles.contains(Role.FRAME) && !isNamed;
  }

  private static boolean namesTasks(List<Column> columns) {
    return columns.stream()
        .anyMatch(
            column -> column.role() == Role.NAME && TASK_HEADER.matcher(column.key()).matches());
  }

  private static boolean has(List<Column> columns, String key) {
    return columns.stream()
        .anyMatch(column -> column.role() != Role.IGNORE && column.key().matches(key));
  }

  private static boolean hasAny(Set<Role> roles, Role... wanted) {
    return Arrays.stream(wanted).anyMatch(roles::contains);
  }
}
