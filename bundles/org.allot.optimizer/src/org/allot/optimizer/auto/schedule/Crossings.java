package org.allot.optimizer.auto.schedule;

import java.util.Arrays;
import org.allot.optimizer.auto.instance.Indices;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.optimizer.auto.instance.Topology;
import org.allot.timing.problem.Routes;

/**
 * The messages that are known to be on each bus. Each such crossing is an item of the {@link
 * ChainLedger}, numbered after the tasks.
 */
final class Crossings {
  /** By bus, ascending. */
  final int[][] sent;

  /** Whether some message has no way, or cannot use a bus on it. */
  final boolean areImpossible;

  /** By bus, and then the end of all items. */
  private final int[] firstItems;

  /** Homes are negative where unknown. */
  Crossings(Instance instance, int[] homes) {
    Topology topology = instance.topology;
    int[][] busesOfMessage = new int[topology.messages()][];
    boolean impossible = false;
    for (int m = 0; m < busesOfMessage.length; m++) {
      busesOfMessage[m] = topology.routes.of(topology.endsOfMessage[m], homes);
      impossible |= Routes.isBroken(busesOfMessage[m]);
      for (int bus : busesOfMessage[m]) {
        impossible |= !topology.carries(bus, m);
      }
    }
    areImpossible = impossible;
    sent =
        Indices.transpose(busesOfMessage.length, topology.carriers.length, m -> busesOfMessage[m]);
    firstItems = new int[sent.length + 1];
    firstItems[0] = instance.tasks;
    for (int bus = 0; bus < sent.length; bus++) {
      firstItems[bus + 1] = firstItems[bus] + sent[bus].length;
    }
  }

  /** Tasks included. */
  int items() {
    return firstItems[sent.length];
  }

  int firstItem(int bus) {
    return firstItems[bus];
  }

  /** {@link ChainLedger#NO_ITEM} for anything that is not a message on the bus, such as a frame. */
  int item(int bus, int message) {
    int position = Arrays.binarySearch(sent[bus], message);
    return position < 0 ? ChainLedger.NO_ITEM : firstItems[bus] + position;
  }
}
