package org.allot.exchange.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.allot.exchange.draft.DraftChain;
import org.allot.exchange.draft.DraftMessage;
import org.allot.exchange.draft.DraftSystem;
import org.allot.exchange.draft.DraftTask;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.draft.Notes;
import org.allot.exchange.draft.Phrases;
import org.allot.exchange.grid.CellText;
import org.allot.exchange.grid.Row;

/**
 * Reads a table with one chain per row: its name, its deadline, and its tasks in the cells after.
 */
final class ChainTable {
  private final TableContext context;
  private final DraftSystem draft;

  /** By sender. A step without a message implies one, which all chains with that step share. */
  private final Map<DraftTask, List<DraftMessage>> messages = new HashMap<>();

  private final Map<String, DraftMessage> messagesByName = new HashMap<>();

  ChainTable(TableContext context) {
    this.context = context;
    draft = context.draft();
    draft.messages().forEach(this::index);
  }

  void read(Table table) {
    UsedColumns used = new UsedColumns(table, context);
    Column names = used.take(Role.CHAIN).orElseThrow();
    Column members = used.take(Role.MEMBERS).orElseThrow();
    used.take(
        table.columns().stream()
            .filter(column -> column.index() > members.index() && column.header().isEmpty())
            .toList());
    Column deadlines =
        used.take(Role.CHAIN_DEADLINE)
            .or(() -> used.take(Role.DEADLINE))
            .orElseThrow(
                () ->
                    new ImportException(
                        table.origin(),
                        "No column is known as the chains' deadline; name it with --column HEADER=deadline"));
    Cells cells = used.cells();
    used.reportRest();
    for (Row row : table.rows()) {
      context
          .faults()
          .attempt(
              () ->
                  read(
                      row,
                      names.in(row),
                      members(table, row, members),
                      cells.time(row, deadlines)));
    }
  }

  private void read(Row row, String name, List<String> members, Optional<BigDecimal> deadline) {
    List<DraftTask> tasks = new ArrayList<>();
    List<DraftMessage> steps = new ArrayList<>();
    Optional<DraftMessage> named = Optional.empty();
    for (String member : members) {
      Optional<DraftTask> task = draft.task(member);
      if (task.isPresent() && !tasks.isEmpty()) {
        steps.add(message(tasks.get(tasks.size() - 1), task.get(), named, row));
      }
      task.ifPresent(tasks::add);
      named = task.isPresent() ? Optional.empty() : Optional.ofNullable(messagesByName.get(member));
      if (task.isEmpty() && named.isEmpty()) {
        throw new ImportException(
            row.origin(), "The chain's task " + Phrases.quote(member) + " is in no task table");
      }
    }
    if (name.isEmpty()
        || tasks.size() < 2
        || members.size() != tasks.size()
            && (named.isPresent() || draft.task(members.get(0)).isEmpty())) {
      throw new ImportException(
          row.origin(), "A chain needs a name, and leads from one task to another");
    }
    if (deadline.isPresent()) {
      draft.add(
          new DraftChain(
              name, row.origin(), tasks, steps, deadline.get(), notes(row, name, tasks)));
    } else {
      draft
          .notes()
          .warn(
              row.origin(),
              "Chain "
                  + Phrases.quote(name)
                  + " has no deadline, so only its messages are imported");
    }
  }

  private Notes notes(Row row, String name, List<DraftTask> tasks) {
    Notes notes = new Notes();
    notes.remark(
        row.origin(), "The deadline is taken as a reaction time, from the first task's release");
    // An age counts the first task's period where a reaction counts the last one's.
    tasks
        .get(0)
        .period()
        .flatMap(first -> tasks.get(tasks.size() - 1).period().map(first::subtract))
        .filter(excess -> excess.signum() > 0)
        .ifPresent(
            excess ->
                notes.caveat(
                    row.origin(),
                    "If the deadline of chain "
                        + Phrases.quote(name)
                        + " bounds the age of the data, as in TORO, take "
                        + Phrases.time(excess)
                        + " off it"));
    List<String> irregular =
        tasks.stream().skip(1).filter(context.sporadic()::contains).map(DraftTask::name).toList();
    if (!irregular.isEmpty()) {
      notes.caveat(
          row.origin(),
          "Chain "
              + Phrases.quote(name)
              + " can wait longer than a period for the sporadic "
              + Phrases.list(irregular));
    }
    return notes;
  }

  private List<String> members(Table table, Row row, Column members) {
    return IntStream.range(members.index(), row.cells().size())
        .filter(
            index ->
                index == members.index()
                    || index >= table.columns().size()
                    || table.columns().get(index).header().isEmpty())
        .mapToObj(row::cell)
        .flatMap(
            cell ->
                draft.task(cell).isPresent()
                    ? Stream.of(cell)
                    : Stream.of(cell.split(" ?(->|=>|[→>,;]) ?")))
        .filter(name -> draft.task(name).isPresent() || !CellText.isBlank(name))
        .toList();
  }

  private DraftMessage message(
      DraftTask sender, DraftTask receiver, Optional<DraftMessage> named, Row row) {
    if (sender.equals(receiver)) {
      throw new ImportException(
          row.origin(), "The chain has " + Phrases.quote(sender.name()) + " twice in a row");
    }
    List<DraftMessage> fitting =
        named.map(List::of).orElse(messages.getOrDefault(sender, List.of())).stream()
            .filter(
                message ->
                    message.sender().equals(sender) && message.receivers().contains(receiver))
            .toList();
    String step = " from " + Phrases.quote(sender.name()) + " to " + Phrases.quote(receiver.name());
    if (fitting.size() > 1) {
      throw new ImportException(
          row.origin(), "Several messages lead" + step + "; name one between the two tasks");
    }
    if (fitting.isEmpty() && named.isPresent()) {
      throw new ImportException(
          row.origin(), Phrases.quote(named.get().name()) + " does not lead" + step);
    }
    if (!fitting.isEmpty()) {
      return fitting.get(0);
    }
    DraftMessage implied =
        new DraftMessage(
            sender.name() + "_to_" + receiver.name(),
            row.origin(),
            sender,
            List.of(receiver),
            Optional.empty());
    draft.add(implied);
    index(implied);
    return implied;
  }

  private void index(DraftMessage message) {
    messages.computeIfAbsent(message.sender(), key -> new ArrayList<>()).add(message);
    messagesByName.putIfAbsent(message.name(), message);
  }
}
