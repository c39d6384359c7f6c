package org.allot.dsl.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Chain;
import org.allot.timing.problem.EcuType;
import org.allot.timing.problem.Frame;
import org.allot.timing.problem.Limits;
import org.allot.timing.problem.Message;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Subsystem;
import org.allot.timing.problem.Task;

/** What the analysis and the optimizer take for granted about a problem. */
final class Preconditions {
  private Preconditions() {}

  static void check(Problem problem) {
    int types = problem.ecuTypes().size();
    within(0, problem.reserve(), Limits.MAX_RESERVE);
    within(0, problem.costDecimals(), Limits.MAX_COST_DECIMALS);
    for (EcuType type : problem.ecuTypes()) {
      within(0, problem.money(type.cost()).longValue(), Limits.MAX_COST);
      within(1, type.cores(), Limits.MAX_CORES);
      within(1, type.maxLoad(), Limits.FULL_LOAD);
    }
    for (Subsystem subsystem : problem.subsystems()) {
      within(subsystem.existingEcus().size(), subsystem.maxEcus(), Limits.MAX_ECUS);
      subsystem.existingEcus().forEach(ecu -> someOf(ecu.types(), types));
      distinct(subsystem.counts().stream().map(Subsystem.TypeCount::type).toList(), 0, types - 1);
      subsystem.counts().forEach(count -> within(0, count.least(), count.most()));
    }
    for (Task task : problem.tasks()) {
      within(1, task.deadline(), Limits.MAX_TIME);
      within(0, task.execution().jitter(), Limits.MAX_TIME);
      within(0, task.execution().blocking(), Limits.MAX_TIME);
      within(1, task.period(), Limits.MAX_TIME);
      for (int type = 0; type < types; type++) {
        within(Task.CANNOT_RUN, task.wcet(type), Limits.MAX_TIME + 1);
        within(0, task.memory(type), Limits.MAX_MEMORY);
      }
    }
    checkMessages(problem);
    checkBuses(problem);
    for (Chain chain : problem.chains()) {
      within(1, chain.deadline(), Limits.MAX_TIME);
      assertEquals(chain.messages().size() + 1, chain.tasks().size());
      for (int i = 0; i < chain.messages().size(); i++) {
        Message hop = problem.messages().get(chain.messages().get(i));
        assertEquals(chain.tasks().get(i), hop.sender());
        assertTrue(hop.receivers().contains(chain.tasks().get(i + 1)));
      }
    }
    problem.groups().forEach(group -> someOf(group.tasks(), problem.tasks().size()));
  }

  private static void checkBuses(Problem problem) {
    int[] trees = IntStream.range(0, problem.subsystems().size()).toArray();
    for (Bus bus : problem.buses()) {
      // Two ends in one tree would close a cycle.
      List<Integer> joined = bus.subsystems().stream().map(end -> trees[end]).toList();
      distinct(joined, 0, trees.length - 1);
      Arrays.setAll(trees, end -> joined.contains(trees[end]) ? joined.get(0) : trees[end]);
      if (bus instanceof Bus.Can can) {
        within(can.hasDataRate() ? 1 : 0, can.bitRate(), Limits.MAX_BIT_RATE);
        within(can.hasDataRate() ? can.bitRate() : 0, can.dataRate(), Limits.MAX_DATA_RATE);
        within(1, can.maxLoad(), Limits.FULL_LOAD);
      }
    }
    Set<List<Long>> identifiers = new HashSet<>();
    for (Frame frame : problem.frames()) {
      Bus.Can can = (Bus.Can) problem.buses().get(frame.bus());
      assertTrue(can.hasBitRate());
      within(0, frame.id(), frame.extended() ? Frame.MAX_EXTENDED_ID : Frame.MAX_ID);
      assertTrue(identifiers.add(List.of((long) frame.bus(), frame.arbitration())));
      within(1, frame.deadline(), frame.period());
      within(0, frame.size(), can.hasDataRate() && !frame.classic() ? 64 : 8);
    }
  }

  private static void checkMessages(Problem problem) {
    int slots =
        problem.buses().stream()
            .mapToInt(bus -> bus instanceof Bus.Tdma tdma ? tdma.slots() : 0)
            .max()
            .orElse(0);
    within(0, slots, Limits.MAX_SLOTS);
    distinct(problem.messages().stream().flatMap(one -> one.slots().stream()).toList(), 1, slots);
    for (Message message : problem.messages()) {
      within(message.size() == Message.NO_SIZE ? 1 : 0, message.transmission(), Limits.MAX_TIME);
      within(1, message.deadline(), problem.tasks().get(message.sender()).period());
      someOf(message.receivers(), problem.tasks().size());
      assertFalse(message.receivers().contains(message.sender()));
      distinct(
          Stream.concat(message.slots().stream(), message.notSlots().stream()).toList(), 1, slots);
    }
  }

  private static void someOf(List<Integer> indices, int size) {
    assertFalse(indices.isEmpty());
    distinct(indices, 0, size - 1);
  }

  private static void distinct(List<Integer> values, int least, int most) {
    assertEquals(values.size(), Set.copyOf(values).size(), values::toString);
    values.forEach(value -> within(least, value, most));
  }

  private static void within(long least, long value, long most) {
    assertTrue(least <= value && value <= most, () -> least + " <= " + value + " <= " + most);
  }
}
