package org.allot.tradeoff;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.allot.model.wording.Figures;

/**
 * How an allocation differs from a {@link Baseline}, by names.
 *
 * @param placed the tasks that the baseline lacks; they are no moves
 */
public record Changes(List<Move> moved, List<Arrival> placed, List<EcuChange> ecus) {
  public Changes {
    moved = List.copyOf(moved);
    placed = List.copyOf(placed);
    ecus = List.copyOf(ecus);
  }

  /** A task that goes from one ECU to another. */
  public record Move(String task, String from, String to) {
    String describe() {
      return task + ": " + from + " to " + to;
    }
  }

  /** A task that gets its first ECU. */
  public record Arrival(String task, String to) {
    String describe() {
      return task + ": new on " + to;
    }
  }

  /** What becomes of an ECU. */
  public enum Fate {
    ADDED,
    REMOVED,
    CHANGED;

    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** An ECU with its types. The old one is empty too where the model no longer has it. */
  public record EcuChange(String ecu, Fate fate, Optional<String> from, Optional<String> to) {
    String describe() {
      String types =
          fate == Fate.CHANGED
              ? from.map(old -> " from " + old).orElse("") + " to " + to.orElseThrow()
              : to.or(() -> from).map(type -> " (" + type + ")").orElse("");
      return "ECU " + ecu + ": " + fate.id() + types;
    }
  }

  /** "Changes to allocation Optimized: 2 moves". */
  public String heading(String baseline) {
    return "Changes to allocation " + baseline + ": " + Figures.count(moved.size(), "move");
  }

  /** A line for each: "Plan: Camera to Rear1", "ECU Rear1: added (Small)". */
  public List<String> lines() {
    return Stream.of(
            moved.stream().map(Move::describe),
            placed.stream().map(Arrival::describe),
            ecus.stream().map(EcuChange::describe))
        .flatMap(lines -> lines)
        .toList();
  }
}
