package org.allot.explain.statements;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.allot.timing.problem.Message;
import org.allot.timing.problem.Place;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Subsystem;
import org.allot.timing.problem.Task;

/**
 * One thing that a model demands. ECU types and subsystems as such are no demands, but offers.
 *
 * @param index of the task, message, chain, group, subsystem or ECU type; 0 for the bus
 * @param part of the count or existing ECU within its subsystem, else 0
 */
public record Statement(Kind kind, int index, int part) {

  /** The kinds of statement, each with what holds without it. */
  public enum Kind {
    /** The subsystem takes any number of ECUs. */
    MAX_ECUS,
    /** The type has unlimited memory. */
    MEMORY,
    COUNT,
    /** The existing ECU may get any type. */
    ECU_TYPES,
    /** The ECU need not be installed. One that a pin names is no statement of its own. */
    EXISTING_ECU,
    /** The bus, or its absence. In its place comes an ideal one: CAN, one time unit per message. */
    BUS,
    CHAIN,
    SLOTS,
    NOT_SLOTS,
    /** The deadline is the period. */
    MESSAGE_DEADLINE,
    /** Its chains go with it. */
    MESSAGE,
    ON,
    NOT_ON,
    TOGETHER,
    APART,
    /** The deadline is the period. */
    TASK_DEADLINE,
    /** It leaves its groups and messages; a message without sender or receivers goes. */
    TASK
  }

  public static Statement of(Kind kind, int index) {
    return new Statement(kind, index, 0);
  }

  /** Whether it restricts how the work is done, and is not the work itself. */
  public boolean isConstraint() {
    return kind != Kind.TASK && kind != Kind.MESSAGE;
  }

  /** All statements of a problem, in the order of their kinds. */
  public static List<Statement> allOf(Problem problem) {
    List<Statement> all = new ArrayList<>();
    addHardware(problem, all);
    List<Message> messages = problem.messages();
    List<Task> tasks = problem.tasks();
    add(all, Kind.BUS, 1, bus -> !messages.isEmpty());
    add(all, Kind.CHAIN, problem.chains().size(), c -> true);
    add(all, Kind.SLOTS, messages.size(), m -> !messages.get(m).slots().isEmpty());
    add(all, Kind.NOT_SLOTS, messages.size(), m -> !messages.get(m).notSlots().isEmpty());
    add(
        all,
        Kind.MESSAGE_DEADLINE,
        messages.size(),
        m -> messages.get(m).deadline() < problem.messagePeriod(m));
    add(all, Kind.MESSAGE, messages.size(), m -> true);
    add(all, Kind.TOGETHER, problem.together().size(), g -> true);
    add(all, Kind.APART, problem.apart().size(), g -> true);
    add(all, Kind.ON, tasks.size(), t -> tasks.get(t).on().isPresent());
    add(all, Kind.NOT_ON, tasks.size(), t -> !tasks.get(t).notOn().isEmpty());
    add(
        all,
        Kind.TASK_DEADLINE,
        tasks.size(),
        t -> tasks.get(t).deadline() < tasks.get(t).period());
    add(all, Kind.TASK, tasks.size(), t -> true);
    all.sort(Comparator.comparing(Statement::kind));
    return all;
  }

  private static void addHardware(Problem problem, List<Statement> all) {
    add(all, Kind.MAX_ECUS, problem.subsystems().size(), s -> true);
    add(
        all,
        Kind.MEMORY,
        problem.ecuTypes().size(),
        k -> problem.ecuTypes().get(k).hasMemoryLimit());
    Set<Place> named = new HashSet<>();
    for (Task task : problem.tasks()) {
      task.on().ifPresent(named::add);
      named.addAll(task.notOn());
    }
    for (int s = 0; s < problem.subsystems().size(); s++) {
      Subsystem subsystem = problem.subsystems().get(s);
      for (int c = 0; c < subsystem.counts().size(); c++) {
        all.add(new Statement(Kind.COUNT, s, c));
      }
      for (int e = 0; e < subsystem.existingEcus().size(); e++) {
        if (subsystem.existingEcus().get(e).types().size() < problem.ecuTypes().size()) {
          all.add(new Statement(Kind.ECU_TYPES, s, e));
        }
        if (!named.contains(new Place(s, e))) {
          all.add(new Statement(Kind.EXISTING_ECU, s, e));
        }
      }
    }
  }

  private static void add(List<Statement> all, Kind kind, int count, IntPredicate stated) {
    IntStream.range(0, count).filter(stated).forEach(index -> all.add(of(kind, index)));
  }
}
