package org.allot.timing.policy;

import java.util.List;
import java.util.Optional;
import org.allot.timing.problem.Send;

/**
 * A quick and slightly pessimistic picture of one bus while a local search puts messages on it and
 * takes them off. Not for several threads.
 */
public abstract class Traffic {
  final Carrier carrier;

  Traffic(Carrier carrier) {
    this.carrier = carrier;
  }

  /**
   * An empty bus.
   *
   * @param isPrecise whether the responses matter, beyond that they meet the deadlines
   */
  public static Traffic of(Carrier carrier, boolean isPrecise) {
    if (carrier.policy() instanceof Tdma tdma) {
      return new TdmaTraffic(carrier, tdma);
    }
    MessageClasses classes = new MessageClasses(carrier);
    return carrier.policy() instanceof FixedPriority can
        ? new CanTraffic(carrier, classes, new CanLevels(carrier, can, classes), isPrecise)
        : new RingTraffic(carrier, classes);
  }

  /** Another empty bus, which is much quicker than {@link #of}. */
  public abstract Traffic emptied();

  /** Puts a message that the bus can carry on it with +1, and takes it off with -1. */
  public abstract void change(int message, int sign);

  /** The overload in average messages; 0 if the bus is likely to hold. */
  public abstract double excess();

  /** The response of a message on the bus, as of the last call of {@link #excess}. */
  public abstract long response(int message);

  /** Whether a message can be {@link #adjust adjusted}. */
  public boolean isAdjustable() {
    return false;
  }

  /**
   * Gives a message on the bus a little more or less of its time, which matters to its chains.
   *
   * @return what takes that back; empty if nothing changed
   */
  public Optional<Runnable> adjust(int message, boolean more) {
    return Optional.empty();
  }

  /** Takes over the adjustments of another picture of the same bus. */
  public void inherit(Traffic other) {}

  /** A schedule that is no slower than the picture; it may fail to be found. */
  public Optional<List<Send>> schedule(int[] sent, Budget budget) {
    excess();
    return carrier.schedule(sent, this::response, budget);
  }
}
