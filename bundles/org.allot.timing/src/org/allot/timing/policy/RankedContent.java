package org.allot.timing.policy;

import java.util.Arrays;
import java.util.function.IntToLongFunction;

/** A {@link Content} under any policy, which Audsley's algorithm decides. */
final class RankedContent extends Content {
  private final Ranking ranking;
  private final IntToLongFunction limits;

  RankedContent(Arbitration policy) {
    super(policy);
    ranking = policy.ranking();
    limits = policy::limit;
  }

  @Override
  public void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, 2 * size);
    }
    int position = size++;
    for (; position > 0 && urgency(items[position - 1]) > urgency(item); position--) {
      items[position] = items[position - 1];
    }
    items[position] = item;
  }

  private long urgency(int item) {
    return policy.limit(item) - policy.loads.jitters()[item];
  }

  @Override
  public void remove(int item) {
    int position = --size;
    while (items[position] != item) {
      position--;
    }
    System.arraycopy(items, position + 1, items, position, size - position);
  }

  @Override
  public boolean tryAdd(int item) {
    add(item);
    if (fits(beforeSlowItems()) && fits(size)) {
      return true;
    }
    remove(item);
    return false;
  }

  private boolean fits(int count) {
    if (count == 0) {
      return true;
    }
    ranking.reset(items, count, count);
    return ranking.peel(limits) == 0;
  }

  /** How many items come before the first whose limit is far beyond theirs; 0 if there is none. */
  private int beforeSlowItems() {
    boolean hasSlow =
        size > 1 && isFarBeyond(policy.limit(items[size - 1]), policy.limit(items[0]));
    for (int i = 1; hasSlow && i < size; i++) {
      if (isFarBeyond(policy.limit(items[i]), policy.limit(items[i - 1]))) {
        return i;
      }
    }
    return 0;
  }

  @Override
  public double lateness(double load) {
    if (load > 1 + ROUNDING) {
      return load - 1;
    }
    int quick = beforeSlowItems();
    int count = fits(quick) ? size : quick;
    ranking.reset(items, count, count);
    double lateness = 0;
    while (ranking.peel(limits) > 0) {
      int lowest = leastUrgent();
      lateness = Math.max(lateness, Math.max(SLIGHT, ranking.overrun(ranking.item(lowest))));
      if (!policy.isRanked()) {
        break;
      }
      ranking.sink(lowest);
    }
    return lateness;
  }

  private int leastUrgent() {
    int position = ranking.open() - 1;
    while (!ranking.mayBeLowest(position)) {
      position--;
    }
    return position;
  }

  @Override
  public int[] order() {
    ranking.reset(items, size, size);
    if (policy.isRanked()) {
      ranking.peel(limits);
    }
    return Arrays.copyOf(ranking.items, size);
  }

  @Override
  public void prioritize(double[] weights, int[] order, long[] responses) {
    ranking.reset(items, size, size);
    while (ranking.open() > 0) {
      int lowest = policy.isRanked() ? lightest(weights) : ranking.open() - 1;
      int item = ranking.item(lowest);
      long limit = policy.limit(item);
      order[ranking.open() - 1] = item;
      responses[ranking.open() - 1] =
          weights[item] == 0 ? limit : Math.min(limit, ranking.responseAtBottom(lowest, limit));
      ranking.sink(lowest);
    }
  }

  private int lightest(double[] weights) {
    int best = -1;
    for (int i = ranking.open() - 1; i >= 0; i--) {
      int item = ranking.item(i);
      boolean isBetter =
          best < 0
              || policy.cost(item) * weights[ranking.item(best)]
                  > policy.cost(ranking.item(best)) * weights[item];
      if (isBetter && ranking.bears(i, policy.limit(item))) {
        best = i;
      }
    }
    return best < 0 ? leastUrgent() : best;
  }

  @Override
  public long takeWork() {
    return ranking.takeWork();
  }
}
