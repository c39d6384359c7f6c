package org.allot.optimizer.auto.heuristics;

import java.util.List;
import java.util.Optional;
import org.allot.optimizer.auto.instance.Effort;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Send;

/** A quick and slightly pessimistic picture of the bus during local search. */
sealed interface BusModel permits ArbitratedBus, SlottedBus {
  static BusModel of(Instance instance) {
    return instance.problem.bus() instanceof Bus.Tdma tdma
        ? new SlottedBus(instance, tdma)
        : new ArbitratedBus(instance);
  }

  /** Puts a message on the bus with +1, and takes it off with -1. */
  void change(int message, int sign);

  /** The overload in average messages; 0 if the bus is likely to hold. */
  double excess();

  /** The response of a message on the bus, as of the last call of {@link #excess}. */
  long response(int message);

  /** The schedule, which may still fail. */
  Optional<List<Send>> schedule(int[] sent, Effort effort);
}
