package org.allot.optimizer.auto.heuristics;

import java.util.Arrays;
import java.util.BitSet;
import org.allot.optimizer.auto.instance.Indices;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.optimizer.search.DisjointSets;
import org.allot.timing.policy.Carrier;

/**
 * A first guess of each task's subsystem: it follows its heaviest messages, and evens out the load.
 */
final class Homes {
  private final Instance instance;
  private final DisjointSets clusters;
  private final double[] sizes;
  private final BitSet[] allowed;

  private Homes(Instance instance, Scales scales) {
    this.instance = instance;
    clusters = new DisjointSets(instance.tasks);
    sizes = scales.sizes.clone();
    allowed = new BitSet[instance.tasks];
    Arrays.setAll(allowed, instance::homesOf);
  }

  static int[] guess(Instance instance, Scales scales) {
    return new Homes(instance, scales).guess();
  }

  private int[] guess() {
    double[] rooms = new double[instance.subsystems];
    Arrays.setAll(
        rooms, s -> Math.min(instance.tasks, instance.problem.subsystems().get(s).maxEcus()));
    double total = 0;
    double largest = 0;
    for (double room : rooms) {
      total += room;
      largest = Math.max(largest, room);
    }
    for (int task = 0; task < instance.tasks; task++) {
      unite(task, instance.subsystemTies.partyOfTask[task], Double.POSITIVE_INFINITY);
    }
    for (int m : Indices.sortedBy(instance.topology.messages(), i -> -weight(i))) {
      for (int end : instance.topology.endsOfMessage[m]) {
        unite(end, instance.topology.endsOfMessage[m][0], instance.tasks * largest / total);
      }
    }
    int[] homes = new int[instance.tasks];
    double[] loads = new double[rooms.length];
    for (int task :
        Indices.sortedBy(
            instance.tasks,
            t -> (allowed[t].cardinality() == 1 ? -2.0 * instance.tasks : 0) - sizes[t])) {
      if (clusters.root(task) == task && !allowed[task].isEmpty()) {
        int best = allowed[task].nextSetBit(0);
        for (int s = best; s >= 0; s = allowed[task].nextSetBit(s + 1)) {
          best =
              (loads[s] + sizes[task]) / rooms[s] < (loads[best] + sizes[task]) / rooms[best]
                  ? s
                  : best;
        }
        homes[task] = best;
        loads[best] += sizes[task];
      }
    }
    Arrays.setAll(homes, task -> homes[clusters.root(task)]);
    return homes;
  }

  /** What a message takes of the time to its deadline, on the bus that suits it best. */
  private double weight(int message) {
    return Arrays.stream(instance.topology.carriers)
        .map(Carrier::policy)
        .filter(policy -> policy.cost(message) > 0)
        .mapToDouble(policy -> (double) policy.cost(message) / policy.limit(message))
        .min()
        .orElse(1);
  }

  private void unite(int first, int second, double largest) {
    int a = clusters.root(first);
    int b = clusters.root(second);
    if (a != b && allowed[a].intersects(allowed[b]) && sizes[a] + sizes[b] <= largest) {
      clusters.unite(a, b);
      sizes[b] += sizes[a];
      allowed[b].and(allowed[a]);
    }
  }
}
