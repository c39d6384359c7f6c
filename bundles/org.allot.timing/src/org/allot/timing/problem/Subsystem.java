package org.allot.timing.problem;

import java.util.List;

/**
 * A group of ECUs that communicate for free.
 *
 * @param maxEcus existing ECUs included
 * @param counts at most one per type; existing ECUs count too
 */
public record Subsystem(
    String name, int maxEcus, List<ExistingEcu> existingEcus, List<TypeCount> counts) {
  public Subsystem {
    existingEcus = List.copyOf(existingEcus);
    counts = List.copyOf(counts);
  }

  /** An ECU that is always installed and paid, with every type that it may get. */
  public record ExistingEcu(String name, List<Integer> types) {
    public ExistingEcu {
      types = List.copyOf(types);
    }
  }

  /** The least and most ECUs of one type. */
  public record TypeCount(int type, int least, int most) {}

  public int leastOf(int type) {
    return counts.stream()
        .filter(count -> count.type() == type)
        .mapToInt(TypeCount::least)
        .max()
        .orElse(0);
  }

  public int mostOf(int type) {
    return counts.stream()
        .filter(count -> count.type() == type)
        .mapToInt(TypeCount::most)
        .reduce(maxEcus, Math::min);
  }
}
