package org.allot.timing.problem;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A valid system to allocate. Whoever builds one has checked the model's constraints and {@link
 * Limits}.
 *
 * @param costDecimals every cost counts units of 10<sup>-costDecimals</sup>
 * @param reserve the percentage by which every WCET must be able to grow
 * @param caveats what the model leaves out of the system; they change no result
 */
public record Problem(
    String name,
    Resolution resolution,
    int costDecimals,
    int reserve,
    List<EcuType> ecuTypes,
    List<Subsystem> subsystems,
    List<Bus> buses,
    List<Task> tasks,
    List<Message> messages,
    List<Frame> frames,
    List<Chain> chains,
    List<Group> groups,
    List<String> caveats) {
  public Problem {
    ecuTypes = List.copyOf(ecuTypes);
    subsystems = List.copyOf(subsystems);
    buses = List.copyOf(buses);
    tasks = List.copyOf(tasks);
    messages = List.copyOf(messages);
    frames = List.copyOf(frames);
    chains = List.copyOf(chains);
    groups = List.copyOf(groups);
    caveats = List.copyOf(caveats);
  }

  /** A cost as the user reads it. */
  public BigDecimal money(long cost) {
    return BigDecimal.valueOf(cost, costDecimals);
  }

  /** A message has its sender's period. */
  public long messagePeriod(int message) {
    return tasks.get(messages.get(message).sender()).period();
  }

  /** The tasks of each group of a kind. */
  public List<List<Integer>> groupsOf(Group.Kind kind) {
    return groups.stream().filter(group -> group.kind() == kind).map(Group::tasks).toList();
  }

  /** The frames of a bus, highest priority first. */
  public List<Integer> framesOn(int bus) {
    return IntStream.range(0, frames.size())
        .filter(frame -> frames.get(frame).bus() == bus)
        .boxed()
        .sorted(Comparator.comparingLong(frame -> frames.get(frame).arbitration()))
        .toList();
  }

  /** Whether the type's scheduler can honour the task's priority, which EDF cannot. */
  public boolean honoursPriority(int type, int task) {
    return ecuTypes.get(type).scheduler() != EcuType.Scheduler.EDF
        || tasks.get(task).execution().priority() <= 0;
  }

  /** The problem with the same valid allocations, in which the WCETs contain the reserve. */
  public Problem withReserveApplied() {
    if (reserve == 0) {
      return this;
    }
    return withReserve(0)
        .withTasks(
            tasks.stream()
                .map(task -> task.withWcets(task.wcets().stream().map(this::grown).toList()))
                .toList());
  }

  /** Capped above every deadline, so that sums of WCETs stay exact. */
  private long grown(long wcet) {
    return Math.min(Limits.MAX_TIME + 1, (wcet * (100 + reserve) + 99) / 100);
  }

  public Problem withReserve(int value) {
    return new Problem(
        name,
        resolution,
        costDecimals,
        value,
        ecuTypes,
        subsystems,
        buses,
        tasks,
        messages,
        frames,
        chains,
        groups,
        caveats);
  }

  public Problem withTasks(List<Task> value) {
    return new Problem(
        name,
        resolution,
        costDecimals,
        reserve,
        ecuTypes,
        subsystems,
        buses,
        value,
        messages,
        frames,
        chains,
        groups,
        caveats);
  }

  public Problem withHardware(List<EcuType> newTypes, List<Subsystem> newSubsystems) {
    return new Problem(
        name,
        resolution,
        costDecimals,
        reserve,
        newTypes,
        newSubsystems,
        buses,
        tasks,
        messages,
        frames,
        chains,
        groups,
        caveats);
  }

  public Problem withNetwork(List<Bus> newBuses, List<Message> newMessages, List<Frame> newFrames) {
    return new Problem(
        name,
        resolution,
        costDecimals,
        reserve,
        ecuTypes,
        subsystems,
        newBuses,
        tasks,
        newMessages,
        newFrames,
        chains,
        groups,
        caveats);
  }

  public Problem withConstraints(List<Chain> newChains, List<Group> newGroups) {
    return new Problem(
        name,
        resolution,
        costDecimals,
        reserve,
        ecuTypes,
        subsystems,
        buses,
        tasks,
        messages,
        frames,
        newChains,
        newGroups,
        caveats);
  }
}
