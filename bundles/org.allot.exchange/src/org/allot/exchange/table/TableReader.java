package org.allot.exchange.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.allot.exchange.draft.DraftSystem;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.grid.Sheet;
import org.allot.exchange.options.ImportOptions;

/** Reads tables of tasks, frames, messages, chains and hardware, which may refer to each other. */
public final class TableReader {
  private final TableContext context;
  private final Faults faults;
  private final TaskPlaces mapping;

  public TableReader(ImportOptions options, GivenParts given, DraftSystem draft) {
    context = new TableContext(options, draft, given);
    faults = context.faults();
    mapping = new TaskPlaces(context);
  }

  /** Adds what the sheets say to the draft, or refuses with all that is open. Call once. */
  public void read(List<Sheet> sheets) {
    int knownTypes = context.typeNames().size();
    SheetChoice choice = new SheetChoice(sheets, context);
    for (Table table : only(choice.certain(), TableKind.HARDWARE, TableKind.SCHEDULERS)) {
      RowWidths.check(table, faults, context.notes());
      faults.attempt(() -> new HardwareTable(table, context, mapping).read());
    }
    // The types' names are headers too, so with more of them a sheet may read differently.
    List<Table> tables =
        (context.typeNames().size() > knownTypes ? new SheetChoice(sheets, context) : choice)
            .settle();
    only(tables, TableKind.TASKS, TableKind.FRAMES, TableKind.MESSAGES)
        .forEach(table -> RowWidths.check(table, faults, context.notes()));
    only(tables, TableKind.TASKS)
        .forEach(table -> faults.attempt(() -> new TaskTable(table, context, mapping).read()));
    // What refers to tasks would only echo their faults.
    if (!only(tables, TableKind.MESSAGES, TableKind.CHAINS).isEmpty()) {
      faults.refuseIfAny();
    }
    requireSubject(tables);
    for (Table table : only(tables, TableKind.FRAMES, TableKind.MESSAGES)) {
      faults.attempt(() -> readTraffic(table));
    }
    ChainTable chains = new ChainTable(context);
    only(tables, TableKind.CHAINS).forEach(table -> faults.attempt(() -> chains.read(table)));
    faults.refuseIfAny();
    mapping.apply(!context.draft().messages().isEmpty());
  }

  /** Whether a clock frequency has been of any use. */
  public boolean hasCycles() {
    return context.hasCycles();
  }

  private void readTraffic(Table table) {
    if (table.kind().equals(Optional.of(TableKind.MESSAGES))
        || MessageTable.isBetweenTasks(table, context.draft())) {
      MessageTable.read(table, context);
    } else {
      new FrameTable(table, context).read();
    }
  }

  private void requireSubject(List<Table> tables) {
    List<Table> dependent =
        only(tables, TableKind.CHAINS, TableKind.MESSAGES, TableKind.SCHEDULERS);
    if (context.draft().tasks().isEmpty() && !dependent.isEmpty()) {
      faults.refuseIfAny();
      throw new ImportException(
          dependent.get(0).origin(),
          "This table lists "
              + dependent.get(0).kind().orElseThrow().name().toLowerCase(Locale.ROOT)
              + ", not tasks with periods and WCETs; import it together with its task table");
    }
  }

  private static List<Table> only(List<Table> tables, TableKind... kinds) {
    return tables.stream()
        .filter(table -> table.kind().filter(List.of(kinds)::contains).isPresent())
        .toList();
  }
}
