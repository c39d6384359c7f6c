package org.allot.explain.statements;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Chain;
import org.allot.timing.problem.EcuType;
import org.allot.timing.problem.Message;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Subsystem;
import org.allot.timing.problem.Task;

/** One number of one statement. */
public record Setting(Statement statement, Quantity quantity) {

  /** Its value in a problem. */
  public long value(Problem problem) {
    int index = statement.index();
    return switch (quantity) {
      case MAX_ECUS -> problem.subsystems().get(index).maxEcus();
      case MEMORY -> problem.ecuTypes().get(index).memory();
      case LEAST_COUNT -> count(problem).least();
      case MOST_COUNT -> count(problem).most();
      case SLOTS -> tdma(problem).slots();
      case SLOT_LENGTH -> tdma(problem).slotLength();
      case CHAIN_DEADLINE -> problem.chains().get(index).deadline();
      case MESSAGE_DEADLINE -> problem.messages().get(index).deadline();
      case TASK_DEADLINE -> problem.tasks().get(index).deadline();
      case TRANSMISSION -> problem.messages().get(index).transmission();
      case WCET -> Collections.max(problem.tasks().get(index).wcets());
    };
  }

  /** The problem with another value, and otherwise the same. */
  public Problem change(Problem problem, long value) {
    List<EcuType> types = new ArrayList<>(problem.ecuTypes());
    List<Subsystem> subsystems = new ArrayList<>(problem.subsystems());
    List<Task> tasks = new ArrayList<>(problem.tasks());
    List<Message> messages = new ArrayList<>(problem.messages());
    List<Chain> chains = new ArrayList<>(problem.chains());
    Bus bus = problem.bus();
    switch (quantity) {
      case MEMORY -> replace(types, type -> new EcuType(type.name(), type.cost(), value));
      case MAX_ECUS, LEAST_COUNT, MOST_COUNT ->
          replace(subsystems, subsystem -> change(subsystem, Math.toIntExact(value)));
      case SLOTS ->
          bus =
              new Bus.Tdma(
                  tdma(problem).name(),
                  java.util.List.of(),
                  Math.toIntExact(value),
                  tdma(problem).slotLength());
      case SLOT_LENGTH ->
          bus =
              new Bus.Tdma(tdma(problem).name(), java.util.List.of(), tdma(problem).slots(), value);
      case CHAIN_DEADLINE ->
          replace(chains, chain -> new Chain(chain.name(), chain.tasks(), chain.messages(), value));
      case MESSAGE_DEADLINE, TRANSMISSION -> replace(messages, message -> change(message, value));
      case TASK_DEADLINE, WCET -> replace(tasks, task -> change(task, value));
    }
    return new Problem(
        problem.name(),
        problem.resolution(),
        types,
        subsystems,
        bus,
        tasks,
        messages,
        chains,
        problem.together(),
        problem.apart());
  }

  private <T> void replace(List<T> elements, UnaryOperator<T> change) {
    elements.set(statement.index(), change.apply(elements.get(statement.index())));
  }

  private Subsystem change(Subsystem subsystem, int value) {
    if (quantity == Quantity.MAX_ECUS) {
      return new Subsystem(subsystem.name(), value, subsystem.existingEcus(), subsystem.counts());
    }
    List<Subsystem.TypeCount> counts = new ArrayList<>(subsystem.counts());
    Subsystem.TypeCount count = counts.get(statement.part());
    boolean least = quantity == Quantity.LEAST_COUNT;
    counts.set(
        statement.part(),
        new Subsystem.TypeCount(
            count.type(), least ? value : count.least(), least ? count.most() : value));
    return new Subsystem(subsystem.name(), subsystem.maxEcus(), subsystem.existingEcus(), counts);
  }

  private Message change(Message message, long value) {
    boolean transmission = quantity == Quantity.TRANSMISSION;
    return new Message(
        message.name(),
        message.sender(),
        message.receivers(),
        transmission ? value : message.transmission(),
        transmission ? message.deadline() : value,
        message.slots(),
        message.notSlots());
  }

  private Task change(Task task, long value) {
    boolean wcet = quantity == Quantity.WCET;
    return Task.plain(
        task.name(),
        task.period(),
        wcet ? task.deadline() : value,
        wcet ? task.wcets().stream().map(stated -> Math.min(stated, value)).toList() : task.wcets(),
        task.memories(),
        task.on(),
        task.notOn());
  }

  private Subsystem.TypeCount count(Problem problem) {
    return problem.subsystems().get(statement.index()).counts().get(statement.part());
  }

  private static Bus.Tdma tdma(Problem problem) {
    return (Bus.Tdma) problem.bus();
  }
}
