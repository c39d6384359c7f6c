package org.allot.optimizer.thesis.pricing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.allot.optimizer.thesis.pattern.BusSchedules;
import org.allot.optimizer.thesis.pattern.Decomposition;
import org.allot.optimizer.thesis.pattern.Pattern;
import org.allot.optimizer.thesis.pattern.PatternPrices;
import org.allot.optimizer.thesis.pattern.Processors;
import org.allot.optimizer.thesis.pattern.Restrictions;
import org.allot.optimizer.thesis.pattern.TiedGroups;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.Group;
import org.allot.timing.problem.Message;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Send;
import org.allot.timing.problem.Subsystem;

/** Lists the patterns of a small block without any MILP. */
final class Enumeration {
  private final Restrictions node;
  private final Decomposition decomposition;
  private final Problem problem;
  private final PatternPrices prices;

  Enumeration(Restrictions node, PatternPrices prices) {
    this.node = node;
    this.prices = prices;
    decomposition = node.decomposition();
    problem = decomposition.problem();
  }

  /** The least value of a subsystem all of whose ECUs pass an extra test. */
  double bestSubsystem(int subsystem, Predicate<Ecu> test) {
    Map<Ecu, Optional<Ecu>> orders = new HashMap<>();
    return hardware(subsystem, List.of())
        .filter(ecus -> node.counts().admits(subsystem, ecus))
        .flatMap(ecus -> placements(ecus, 0))
        .filter(
            ecus ->
                ecus.stream()
                    .allMatch(
                        ecu ->
                            test.test(ecu)
                                && orders.computeIfAbsent(ecu, this::bestOrder).isPresent()))
        .map(
            ecus ->
                ecus.stream()
                    .flatMap(ecu -> orders.computeIfAbsent(ecu, this::bestOrder).stream())
                    .toList())
        .map(ecus -> Pattern.ofSubsystem(decomposition, subsystem, ecus))
        .filter(node.filter(subsystem).and(this::keepsGroups))
        .mapToDouble(this::value)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private double value(Pattern pattern) {
    return prices.valueOf(decomposition, pattern);
  }

  private Stream<List<Ecu>> hardware(int index, List<Ecu> chosen) {
    Subsystem subsystem = problem.subsystems().get(index);
    int place = chosen.size();
    boolean existing = place < subsystem.existingEcus().size();
    Stream<List<Ecu>> longer =
        IntStream.range(0, place < subsystem.maxEcus() ? problem.ecuTypes().size() : 0)
            .filter(type -> !existing || subsystem.existingEcus().get(place).types().contains(type))
            .boxed()
            .flatMap(
                type ->
                    hardware(
                        index,
                        with(
                            chosen,
                            Ecu.unnamed(index, existing ? place : Ecu.NEW, type, List.of()))));
    return existing ? longer : Stream.concat(Stream.of(chosen), longer);
  }

  private Stream<List<Ecu>> placements(List<Ecu> ecus, int task) {
    if (task == problem.tasks().size()) {
      return Stream.of(ecus);
    }
    List<List<Ecu>> choices = new ArrayList<>(List.of(ecus));
    for (int e = 0; e < ecus.size(); e++) {
      if (decomposition.mayHost(ecus.get(e), task)) {
        List<Ecu> changed = new ArrayList<>(ecus);
        changed.set(e, Processors.running(ecus.get(e), with(ecus.get(e).tasks(), task)));
        choices.add(changed);
      }
    }
    return choices.stream().flatMap(choice -> placements(choice, task + 1));
  }

  private Optional<Ecu> bestOrder(Ecu ecu) {
    return permutations(ecu.tasks())
        .filter(order -> Processors.schedules(node, ecu.type(), order))
        .map(order -> Processors.running(ecu, order))
        .min(
            Comparator.comparingDouble(
                ordered ->
                    value(Pattern.ofSubsystem(decomposition, ecu.subsystem(), List.of(ordered)))));
  }

  private boolean keepsGroups(Pattern pattern) {
    BitSet tasks = pattern.tasks();
    TiedGroups groups = decomposition.groups();
    return tasks.stream()
            .allMatch(task -> groups.members(groups.of(task)).stream().allMatch(tasks::get))
        && problem.groupsOf(Group.Kind.APART).stream()
            .allMatch(apart -> apart.stream().filter(tasks::get).count() <= 1);
  }

  double bestBus() {
    return (problem.buses().get(0) instanceof Bus.Tdma tdma
            ? slotTables(tdma, List.of())
            : priorityOrders())
        .filter(sends -> BusSchedules.holds(node, sends))
        .map(sends -> Pattern.ofBus(decomposition, sends))
        .filter(node.filter(decomposition.busBlock()))
        .mapToDouble(this::value)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private Stream<List<Send>> priorityOrders() {
    return permutations(IntStream.range(0, problem.messages().size()).boxed().toList())
        .flatMap(
            order ->
                IntStream.rangeClosed(0, order.size())
                    .mapToObj(size -> BusSchedules.inOrder(order.subList(0, size))));
  }

  /** Every way to give each slot an owner, or -1 for none. */
  private Stream<List<Send>> slotTables(Bus.Tdma bus, List<Integer> owners) {
    List<Message> messages = problem.messages();
    if (owners.size() < bus.slots()) {
      return IntStream.range(-1, messages.size())
          .boxed()
          .flatMap(owner -> slotTables(bus, with(owners, owner)));
    }
    List<Send> sends = new ArrayList<>();
    for (int m = 0; m < messages.size(); m++) {
      int message = m;
      List<Integer> own =
          IntStream.rangeClosed(1, bus.slots())
              .filter(slot -> owners.get(slot - 1) == message)
              .boxed()
              .toList();
      int expected = own.isEmpty() ? -1 : m;
      if (!Collections.disjoint(own, messages.get(m).notSlots())
          || messages.get(m).slots().stream().anyMatch(slot -> owners.get(slot - 1) != expected)) {
        return Stream.empty();
      }
      if (!own.isEmpty()) {
        sends.add(new Send(m, 0, 0, own));
      }
    }
    return Stream.of(sends);
  }

  private static Stream<List<Integer>> permutations(List<Integer> items) {
    if (items.isEmpty()) {
      return Stream.of(items);
    }
    return items.stream()
        .flatMap(
            last ->
                permutations(items.stream().filter(item -> !item.equals(last)).toList())
                    .map(rest -> with(rest, last)));
  }

  private static <T> List<T> with(List<T> list, T item) {
    return Stream.concat(list.stream(), Stream.of(item)).toList();
  }
}
