package org.allot.explain.room;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.policy.Cancellation;

/**
 * The room in a valid allocation whose placement, priorities and slots stay as they are. Each
 * figure is for its task or ECU growing alone, and leaves the model's reserve on top of it.
 *
 * @param tasks in the order of the problem
 * @param ecus in the order of the allocation; empty for an idle ECU
 */
public record Room(Analysis analysis, List<TaskRoom> tasks, List<Optional<EcuRoom>> ecus) {

  /** A growth factor is a whole number of thousandths. */
  static final int FACTOR_DIGITS = 3;

  public Room {
    tasks = List.copyOf(tasks);
    ecus = List.copyOf(ecus);
  }

  /** What breaks first, by the name of its task, chain or ECU. */
  public record Obstacle(Kind kind, String name) {
    /** The deadline of a task or a chain, or the {@code maxLoad} of a core. */
    public enum Kind {
      TASK,
      CHAIN,
      LOAD
    }

    @Override
    public String toString() {
      return switch (kind) {
        case TASK -> "task " + name;
        case CHAIN -> "chain " + name;
        case LOAD -> "maxLoad of " + name;
      };
    }
  }

  /** On the type of its ECU, the task may take {@code largestWcet}, and not one unit more. */
  public record TaskRoom(long wcet, long largestWcet, Obstacle obstacle) {

    /** By how many percent the WCET may grow, rounded down to a tenth. */
    public BigDecimal percent() {
      return BigDecimal.valueOf(1000 * (largestWcet - wcet) / wcet, 1);
    }
  }

  /** All WCETs on the ECU may be multiplied by the factor and rounded up, and not by 0.001 more. */
  public record EcuRoom(BigDecimal factor, Obstacle obstacle) {}

  /** Empty if {@code stop} came to hold first. */
  public static Optional<Room> of(Analysis analysis, BooleanSupplier stop) {
    List<Room> result = new ArrayList<>();
    Cancellation.run(stop, () -> result.add(of(analysis)));
    return result.stream().findFirst();
  }

  /** The allocation must be valid. */
  public static Room of(Analysis analysis) {
    if (!analysis.isValid()) {
      throw new IllegalArgumentException("Only a valid allocation has room");
    }
    Growth growth = new Growth(analysis);
    return new Room(
        analysis,
        IntStream.range(0, analysis.problem().tasks().size()).mapToObj(growth::ofTask).toList(),
        IntStream.range(0, analysis.allocation().ecus().size()).mapToObj(growth::ofEcu).toList());
  }
}
