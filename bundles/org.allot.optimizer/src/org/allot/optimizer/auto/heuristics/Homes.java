package org.allot.optimizer.auto.heuristics;

import java.util.Arrays;
import java.util.BitSet;
import org.allot.optimizer.auto.instance.Indices;
import org.allot.optimizer.auto.instance.Instance;

/**
 * A first guess of each task's subsystem: it follows its heaviest messages, and evens out the load.
 */
final class Homes {
  private final Instance instance;
  private final int[] parents;
  private final double[] sizes;
  private final BitSet[] allowed;

  private Homes(Instance instance, Scales scales) {
    this.instance = instance;
    parents = Indices.where(instance.tasks, task -> true);
    sizes = scales.sizes.clone();
    allowed = new BitSet[instance.tasks];
    for (int task = 0; task < allowed.length; task++) {
      allowed[task] = new BitSet();
      BitSet sites = instance.sitesOf(task);
      for (int site = sites.nextSetBit(0); site >= 0; site = sites.nextSetBit(site + 1)) {
        allowed[task].set(instance.sites.get(site).subsystem());
      }
    }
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
    for (int task = 0; task < parents.length; task++) {
      unite(task, instance.groupOfTask[task], Double.POSITIVE_INFINITY);
    }
    for (int m :
        Indices.sortedBy(
            instance.transmissions.length,
            i -> (double) instance.messageDeadlines[i] / instance.transmissions[i])) {
      for (int end : instance.endsOfMessage[m]) {
        unite(end, instance.endsOfMessage[m][0], instance.tasks * largest / total);
      }
    }
    int[] homes = new int[parents.length];
    double[] loads = new double[rooms.length];
    for (int task :
        Indices.sortedBy(
            parents.length,
            t -> (allowed[t].cardinality() == 1 ? -2.0 * parents.length : 0) - sizes[t])) {
      if (parents[task] == task && !allowed[task].isEmpty()) {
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
    Arrays.setAll(homes, task -> homes[root(task)]);
    return homes;
  }

  private void unite(int first, int second, double largest) {
    int a = root(first);
    int b = root(second);
    if (a != b && allowed[a].intersects(allowed[b]) && sizes[a] + sizes[b] <= largest) {
      parents[a] = b;
      sizes[b] += sizes[a];
      allowed[b].and(allowed[a]);
    }
  }

  private int root(int task) {
    int root = task;
    while (parents[root] != root) {
      parents[root] = parents[parents[root]];
      root = parents[root];
    }
    return root;
  }
}
