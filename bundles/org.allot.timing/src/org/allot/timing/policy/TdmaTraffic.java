package org.allot.timing.policy;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.allot.timing.problem.Send;

/** The {@link Traffic} of TDMA, by the number of slots that its messages need. */
final class TdmaTraffic extends Traffic {
  private final Tdma policy;
  private final int slots;

  /** By message: the widest gap that its deadline allows, or 0. */
  private final int[] widest;

  private final int[] gaps;
  private final int[] needs;
  private final boolean[] isSent;
  private final double averageNeed;
  private int available;
  private int used;

  TdmaTraffic(Carrier carrier, Tdma policy) {
    super(carrier);
    this.policy = policy;
    slots = policy.bus.slots();
    available = policy.unreserved();
    widest = new int[policy.loads.size()];
    Arrays.setAll(widest, m -> policy.affordableGap(m, policy.limit(m)));
    gaps = new int[widest.length];
    needs = new int[widest.length];
    isSent = new boolean[widest.length];
    double total = 1;
    int carried = 1;
    for (int m = 0; m < widest.length; m++) {
      setGap(m, widest[m]);
      total += widest[m] > 0 ? needs[m] : 0;
      carried += widest[m] > 0 ? 1 : 0;
    }
    averageNeed = total / carried;
  }

  @Override
  public Traffic emptied() {
    return new TdmaTraffic(carrier, policy);
  }

  @Override
  public void inherit(Traffic other) {
    for (int message = 0; message < gaps.length; message++) {
      setGap(message, ((TdmaTraffic) other).gaps[message]);
    }
  }

  @Override
  public boolean isAdjustable() {
    return true;
  }

  /** By about one slot. */
  @Override
  public Optional<Runnable> adjust(int message, boolean more) {
    int before = gaps[message];
    if (isSent[message] && before > 0) {
      int own = Math.max(1, (slots + before - 1) / before + (more ? 1 : -1));
      setGap(message, Math.min(widest[message], Math.max(1, (slots + own - 1) / own)));
    }
    return gaps[message] == before ? Optional.empty() : Optional.of(() -> setGap(message, before));
  }

  private void setGap(int message, int gap) {
    int need = gap == 0 ? available + 2 : policy.slotsNeeded(message, gap);
    used += isSent[message] ? need - needs[message] : 0;
    needs[message] = need;
    gaps[message] = gap;
  }

  @Override
  public void change(int message, int sign) {
    used += sign * needs[message];
    isSent[message] = sign > 0;
  }

  @Override
  public double excess() {
    return Math.max(0, used - available) / averageNeed;
  }

  @Override
  public long response(int message) {
    return Math.min(policy.limit(message), policy.response(message, gaps[message]));
  }

  @Override
  public Optional<List<Send>> schedule(int[] sent, Budget budget) {
    long allowed = 10_000 + 10L * slots * sent.length;
    Optional<List<Send>> sends = super.schedule(sent, Budget.of(allowed));
    if (sends.isEmpty()) {
      budget.spend(allowed);
      // Enough slots by count, but in no pattern that was found: aim at fewer.
      available = Math.max(0, used - 1);
    }
    return sends;
  }
}
