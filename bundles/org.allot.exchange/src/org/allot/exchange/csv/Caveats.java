package org.allot.exchange.csv;

import java.util.List;
import java.util.regex.Pattern;
import org.allot.exchange.draft.DraftTask;
import org.allot.exchange.draft.Notes;
import org.allot.exchange.draft.Wording;

/** Warns of what a table says about timing and a model cannot. */
final class Caveats {
  private static final Pattern YES = Pattern.compile("yes|y|true|1|x|ja|wahr");
  private static final Pattern NO = Pattern.compile("no|n|false|0|nein|falsch");
  private static final Pattern PREEMPTIVE =
      Pattern.compile("(full|fully)?(preemptive|preemptable|preemptible)|full");
  private static final Pattern PERIODIC =
      Pattern.compile("periodic|cyclic|timer?|timetriggered|tt|periodisch|zyklisch");
  private static final Pattern FIXED_PRIORITY =
      Pattern.compile(
          "(spp|fpps?|fp|rms?|dms?|osek|fixedpriority(preemptive)?|ratemonotonic|deadlinemonotonic)(scheduler)?");
  private static final Pattern NON_PREEMPTIVE = Pattern.compile(".*(spnp|fpnp|nonpreempt).*");

  private Caveats() {}

  /** On one cell of a task's row. */
  static void check(DraftTask task, Row row, Column column) {
    String cell = row.cell(column);
    if (Cells.isBlank(cell)) {
      return;
    }
    String key = Role.key(cell);
    boolean isSet = !Cells.isZero(cell);
    String effect =
        switch (column.role()) {
          case JITTER -> isSet ? "has jitter" : "";
          case BLOCKING -> isSet ? "can be blocked" : "";
          case LOGICAL_EXECUTION_TIME -> isSet ? "has a logical execution time" : "";
          case PREEMPTIVE ->
              YES.matcher(key).matches() || PREEMPTIVE.matcher(key).matches()
                  ? ""
                  : "is not preemptive";
          case NON_PREEMPTIVE -> NO.matcher(key).matches() ? "" : "is not preemptive";
          case ACTIVATION -> PERIODIC.matcher(key).matches() ? "" : "is not periodic";
          case SCHEDULER -> ofScheduler(cell);
          default -> "";
        };
    String evidence = " (" + Wording.quote(cell) + " in " + column + ")";
    if (!effect.isEmpty()) {
      task.caveat(row.origin(), effect + evidence);
    } else if (column.role() == Role.OFFSET && isSet) {
      task.warn(row.origin(), "has an offset" + evidence + DraftTask.OFFSET_DROPPED);
    }
  }

  /** What a scheduler means for its tasks; empty for the one that Allot assumes. */
  static String ofScheduler(String scheduler) {
    String key = Role.key(scheduler);
    if (Cells.isBlank(scheduler) || FIXED_PRIORITY.matcher(key).matches()) {
      return "";
    }
    return NON_PREEMPTIVE.matcher(key).matches()
        ? "is not preemptive"
        : "does not run under preemptive fixed priorities";
  }

  /** On the columns that the import does not use. */
  static void checkUnused(Table table, List<Column> used, Notes notes) {
    for (Column column : table.columns()) {
      if (used.contains(column)
          || table.rows().stream().allMatch(row -> Cells.isBlank(row.cell(column)))) {
        continue;
      }
      String dropped = "The " + column + " is not imported";
      switch (column.role()) {
        case PRIORITY -> notes.warn(table.origin(), dropped + ": Allot chooses the priorities");
        case RESOURCE ->
            notes.warn(table.origin(), dropped + ": Allot chooses the ECUs; pin a task with 'on'");
        case JITTER,
            OFFSET,
            BLOCKING,
            LOGICAL_EXECUTION_TIME,
            PREEMPTIVE,
            NON_PREEMPTIVE,
            ACTIVATION,
            SCHEDULER -> {
          // These are checked cell by cell.
        }
        case IGNORE, NAME -> notes.remark(table.origin(), dropped);
        default ->
            notes.warn(
                table.origin(),
                dropped + "; if it has no bearing on timing, say " + column.option("ignore"));
      }
    }
  }
}
