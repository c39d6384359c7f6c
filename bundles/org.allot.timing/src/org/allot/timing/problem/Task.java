package org.allot.timing.problem;

import java.util.List;
import java.util.Optional;

/**
 * A periodic task.
 *
 * @param deadline what EDF schedules by and {@code let} publishes at; it may exceed the period
 * @param limit the latest response allowed. A model's is its deadline. Relaxing and tightening
 *     change this alone, because nothing is monotone in the deadline.
 * @param wcets one per ECU type; {@link #CANNOT_RUN} where the type has none
 * @param memories bytes, one per ECU type
 */
public record Task(
    String name,
    long period,
    long deadline,
    long limit,
    List<Long> wcets,
    List<Long> memories,
    Optional<Place> on,
    List<Place> notOn,
    Execution execution) {
  public static final long CANNOT_RUN = 0;

  public Task {
    wcets = List.copyOf(wcets);
    memories = List.copyOf(memories);
    notOn = List.copyOf(notOn);
  }

  /** A task with {@link Execution#PLAIN}, whose limit is its deadline. */
  public static Task plain(
      String name,
      long period,
      long deadline,
      List<Long> wcets,
      List<Long> memories,
      Optional<Place> on,
      List<Place> notOn) {
    return new Task(name, period, deadline, deadline, wcets, memories, on, notOn, Execution.PLAIN);
  }

  public long wcet(int type) {
    return wcets.get(type);
  }

  public long memory(int type) {
    return memories.get(type);
  }

  /** Whether the type has a WCET for this task that is within its limit. */
  public boolean runsOn(int type) {
    return wcet(type) != CANNOT_RUN && wcet(type) <= limit;
  }

  /** Whether {@code on} and {@code notOn} admit an ECU, an existing one or {@link Ecu#NEW}. */
  public boolean isAllowedOn(int subsystem, int existingEcu) {
    return on.map(place -> place.contains(subsystem, existingEcu)).orElse(true)
        && notOn.stream().noneMatch(place -> place.contains(subsystem, existingEcu));
  }

  /** With another deadline, which is its limit too. */
  public Task withDeadline(long value) {
    return new Task(name, period, value, value, wcets, memories, on, notOn, execution);
  }

  public Task withLimit(long value) {
    return new Task(name, period, deadline, value, wcets, memories, on, notOn, execution);
  }

  public Task withWcets(List<Long> values) {
    return new Task(name, period, deadline, limit, values, memories, on, notOn, execution);
  }

  public Task withPlaces(Optional<Place> newOn, List<Place> newNotOn) {
    return new Task(name, period, deadline, limit, wcets, memories, newOn, newNotOn, execution);
  }

  public Task withExecution(Execution value) {
    return new Task(name, period, deadline, limit, wcets, memories, on, notOn, value);
  }
}
