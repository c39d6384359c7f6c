package org.allot.optimizer.auto.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.allot.optimizer.auto.instance.Indices;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.optimizer.auto.instance.Ties;
import org.allot.optimizer.auto.instance.WorkBudget;
import org.allot.timing.policy.Content;

/**
 * The pricing problem of one core of a bin, by branch and bound: the resources, blended into one,
 * give Dantzig's bound, and the integer analysis decides what fits. Tasks share it only if some
 * site admits them all and none must be apart from another.
 */
final class Knapsack {
  private static final double TOLERANCE = 1e-9;
  private static final int BLENDING_STEPS = 6;

  private final Instance instance;
  private final Bin bin;
  private final WorkBudget effort;
  private final Content content;
  private final Ties[] ties;
  private final double[][] shares;
  private final double[] room;

  /** By task: the admitting sites, folded into 64 bits, which can only admit more. */
  private final long[] siteMasks;

  /** By task: how many tasks in the bin must be apart from it. */
  private final int[] objections;

  private final int[] chosen;
  private double[] blend;
  private int[] items = {};
  private double[] profits = {};
  private double[] weights = {};
  private double[][] roomAtDepth = {};
  private List<int[]> found = new ArrayList<>();
  private double best;
  private long freeBytes;

  Knapsack(Instance instance, Bin bin, WorkBudget effort) {
    this.instance = instance;
    this.bin = bin;
    this.effort = effort;
    room = bin.room();
    shares = bin.shares();
    blend = new double[room.length];
    Arrays.fill(blend, 1.0 / room.length);
    content = instance.policies[bin.type()].content();
    freeBytes = instance.capacities[bin.type()];
    for (int task : bin.residents()) {
      content.add(task);
      freeBytes -= instance.memories[bin.type()][task];
    }
    ties =
        Stream.of(instance.subsystemTies, instance.ecuTies, instance.coreTies)
            .filter(scope -> scope.exist)
            .toArray(Ties[]::new);
    objections = new int[instance.tasks];
    chosen = new int[bin.candidates().length];
    siteMasks = new long[instance.tasks];
    for (int task : bin.candidates()) {
      BitSet sites = instance.sitesOf(task);
      for (int site = sites.nextSetBit(0); site >= 0; site = sites.nextSetBit(site + 1)) {
        siteMasks[task] |=
            instance.sites.get(site).types().get(bin.type()) ? 1L << site % Long.SIZE : 0;
      }
    }
  }

  /** Looks for sets worth more than the floor, for at most the given steps. */
  Pricer.Offer price(double[] prices, double floor, long steps) {
    int[] valuable = Indices.where(bin.candidates().length, i -> prices[bin.candidates()[i]] > 0);
    Arrays.setAll(valuable, i -> bin.candidates()[valuable[i]]);
    chooseBlend(valuable, prices);
    found = new ArrayList<>();
    best = floor;
    roomAtDepth = new double[items.length + 1][];
    roomAtDepth[0] = room;
    boolean isExact =
        effort.within(
            steps,
            () -> {
              extend(0, 0, 0, -1L);
              return !effort.isExhausted();
            });
    return new Pricer.Offer(found, best, isExact ? best : Math.max(best, bound(0, room, -1L)));
  }

  /** Shifts weight to the resources that the fractional solution overdraws. */
  private void chooseBlend(int[] valuable, double[] prices) {
    double least = Double.POSITIVE_INFINITY;
    double[] bestBlend = blend;
    for (int step = 0; step < BLENDING_STEPS && blend.length > 1; step++) {
      sort(valuable, prices);
      double[] use = new double[blend.length];
      double value = fillFractionally(use);
      if (value < least) {
        least = value;
        bestBlend = blend;
      }
      blend = blend.clone();
      double sum = 0;
      for (int r = 0; r < blend.length; r++) {
        double overdraft = Math.max(-0.5, Math.min(0.5, (use[r] - room[r]) / (room[r] + 0.01)));
        blend[r] = Math.max(1e-4, blend[r]) * Math.exp(overdraft * 6 / (1 + step));
        sum += blend[r];
      }
      for (int r = 0; r < blend.length; r++) {
        blend[r] /= sum;
      }
    }
    blend = bestBlend;
    sort(valuable, prices);
  }

  private double fillFractionally(double[] use) {
    double left = blended(room);
    double value = 0;
    for (int i = 0; i < items.length && left > 0; i++) {
      double part = Math.min(1, left / weights[i]);
      left -= weights[i];
      value += part * profits[i];
      for (int r = 0; r < use.length; r++) {
        use[r] += part * shares[r][items[i]];
      }
    }
    return value;
  }

  private void sort(int[] valuable, double[] prices) {
    double[] unsorted = new double[valuable.length];
    for (int i = 0; i < valuable.length; i++) {
      for (int r = 0; r < blend.length; r++) {
        unsorted[i] += blend[r] * shares[r][valuable[i]];
      }
    }
    items = Indices.sortedBy(valuable.length, i -> -prices[valuable[i]] / unsorted[i]);
    profits = new double[items.length];
    weights = new double[items.length];
    for (int i = 0; i < items.length; i++) {
      weights[i] = unsorted[items[i]];
      items[i] = valuable[items[i]];
      profits[i] = prices[items[i]];
    }
    effort.spend(6L * items.length);
  }

  private void extend(int from, int depth, double value, long sites) {
    if (value > best) {
      best = value;
      found.add(Arrays.copyOf(chosen, depth));
    }
    double[] left = roomAtDepth[depth];
    for (int i = from; i < items.length; i++) {
      int task = items[i];
      if (!isCandidate(task, left, sites)) {
        continue;
      }
      if (value + bound(i, left, sites) <= best
          || !effort.spend(4 + content.size() + content.takeWork() + (items.length - i) / 8)) {
        return;
      }
      long bytes = instance.memories[bin.type()][task];
      if (bytes <= freeBytes && content.tryAdd(task)) {
        freeBytes -= bytes;
        if (roomAtDepth[depth + 1] == null) {
          roomAtDepth[depth + 1] = new double[left.length];
        }
        for (int r = 0; r < left.length; r++) {
          roomAtDepth[depth + 1][r] = left[r] - shares[r][task];
        }
        chosen[depth] = task;
        object(task, 1);
        extend(i + 1, depth + 1, value + profits[i], sites & siteMasks[task]);
        object(task, -1);
        content.remove(task);
        freeBytes += bytes;
      }
    }
  }

  private double bound(int from, double[] left, long sites) {
    double capacity = blended(left) + TOLERANCE;
    double value = 0;
    for (int i = from; i < items.length; i++) {
      if (isCandidate(items[i], left, sites)) {
        if (weights[i] > capacity) {
          return value + profits[i] * Math.max(0, capacity) / weights[i];
        }
        capacity -= weights[i];
        value += profits[i];
      }
    }
    return value;
  }

  private boolean isCandidate(int task, double[] left, long sites) {
    for (int r = 0; r < left.length; r++) {
      if (shares[r][task] > left[r] + TOLERANCE) {
        return false;
      }
    }
    return (sites & siteMasks[task]) != 0 && objections[task] == 0;
  }

  private void object(int task, int change) {
    for (Ties scope : ties) {
      scope.forEachRival(task, rival -> objections[rival] += change);
    }
  }

  private double blended(double[] amounts) {
    double sum = 0;
    for (int r = 0; r < blend.length; r++) {
      sum += blend[r] * amounts[r];
    }
    return sum;
  }
}
