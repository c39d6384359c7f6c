package org.allot.timing.problem;

import java.util.List;

/** What connects subsystems. The buses of a problem form no cycle. */
public sealed interface Bus {
  String name();

  /** Distinct; none for a bus that carries only its frames. */
  List<Integer> subsystems();

  record TokenRing(String name, List<Integer> subsystems) implements Bus {
    public TokenRing {
      subsystems = List.copyOf(subsystems);
    }
  }

  /**
   * CAN or CAN FD.
   *
   * @param bitRate per second, or {@link #NO_RATE}
   * @param dataRate of CAN FD, or {@link #NO_RATE}
   * @param extended whether messages get identifiers of 29 bits
   * @param maxLoad in percent
   */
  record Can(
      String name,
      List<Integer> subsystems,
      long bitRate,
      long dataRate,
      boolean extended,
      int maxLoad)
      implements Bus {
    public static final long NO_RATE = 0;

    public Can {
      subsystems = List.copyOf(subsystems);
    }

    /** Without a rate or a limit on its load. */
    public Can(String name, List<Integer> subsystems) {
      this(name, subsystems, NO_RATE, NO_RATE, false, Limits.FULL_LOAD);
    }

    public boolean hasBitRate() {
      return bitRate != NO_RATE;
    }

    public boolean hasDataRate() {
      return dataRate != NO_RATE;
    }
  }

  record Tdma(String name, List<Integer> subsystems, int slots, long slotLength) implements Bus {
    public Tdma {
      subsystems = List.copyOf(subsystems);
    }
  }

  /**
   * Delivers any number of messages in one unit of time, and carries no frames. No model has one:
   * it is the relaxation of every other bus, and of a missing route.
   */
  record Ideal(String name, List<Integer> subsystems) implements Bus {
    public Ideal {
      subsystems = List.copyOf(subsystems);
    }
  }
}
