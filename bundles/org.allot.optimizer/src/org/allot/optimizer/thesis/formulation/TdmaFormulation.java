package org.allot.optimizer.thesis.formulation;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.allot.optimizer.thesis.pattern.Restrictions;
import org.allot.scip.Milp;
import org.allot.scip.MilpResult.Solution;
import org.allot.scip.Terms;
import org.allot.timing.policy.Tdma;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Message;
import org.allot.timing.problem.Send;

/**
 * TDMA with every slot a variable (5.2.3). A message waits at most g slots exactly if each run of g
 * slots holds one of its own. These rows count slots, so they are exact for all times.
 */
public final class TdmaFormulation {
  private static final int ENTRIES_PER_SLOT = 8;

  private final ResourceRows resource;
  private final Milp milp;
  private final Bus.Tdma bus;

  /** By message and slot from 0, the variable that gives the slot to the message. */
  private final int[][] owns;

  public TdmaFormulation(ResourceRows resource, Restrictions node, Bus.Tdma bus) {
    this.resource = resource;
    this.bus = bus;
    milp = resource.milp();
    List<Message> messages = node.decomposition().problem().messages();
    BitSet reserved = new BitSet();
    messages.forEach(message -> message.slots().forEach(reserved::set));
    owns = new int[messages.size()][];
    for (Job job : resource.jobs()) {
      addSlots(job, messages.get(job.index()), reserved);
      addGaps(job);
    }
    // A slot has one owner (5.57).
    for (int slot = 0; slot < bus.slots(); slot++) {
      Terms owners = new Terms();
      for (Job job : resource.jobs()) {
        owners.plus(1, owns[job.index()][slot]);
      }
      milp.addAtMost(owners, 1);
    }
  }

  /** Whether the rows, none of which can be left out, stay within the budget. */
  public static boolean fits(ResourceRows resource, Bus.Tdma bus) {
    return (long) ENTRIES_PER_SLOT * bus.slots() * resource.jobs().size() <= resource.budget();
  }

  /** Only a sent message has slots (5.58), among them its reserved and no forbidden ones (5.67). */
  private void addSlots(Job job, Message message, BitSet reserved) {
    BitSet own = new BitSet();
    message.slots().forEach(own::set);
    BitSet closed = (BitSet) reserved.clone();
    closed.andNot(own);
    message.notSlots().forEach(closed::set);
    int[] slots = new int[bus.slots()];
    for (int slot = 0; slot < slots.length; slot++) {
      slots[slot] = milp.addInteger(0, closed.get(slot + 1) ? 0 : 1, 0);
      milp.addRow(
          0, new Terms().plus(1, job.chosen()).plus(-1, slots[slot]), own.get(slot + 1) ? 0 : 1);
    }
    owns[job.index()] = slots;
  }

  private void addGaps(Job job) {
    // The number of own slots before each slot, so that a run of any length takes three entries.
    int[] before = new int[bus.slots() + 1];
    before[0] = milp.addContinuous(0, 0, 0);
    for (int slot = 0; slot < bus.slots(); slot++) {
      before[slot + 1] = milp.addContinuous(0, slot + 1, 0);
      milp.addEqual(
          new Terms()
              .plus(1, before[slot])
              .plus(1, owns[job.index()][slot])
              .plus(-1, before[slot + 1]),
          0);
    }
    int widest = Tdma.affordableGap(bus, job.load(), job.deadline());
    requireGap(before, widest, job.chosen());
    if (!job.isPriced() || 4L * widest * bus.slots() * resource.jobs().size() > resource.budget()) {
      return;
    }
    // The gap is the widest, less one for each narrower one that is kept; it costs a slot each.
    Terms gap = new Terms().plus(widest, job.chosen());
    int wider = job.chosen();
    for (int narrower = widest - 1; narrower > 0; narrower--) {
      int kept = milp.addBinary(0);
      milp.addAtMost(new Terms().plus(1, kept).plus(-1, wider), 0);
      requireGap(before, narrower, kept);
      gap.plus(-1, kept);
      wider = kept;
    }
    milp.addAtMost(gap.plus(-1, milp.addContinuous(0, widest, job.price() * bus.slotLength())), 0);
  }

  private void requireGap(int[] before, int gap, int condition) {
    int slots = bus.slots();
    // It takes at least N / gap slots (5.56).
    milp.addAtLeast(
        new Terms().plus(1, before[slots]).plus(-((slots + gap - 1) / gap), condition), 0);
    for (int start = 0; start < slots && gap < slots; start++) {
      Terms run = new Terms().plus(1, before[Math.min(slots, start + gap)]).plus(-1, before[start]);
      if (start + gap > slots) {
        run.plus(1, before[start + gap - slots]);
      }
      milp.addAtLeast(run.plus(-1, condition), 0);
    }
  }

  /** The message with the slots that a solution gives it. */
  public Send send(Solution solution, int message) {
    return new Send(
        message,
        0,
        0,
        IntStream.rangeClosed(1, bus.slots())
            .filter(slot -> solution.isSet(owns[message][slot - 1]))
            .boxed()
            .toList());
  }
}
