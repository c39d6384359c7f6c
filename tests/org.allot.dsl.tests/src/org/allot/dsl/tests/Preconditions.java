package org.allot.dsl.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Chain;
import org.allot.timing.problem.EcuType;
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
    for (EcuType type : problem.ecuTypes()) {
      within(0, type.cost(), Limits.MAX_COST);
    }
    for (Subsystem subsystem : problem.subsystems()) {
      within(subsystem.existingEcus().size(), subsystem.maxEcus(), Limits.MAX_ECUS);
      subsystem.existingEcus().forEach(ecu -> someOf(ecu.types(), types));
      distinct(subsystem.counts().stream().map(Subsystem.TypeCount::type).toList(), 0, types - 1);
      subsystem.counts().forEach(count -> within(0, count.least(), count.most()));
    }
    for (Task task : problem.tasks()) {
      within(1, task.deadline(), task.period());
      within(1, task.period(), Limits.MAX_TIME);
      for (int type = 0; type < types; type++) {
        within(Task.CANNOT_RUN, task.wcet(type), Limits.MAX_TIME);
        within(0, task.memory(type), Limits.MAX_MEMORY);
      }
    }
    checkMessages(problem);
    for (Chain chain : problem.chains()) {
      within(1, chain.deadline(), Limits.MAX_TIME);
      assertEquals(chain.messages().size() + 1, chain.tasks().size());
      for (int i = 0; i < chain.messages().size(); i++) {
        Message hop = problem.messages().get(chain.messages().get(i));
        assertEquals(chain.tasks().get(i), hop.sender());
        assertTrue(hop.receivers().contains(chain.tasks().get(i + 1)));
      }
    }
    problem.together().forEach(group -> someOf(group, problem.tasks().size()));
    problem.apart().forEach(group -> someOf(group, problem.tasks().size()));
  }

  private static void checkMessages(Problem problem) {
    int slots = problem.bus() instanceof Bus.Tdma tdma ? tdma.slots() : 0;
    within(0, slots, Limits.MAX_SLOTS);
    distinct(problem.messages().stream().flatMap(one -> one.slots().stream()).toList(), 1, slots);
    for (Message message : problem.messages()) {
      within(1, message.transmission(), Limits.MAX_TIME);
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
