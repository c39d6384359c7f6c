package org.allot.optimizer.auto.schedule;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.allot.optimizer.auto.instance.Effort;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.timing.policy.ResponseTimes;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Send;

/** Decides how long each message may wait on a TDMA bus, within the slack of its chains. */
final class GapSearch {
  private final Instance instance;
  private final Bus.Tdma bus;
  private final ChainLedger ledger;
  private final int[] sent;
  private final int[] gaps;
  private final Effort effort;
  private final int unreserved;

  GapSearch(Instance instance, Bus.Tdma bus, ChainLedger ledger, int[] sent, Effort effort) {
    this.instance = instance;
    this.bus = bus;
    this.ledger = ledger;
    this.sent = sent;
    this.effort = effort;
    gaps = new int[sent.length];
    unreserved = SlotTable.unreserved(instance.problem, bus);
  }

  /** Whether the slots suffice by count, if each message waits as long as its limit allows. */
  boolean hasEnoughSlots() {
    effort.spend(sent.length);
    int needed = 0;
    for (int i = 0; i < sent.length && needed <= unreserved; i++) {
      int gap = widest(i);
      needed +=
          gap == 0 ? unreserved + 1 : SlotTable.slotsNeeded(instance.problem, bus, sent[i], gap);
    }
    return needed <= unreserved;
  }

  Optional<List<Send>> find() {
    return find(0);
  }

  private Optional<List<Send>> find(int i) {
    if (!hasEnoughSlots() || effort.isExhausted()) {
      return Optional.empty();
    }
    if (i == sent.length) {
      return new SlotTable(instance.problem, bus, sent, gaps, effort).find();
    }
    int item = instance.tasks + sent[i];
    boolean competes = competesWithLater(i);
    for (int gap = widest(i); gap > 0; gap--) {
      int mark = ledger.mark();
      gaps[i] = gap;
      boolean affordable = ledger.raise(item, ResponseTimes.onTdma(bus, ledger.loads[item], gap));
      Optional<List<Send>> sends = affordable ? find(i + 1) : Optional.empty();
      ledger.undo(mark);
      if (sends.isPresent() || affordable && !competes) {
        return sends;
      }
    }
    return Optional.empty();
  }

  /** A narrower gap helps only by leaving slack to a later message of the same chain. */
  private boolean competesWithLater(int i) {
    for (int chain : ledger.chainsOf[instance.tasks + sent[i]]) {
      for (int later = i + 1; later < sent.length; later++) {
        if (Arrays.binarySearch(ledger.chainsOf[instance.tasks + sent[later]], chain) >= 0) {
          return true;
        }
      }
    }
    return false;
  }

  private int widest(int i) {
    int item = instance.tasks + sent[i];
    return org.allot.timing.policy.Tdma.affordableGap(bus, ledger.loads[item], ledger.limit(item));
  }
}
