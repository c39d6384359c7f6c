package org.allot.timing.problem;

import java.util.List;

/**
 * A valid system to allocate. Whoever builds one has checked the model's constraints and {@link
 * Limits}.
 *
 * @param together groups of tasks that share a subsystem
 * @param apart groups of tasks in pairwise different subsystems
 */
public record Problem(
    String name,
    Resolution resolution,
    List<EcuType> ecuTypes,
    List<Subsystem> subsystems,
    Bus bus,
    List<Task> tasks,
    List<Message> messages,
    List<Chain> chains,
    List<List<Integer>> together,
    List<List<Integer>> apart) {
  public Problem {
    ecuTypes = List.copyOf(ecuTypes);
    subsystems = List.copyOf(subsystems);
    tasks = List.copyOf(tasks);
    messages = List.copyOf(messages);
    chains = List.copyOf(chains);
    together = together.stream().map(List::copyOf).toList();
    apart = apart.stream().map(List::copyOf).toList();
  }

  /** A message has its sender's period. */
  public long messagePeriod(int message) {
    return tasks.get(messages.get(message).sender()).period();
  }

  /** Whether a message needs the bus, given the subsystem of every task. */
  public boolean crosses(int message, int[] subsystemOfTask) {
    Message sent = messages.get(message);
    for (int receiver : sent.receivers()) {
      if (subsystemOfTask[receiver] != subsystemOfTask[sent.sender()]) {
        return true;
      }
    }
    return false;
  }
}
