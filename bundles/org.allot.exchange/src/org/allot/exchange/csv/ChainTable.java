package org.allot.exchange.csv;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.allot.exchange.draft.Draft;
import org.allot.exchange.draft.DraftChain;
import org.allot.exchange.draft.DraftMessage;
import org.allot.exchange.draft.DraftTask;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.draft.Notes;
import org.allot.exchange.draft.Wording;
import org.allot.exchange.options.ImportOptions;

/**
 * Reads a table with one chain per row: its name, its deadline, and its tasks in the cells after.
 */
final class ChainTable {
  private final Draft draft;
  private final ImportOptions options;

  /** A table of chains implies messages; chains that share a step share its message. */
  private final Map<List<DraftTask>, DraftMessage> messages = new HashMap<>();

  ChainTable(ImportOptions options, Draft draft) {
    this.draft = draft;
    this.options = options;
  }

  void read(Table table) {
    Column names = table.single(Role.CHAIN).orElseThrow();
    Column members = table.single(Role.MEMBERS).orElseThrow();
    Column deadlines =
        table
            .single(Role.CHAIN_DEADLINE)
            .or(() -> table.single(Role.DEADLINE))
            .orElseThrow(
                () ->
                    new ImportException(
                        table.origin(),
                        "No column is known as the chains' deadline; name it with --column HEADER=deadline"));
    Cells cells = new Cells(table, List.of(deadlines), options, draft.notes());
    Caveats.checkUnused(table, List.of(names, members, deadlines), draft.notes());
    for (Row row : table.rows()) {
      String name = row.cell(names);
      List<DraftTask> tasks = tasks(table, row, members);
      Optional<BigDecimal> deadline = cells.time(row, deadlines);
      if (name.isEmpty() || tasks.size() < 2) {
        throw new ImportException(row.origin(), "A chain needs a name and at least two tasks");
      }
      List<DraftMessage> steps =
          IntStream.range(1, tasks.size())
              .mapToObj(step -> message(tasks.get(step - 1), tasks.get(step), row))
              .toList();
      if (deadline.isPresent()) {
        Notes notes = new Notes();
        notes.remark(
            row.origin(),
            "The deadline is taken as a reaction time, from the first task's release");
        warnOfAge(row, tasks, notes);
        draft.add(new DraftChain(name, row.origin(), tasks, steps, deadline.get(), notes));
      } else {
        draft
            .notes()
            .warn(
                row.origin(),
                "Chain "
                    + Wording.quote(name)
                    + " has no deadline, so only its messages are imported");
      }
    }
  }

  /** An age counts the first task's period where a reaction counts the last one's. */
  private static void warnOfAge(Row row, List<DraftTask> tasks, Notes notes) {
    tasks
        .get(0)
        .period()
        .flatMap(first -> tasks.get(tasks.size() - 1).period().map(first::subtract))
        .filter(excess -> excess.signum() > 0)
        .ifPresent(
            excess ->
                notes.warn(
                    row.origin(),
                    "If the deadline bounds the age of the data, as in TORO, it is too optimistic; take "
                        + Wording.time(excess)
                        + " off it"));
  }

  private List<DraftTask> tasks(Table table, Row row, Column members) {
    List<DraftTask> tasks = new ArrayList<>();
    for (int index = members.index(); index < row.cells().size(); index++) {
      if (index > members.index()
          && index < table.columns().size()
          && !table.columns().get(index).header().isEmpty()) {
        continue;
      }
      for (String name : row.cell(index).split(" ?-> ?")) {
        Optional<DraftTask> task = draft.task(name);
        if (task.isEmpty() && !Cells.isBlank(name)) {
          throw new ImportException(
              row.origin(), "The chain's task " + Wording.quote(name) + " is in no task table");
        }
        task.ifPresent(tasks::add);
      }
    }
    return tasks;
  }

  private DraftMessage message(DraftTask sender, DraftTask receiver, Row row) {
    if (sender.equals(receiver)) {
      throw new ImportException(
          row.origin(), "The chain has " + Wording.quote(sender.name()) + " twice in a row");
    }
    return messages.computeIfAbsent(
        List.of(sender, receiver),
        step -> {
          String name = sender.name() + "_to_" + receiver.name();
          DraftMessage message =
              new DraftMessage(name, row.origin(), sender, List.of(receiver), Optional.empty());
          draft.add(message);
          return message;
        });
  }
}
