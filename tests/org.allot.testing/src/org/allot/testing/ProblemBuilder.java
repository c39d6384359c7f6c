package org.allot.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Chain;
import org.allot.timing.problem.EcuType;
import org.allot.timing.problem.Message;
import org.allot.timing.problem.Place;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Resolution;
import org.allot.timing.problem.Subsystem;
import org.allot.timing.problem.Task;

/** Builds a problem element by element; each method returns the index of what it added. */
public final class ProblemBuilder {
  private final List<EcuType> types = new ArrayList<>();
  private final List<Subsystem> subsystems = new ArrayList<>();
  private final List<Task> tasks = new ArrayList<>();
  private final List<Message> messages = new ArrayList<>();
  private final List<Chain> chains = new ArrayList<>();
  private final List<List<Integer>> together = new ArrayList<>();
  private final List<List<Integer>> apart = new ArrayList<>();
  private Bus bus = new Bus.None();

  public int type(long cost) {
    return type(cost, EcuType.UNLIMITED);
  }

  public int type(long cost, long memory) {
    return append(types, new EcuType("K" + types.size(), cost, memory));
  }

  public int subsystem(int maxEcus) {
    return add(new Subsystem("S" + subsystems.size(), maxEcus, List.of(), List.of()));
  }

  public int add(Subsystem subsystem) {
    return append(subsystems, subsystem);
  }

  public void bus(Bus value) {
    bus = value;
  }

  /** A task without memory and with one WCET on all types added so far. */
  public int task(long wcet, long deadline, long period) {
    return task(wcet, deadline, period, Optional.empty());
  }

  public int task(long wcet, long deadline, long period, Optional<Place> on) {
    return add(
        Task.plain(
            "T" + tasks.size(),
            period,
            deadline,
            Collections.nCopies(types.size(), wcet),
            Collections.nCopies(types.size(), 0L),
            on,
            List.of()));
  }

  public int add(Task task) {
    return append(tasks, task);
  }

  /** A message whose deadline is its period. */
  public int message(int sender, int receiver, long transmission) {
    return add(
        new Message(
            "M" + messages.size(),
            sender,
            List.of(receiver),
            transmission,
            period(sender),
            List.of(),
            List.of()));
  }

  public int add(Message message) {
    return append(messages, message);
  }

  public int chain(List<Integer> path, List<Integer> hops, long deadline) {
    return append(chains, new Chain("C" + chains.size(), path, hops, deadline));
  }

  public int together(List<Integer> group) {
    return append(together, group);
  }

  public int apart(List<Integer> group) {
    return append(apart, group);
  }

  public long period(int task) {
    return tasks.get(task).period();
  }

  public Problem build() {
    return new Problem(
        "Test",
        Resolution.MICROSECONDS,
        types,
        subsystems,
        bus,
        tasks,
        messages,
        chains,
        together,
        apart);
  }

  private static <T> int append(List<T> list, T element) {
    list.add(element);
    return list.size() - 1;
  }
}
