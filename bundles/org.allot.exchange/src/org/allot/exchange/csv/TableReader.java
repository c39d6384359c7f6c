package org.allot.exchange.csv;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.allot.exchange.draft.Draft;
import org.allot.exchange.draft.DraftTask;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.draft.Origin;
import org.allot.exchange.draft.Source;
import org.allot.exchange.draft.Wording;
import org.allot.exchange.options.ImportOption;
import org.allot.exchange.options.ImportOptions;

/** Reads tables of tasks, together with the tables of chains and schedulers that refer to them. */
public final class TableReader {
  private TableReader() {}

  /** Takes the names of the ECU types that are known beforehand, which may serve as headers. */
  public static Draft read(List<Source> sources, ImportOptions options, List<String> knownTypes) {
    Origin first = Origin.of(sources.get(0).file());
    Headers headers = new Headers(options.all(ImportOption.COLUMN), knownTypes, first);
    List<Table> tables =
        sources.stream().map(source -> new TableFinder(source, headers).find()).toList();
    if (!headers.unused().isEmpty()) {
      throw new ImportException(
          first, "--column names " + Wording.list(headers.unused()) + ", which is no header");
    }
    List<Table> taskTables = only(Table.Kind.TASKS, tables);
    if (taskTables.isEmpty()) {
      throw new ImportException(
          tables.get(0).origin(),
          "This table lists "
              + tables.get(0).kind().name().toLowerCase(Locale.ROOT)
              + ", not tasks with periods and WCETs; import it together with its task table");
    }
    Draft draft = new Draft(Origin.of(taskTables.get(0).origin().file()));
    Map<String, String> schedulers = schedulers(only(Table.Kind.SCHEDULERS, tables), draft);
    for (Table table : taskTables) {
      Map<DraftTask, Row> tasks = new TaskTable(table, options, draft).read();
      for (Column resources : table.all(Role.RESOURCE)) {
        tasks.forEach((task, row) -> checkScheduler(task, row.cell(resources), schedulers));
      }
    }
    only(Table.Kind.CHAINS, tables).forEach(new ChainTable(options, draft)::read);
    return draft;
  }

  private static List<Table> only(Table.Kind kind, List<Table> tables) {
    return tables.stream().filter(table -> table.kind() == kind).toList();
  }

  /** By the name of the resource. */
  private static Map<String, String> schedulers(List<Table> tables, Draft draft) {
    Map<String, String> schedulers = new HashMap<>();
    for (Table table : tables) {
      Column names = table.single(Role.RESOURCE).or(table::names).orElseThrow();
      Column column = table.single(Role.SCHEDULER).orElseThrow();
      Caveats.checkUnused(table, List.of(names, column), draft.notes());
      for (Row row : table.rows()) {
        schedulers.put(row.cell(names), row.cell(column));
        if (!Caveats.ofScheduler(row.cell(column)).isEmpty()) {
          draft
              .notes()
              .warn(
                  row.origin(),
                  Wording.quote(row.cell(names))
                      + " has the scheduler "
                      + Wording.quote(row.cell(column))
                      + "; Allot assumes preemptive fixed priorities on every ECU");
        }
      }
    }
    return schedulers;
  }

  private static void checkScheduler(
      DraftTask task, String resource, Map<String, String> schedulers) {
    String scheduler = schedulers.getOrDefault(resource, "");
    String effect = Caveats.ofScheduler(scheduler);
    if (!effect.isEmpty()) {
      task.caveat(
          task.origin(),
          effect + " (" + Wording.quote(scheduler) + " on " + Wording.quote(resource) + ")");
    }
  }
}
