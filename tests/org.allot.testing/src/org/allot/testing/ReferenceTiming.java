package org.allot.testing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Task;

/**
 * Every order and slot table of a few tasks or messages, under a second, naive statement of the
 * timing rules: a reference must not share the code that it checks.
 */
final class ReferenceTiming {
  private final Problem problem;

  ReferenceTiming(Problem problem) {
    this.problem = problem;
  }

  /** The response times, by task, of each priority order that meets the deadlines. */
  Set<Map<Integer, Long>> ecuOutcomes(int type, List<Integer> tasks) {
    Set<Map<Integer, Long>> outcomes = new HashSet<>();
    for (List<Integer> order : permutations(tasks)) {
      Map<Integer, Long> responses = new HashMap<>();
      List<long[]> higher = new ArrayList<>();
      for (int t : order) {
        Task task = problem.tasks().get(t);
        fixedPoint(task.wcet(type), higher, task.deadline())
            .ifPresent(response -> responses.put(t, response));
        higher.add(new long[] {task.wcet(type), task.period()});
      }
      if (responses.size() == tasks.size()) {
        outcomes.add(responses);
      }
    }
    return outcomes;
  }

  /** The response times, by message, of each bus schedule that meets the deadlines. */
  Set<Map<Integer, Long>> busOutcomes(List<Integer> sent) {
    Set<Map<Integer, Long>> outcomes = new HashSet<>();
    if (problem.bus() instanceof Bus.Tdma tdma) {
      addSlotTables(tdma, sent, new int[tdma.slots()], 0, outcomes);
    } else if (sent.isEmpty() || !(problem.bus() instanceof Bus.None)) {
      permutations(sent).forEach(order -> outcomes.add(arbitrated(order)));
    }
    outcomes.removeIf(
        responses ->
            sent.stream()
                .anyMatch(
                    m ->
                        responses.getOrDefault(m, Long.MAX_VALUE)
                            > problem.messages().get(m).deadline()));
    return outcomes;
  }

  private Map<Integer, Long> arbitrated(List<Integer> order) {
    Map<Integer, Long> responses = new HashMap<>();
    List<long[]> higher = new ArrayList<>();
    for (int m : order) {
      long own = transmission(m);
      if (problem.bus() instanceof Bus.TokenRing) {
        responses.put(m, own + order.stream().mapToLong(this::transmission).sum());
      } else {
        long blocking =
            order.stream().skip(higher.size()).mapToLong(this::transmission).max().orElseThrow();
        fixedPoint(own + blocking, higher, problem.messages().get(m).deadline())
            .ifPresent(response -> responses.put(m, response));
      }
      higher.add(new long[] {own, problem.messagePeriod(m)});
    }
    return responses;
  }

  private void addSlotTables(
      Bus.Tdma bus, List<Integer> sent, int[] owners, int slot, Set<Map<Integer, Long>> outcomes) {
    if (slot == owners.length) {
      outcomes.add(slotted(bus, sent, owners));
      return;
    }
    List<Integer> candidates = new ArrayList<>();
    for (int m = 0; m < problem.messages().size(); m++) {
      if (problem.messages().get(m).slots().contains(slot + 1)) {
        candidates.add(m);
      }
    }
    if (candidates.isEmpty()) {
      candidates.add(-1);
      sent.stream()
          .filter(m -> !problem.messages().get(m).notSlots().contains(slot + 1))
          .forEach(candidates::add);
    }
    for (int owner : candidates) {
      owners[slot] = owner;
      addSlotTables(bus, sent, owners, slot + 1, outcomes);
    }
  }

  private Map<Integer, Long> slotted(Bus.Tdma bus, List<Integer> sent, int[] owners) {
    Map<Integer, Long> responses = new HashMap<>();
    for (int slot = 0; slot < owners.length; slot++) {
      int m = owners[slot];
      if (sent.contains(m) && transmission(m) <= bus.slotLength()) {
        int gap = 1;
        while (owners[(slot + gap) % owners.length] != m) {
          gap++;
        }
        responses.merge(m, gap * bus.slotLength() + transmission(m), Math::max);
      }
    }
    return responses;
  }

  private long transmission(int message) {
    return problem.messages().get(message).transmission();
  }

  private static OptionalLong fixedPoint(long base, List<long[]> higher, long deadline) {
    long response = base;
    while (response <= deadline) {
      long demand = base;
      for (long[] other : higher) {
        demand =
            Math.addExact(
                demand, Math.multiplyExact(-Math.floorDiv(-response, other[1]), other[0]));
      }
      if (demand == response) {
        return OptionalLong.of(response);
      }
      response = demand;
    }
    return OptionalLong.empty();
  }

  private static List<List<Integer>> permutations(List<Integer> items) {
    if (items.isEmpty()) {
      return List.of(List.of());
    }
    List<List<Integer>> all = new ArrayList<>();
    for (List<Integer> rest : permutations(items.subList(1, items.size()))) {
      for (int position = 0; position <= rest.size(); position++) {
        List<Integer> order = new ArrayList<>(rest);
        order.add(position, items.get(0));
        all.add(order);
      }
    }
    return all;
  }
}
