package org.allot.timing.problem;

import java.util.List;
import java.util.Optional;

/**
 * A periodic task with 0 &lt; deadline &lt;= period.
 *
 * @param wcets one per ECU type; {@link #CANNOT_RUN} where the type has none
 * @param memories bytes, one per ECU type
 */
public record Task(
    String name,
    long period,
    long deadline,
    List<Long> wcets,
    List<Long> memories,
    Optional<Place> on,
    List<Place> notOn) {
  public static final long CANNOT_RUN = 0;

  public Task {
    wcets = List.copyOf(wcets);
    memories = List.copyOf(memories);
    notOn = List.copyOf(notOn);
  }

  public long wcet(int type) {
    return wcets.get(type);
  }

  public long memory(int type) {
    return memories.get(type);
  }

  /** Whether the type has a WCET for this task that is within its deadline. */
  public boolean runsOn(int type) {
    return wcet(type) != CANNOT_RUN && wcet(type) <= deadline;
  }

  /** Whether {@code on} and {@code notOn} admit an ECU, an existing one or {@link Ecu#NEW}. */
  public boolean isAllowedOn(int subsystem, int existingEcu) {
    return on.map(place -> place.contains(subsystem, existingEcu)).orElse(true)
        && notOn.stream().noneMatch(place -> place.contains(subsystem, existingEcu));
  }
}
