package org.allot.optimizer.auto.master;

import java.util.Arrays;
import java.util.BitSet;
import org.allot.optimizer.auto.instance.Indices;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.optimizer.auto.instance.Sites;
import org.allot.optimizer.search.Search;
import org.allot.timing.problem.Subsystem;

/** A range of hardware: the least and most ECUs of each kind, and of all kinds together. */
public record HardwareRange(int[] least, int[] most, int leastTotal, int mostTotal) {
  public static HardwareRange of(int[] counts) {
    int total = Indices.sum(counts);
    return new HardwareRange(counts, counts, total, total);
  }

  /** Contains, by type, the cheapest hardware, which has no idle ECU that it could do without. */
  public static HardwareRange root(Instance instance) {
    int[] least = new int[instance.types];
    int[] most = new int[instance.types];
    int leastTotal = 0;
    int mostTotal = 0;
    int demanded = 0;
    BitSet inhabited = inhabitedSubsystems(instance);
    for (int s = 0; s < instance.subsystems; s++) {
      Subsystem subsystem = instance.problem.subsystems().get(s);
      int required = 0;
      for (int type = 0; type < instance.types; type++) {
        int room = 0;
        int certain = 0;
        for (int site = instance.sites.firstOf(s); site < instance.sites.firstOf(s + 1); site++) {
          Sites.Site place = instance.sites.get(site);
          room += place.types().get(type) ? place.room() : 0;
          certain +=
              place.isExisting() && place.types().get(type) && place.types().cardinality() == 1
                  ? 1
                  : 0;
        }
        int fewest = Math.max(certain, subsystem.leastOf(type));
        least[type] += fewest;
        most[type] += Math.min(room, subsystem.mostOf(type));
        required += fewest;
      }
      int existing = subsystem.existingEcus().size();
      leastTotal += Math.max(Math.max(required, existing), inhabited.get(s) ? 1 : 0);
      mostTotal += subsystem.maxEcus();
      demanded += required + existing;
    }
    for (int type = 0; type < instance.types; type++) {
      most[type] = Math.min(most[type], instance.tasks + demanded);
    }
    return new HardwareRange(
        least, most, leastTotal, Math.min(mostTotal, instance.tasks + demanded));
  }

  private static BitSet inhabitedSubsystems(Instance instance) {
    BitSet inhabited = new BitSet();
    for (int task = 0; task < instance.tasks; task++) {
      BitSet sites = instance.sitesOf(task);
      if (!sites.isEmpty()) {
        int first = instance.sites.get(sites.nextSetBit(0)).subsystem();
        if (first == instance.sites.get(sites.length() - 1).subsystem()) {
          inhabited.set(first);
        }
      }
    }
    return inhabited;
  }

  public HardwareRange with(int kind, int newLeast, int newMost) {
    HardwareRange range = new HardwareRange(least.clone(), most.clone(), leastTotal, mostTotal);
    range.least[kind] = newLeast;
    range.most[kind] = newMost;
    return range;
  }

  public boolean isEmpty() {
    for (int kind = 0; kind < least.length; kind++) {
      if (least[kind] > most[kind]) {
        return true;
      }
    }
    return Math.max(leastTotal, Indices.sum(least)) > Math.min(mostTotal, Indices.sum(most));
  }

  public boolean isPoint() {
    return Arrays.equals(least, most);
  }

  /** The point of this range, which is not empty, with the least sum of weights. */
  public int[] lightest(double[] weights) {
    int[] counts = least.clone();
    int total = Indices.sum(counts);
    for (int kind : Indices.sortedBy(weights.length, k -> weights[k])) {
      int wanted = (weights[kind] < 0 ? mostTotal : leastTotal) - total;
      int added = Math.max(0, Math.min(wanted, most[kind] - counts[kind]));
      counts[kind] += added;
      total += added;
    }
    return counts;
  }

  /** The Lagrangian bound on the cost of the points that meet the cut; infinite if none does. */
  public long leastCost(Cut cut, long[] costs) {
    double[] weights = new double[costs.length];
    Arrays.setAll(weights, k -> -cut.values()[k]);
    if (cut.refutes(lightest(weights))) {
      return Search.INFINITE;
    }
    Arrays.setAll(weights, k -> costs[k] - cut.values()[k]);
    int[] counts = lightest(weights);
    double bound = cut.demand();
    double magnitude = cut.demand();
    for (int k = 0; k < counts.length; k++) {
      bound += weights[k] * counts[k];
      magnitude += (costs[k] + cut.values()[k]) * counts[k];
    }
    Arrays.setAll(weights, k -> costs[k]);
    long cheapest = cost(lightest(weights), costs);
    // The cap keeps a finite bound from reading as a proof of infeasibility.
    return Math.max(cheapest, (long) Math.min(1e18, Math.ceil(bound - Cut.MARGIN * magnitude)));
  }

  public static long cost(int[] counts, long[] costs) {
    long cost = 0;
    for (int k = 0; k < counts.length; k++) {
      cost += counts[k] * costs[k];
    }
    return cost;
  }
}
