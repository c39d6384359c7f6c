package org.allot.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Chain;
import org.allot.timing.problem.EcuType;
import org.allot.timing.problem.Execution;
import org.allot.timing.problem.Frame;
import org.allot.timing.problem.Group;
import org.allot.timing.problem.Limits;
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
  private final List<Group> groups = new ArrayList<>();
  private final List<Bus> buses = new ArrayList<>();
  private final List<Frame> frames = new ArrayList<>();
  private final List<String> caveats = new ArrayList<>();
  private Resolution resolution = Resolution.MICROSECONDS;
  private int costDecimals;
  private int reserve;

  public void resolution(Resolution value) {
    resolution = value;
  }

  public void costDecimals(int value) {
    costDecimals = value;
  }

  public void reserve(int percent) {
    reserve = percent;
  }

  public int caveat(String text) {
    return append(caveats, text);
  }

  public int type(long cost) {
    return type(cost, EcuType.UNLIMITED);
  }

  public int type(long cost, long memory) {
    return append(types, new EcuType("K" + types.size(), cost, memory));
  }

  /** A type without a limit on its memory. */
  public int type(long cost, int cores, EcuType.Scheduler scheduler, int maxLoad) {
    return add(new EcuType("K" + types.size(), cost, EcuType.UNLIMITED, cores, scheduler, maxLoad));
  }

  public int add(EcuType type) {
    return append(types, type);
  }

  public int subsystem(int maxEcus) {
    return add(new Subsystem("S" + subsystems.size(), maxEcus, List.of(), List.of()));
  }

  public int add(Subsystem subsystem) {
    return append(subsystems, subsystem);
  }

  /** As in the language, a problem's only bus connects all subsystems if it names none. */
  public int bus(Bus bus) {
    return append(buses, bus);
  }

  /** A CAN bus with a bit rate, short identifiers and no limit on its load. */
  public int can(long bitRate, List<Integer> connected) {
    return bus(
        new Bus.Can(
            "B" + buses.size(), connected, bitRate, Bus.Can.NO_RATE, false, Limits.FULL_LOAD));
  }

  /** A frame with a short identifier and no jitter, whose deadline is its period. */
  public int frame(int bus, int id, long period, int size) {
    return add(new Frame("F" + frames.size(), bus, id, false, false, period, period, 0, size));
  }

  public int add(Frame frame) {
    return append(frames, frame);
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

  public int task(long wcet, long deadline, long period, Execution execution) {
    int index = task(wcet, deadline, period);
    change(index, task -> task.withExecution(execution));
    return index;
  }

  /** Replaces a task, for example with {@link Task#withLimit} or {@link Task#withPlaces}. */
  public void change(int task, UnaryOperator<Task> change) {
    tasks.set(task, change.apply(tasks.get(task)));
  }

  public int add(Task task) {
    return append(tasks, task);
  }

  /** A message whose deadline is its period. */
  public int message(int sender, int receiver, long transmission) {
    return message(sender, receiver, transmission, Message.NO_SIZE);
  }

  public int message(int sender, int receiver, long transmission, long size) {
    return add(
        new Message(
            "M" + messages.size(),
            sender,
            List.of(receiver),
            transmission,
            size,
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
    return group(Group.Kind.TOGETHER, group);
  }

  public int apart(List<Integer> group) {
    return group(Group.Kind.APART, group);
  }

  public int group(Group.Kind kind, List<Integer> members) {
    return append(groups, new Group(kind, members));
  }

  public long period(int task) {
    return tasks.get(task).period();
  }

  public Problem build() {
    boolean connectsAll = buses.size() == 1 && buses.get(0).subsystems().isEmpty();
    return new Problem(
        "Test",
        resolution,
        costDecimals,
        reserve,
        types,
        subsystems,
        connectsAll ? List.of(connectingAll(buses.get(0))) : buses,
        tasks,
        messages,
        frames,
        chains,
        groups,
        caveats);
  }

  private Bus connectingAll(Bus bus) {
    List<Integer> all = IntStream.range(0, subsystems.size()).boxed().toList();
    if (bus instanceof Bus.Can can) {
      return new Bus.Can(
          can.name(), all, can.bitRate(), can.dataRate(), can.extended(), can.maxLoad());
    }
    if (bus instanceof Bus.Tdma tdma) {
      return new Bus.Tdma(tdma.name(), all, tdma.slots(), tdma.slotLength());
    }
    return bus instanceof Bus.Ideal
        ? new Bus.Ideal(bus.name(), all)
        : new Bus.TokenRing(bus.name(), all);
  }

  private static <T> int append(List<T> list, T element) {
    list.add(element);
    return list.size() - 1;
  }
}
