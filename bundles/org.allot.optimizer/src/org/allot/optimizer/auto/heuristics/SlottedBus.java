package org.allot.optimizer.auto.heuristics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.allot.optimizer.auto.instance.Effort;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.optimizer.auto.schedule.SlotTable;
import org.allot.timing.policy.ResponseTimes;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Send;

/** A TDMA bus, by the number of slots that its messages need. */
final class SlottedBus implements BusModel {
  private final Instance instance;
  private final Bus.Tdma bus;

  /** By message: the widest gap that its deadline allows, or 0. */
  private final int[] widest;

  private final int[] gaps;
  private final int[] needs;
  private final boolean[] isSent;
  private final double averageNeed;
  private int available;
  private int used;

  SlottedBus(Instance instance, Bus.Tdma bus) {
    this.instance = instance;
    this.bus = bus;
    available = SlotTable.unreserved(instance.problem, bus);
    widest = new int[instance.transmissions.length];
    Arrays.setAll(
        widest,
        m ->
            org.allot.timing.policy.Tdma.affordableGap(
                bus, instance.transmissions[m], instance.messageDeadlines[m]));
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

  void inherit(SlottedBus other) {
    for (int message = 0; message < gaps.length; message++) {
      setGap(message, other.gaps[message]);
    }
  }

  int gap(int message) {
    return gaps[message];
  }

  /** Gives a message on the bus about one slot more or less, which matters to its chains. */
  void adjust(int message, boolean more) {
    if (isSent[message] && widest[message] > 0) {
      int slots = Math.max(1, (bus.slots() + gaps[message] - 1) / gaps[message] + (more ? 1 : -1));
      setGap(message, Math.min(widest[message], Math.max(1, (bus.slots() + slots - 1) / slots)));
    }
  }

  void setGap(int message, int gap) {
    int need =
        gap == 0 ? available + 2 : SlotTable.slotsNeeded(instance.problem, bus, message, gap);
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
    return Math.min(
        instance.messageDeadlines[message],
        ResponseTimes.onTdma(bus, instance.transmissions[message], gaps[message]));
  }

  @Override
  public Optional<List<Send>> schedule(int[] sent, Effort effort) {
    int[] wanted = new int[sent.length];
    Arrays.setAll(wanted, i -> gaps[sent[i]]);
    if (Arrays.stream(wanted).anyMatch(gap -> gap == 0)) {
      return Optional.empty();
    }
    Optional<List<Send>> sends =
        effort.within(
            10_000 + 10L * bus.slots() * sent.length,
            new SlotTable(instance.problem, bus, sent, wanted, effort)::find);
    if (sends.isEmpty()) {
      // Enough slots by count, but in no pattern that was found: aim at fewer.
      available = Math.max(0, used - 1);
    }
    return sends;
  }
}
