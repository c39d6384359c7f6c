package org.allot.optimizer.auto.instance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.allot.optimizer.search.DisjointSets;
import org.allot.timing.problem.Allocation;
import org.allot.timing.problem.Chain;
import org.allot.timing.problem.Group;
import org.allot.timing.problem.Message;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Send;
import org.allot.timing.problem.Subsystem;

/**
 * Some subsystems with the tasks that cannot leave them. Whatever an allocation of the whole has in
 * those subsystems, less the other tasks, is an allocation of this problem. The other subsystems
 * stay in it without ECUs, since they may be gateways.
 *
 * @param tasks their numbers in the whole, ascending
 * @param messages the same
 */
public record Subproblem(Problem problem, int[] tasks, int[] messages) {
  private static final int OUTSIDE = -1;

  /** Each part costs as much as all subsystems and frames, so this many parts share the rest. */
  private static final int MOST_PARTS = 200;

  /**
   * The ways to split all subsystems into groups: by all tasks, by those that are kept to at most
   * half of the subsystems, and one by one.
   */
  public static List<List<Subproblem>> splits(Instance instance) {
    BitSet[] homes = new BitSet[instance.tasks];
    Arrays.setAll(homes, instance::homesOf);
    Set<List<BitSet>> partitions = new LinkedHashSet<>();
    for (int reach : new int[] {instance.subsystems, instance.subsystems / 2, 1}) {
      partitions.add(partition(instance.subsystems, homes, reach));
    }
    return partitions.stream()
        .filter(groups -> groups.size() > 1)
        .map(groups -> groups.stream().map(group -> of(instance, homes, group)).toList())
        .toList();
  }

  /** Joins the subsystems of each task that has at most {@code reach}, and those without one. */
  private static List<BitSet> partition(int subsystems, BitSet[] homes, int reach) {
    DisjointSets joined = new DisjointSets(subsystems);
    BitSet inhabited = new BitSet();
    for (BitSet own : homes) {
      if (own.cardinality() <= reach) {
        own.stream().forEach(home -> joined.unite(home, own.nextSetBit(0)));
        inhabited.or(own);
      }
    }
    Map<Integer, Integer> numbers = new HashMap<>();
    List<BitSet> groups = new ArrayList<>();
    for (int s = 0; s < subsystems; s++) {
      int number =
          numbers.computeIfAbsent(
              inhabited.get(s) ? joined.root(s) : OUTSIDE, root -> numbers.size() % MOST_PARTS);
      if (number == groups.size()) {
        groups.add(new BitSet());
      }
      groups.get(number).set(s);
    }
    return groups;
  }

  private static Subproblem of(Instance instance, BitSet[] homes, BitSet group) {
    Problem whole = instance.problem;
    int[] tasks = Indices.where(homes.length, task -> homes[task].stream().allMatch(group::get));
    int[] taskNumbers = numbers(tasks, instance.tasks);
    int[] messages =
        Indices.where(
            whole.messages().size(),
            m ->
                taskNumbers[whole.messages().get(m).sender()] != OUTSIDE
                    && !inside(whole.messages().get(m).receivers(), taskNumbers).isEmpty());
    int[] messageNumbers = numbers(messages, whole.messages().size());
    Problem problem =
        whole
            .withHardware(
                whole.ecuTypes(),
                IntStream.range(0, instance.subsystems)
                    .mapToObj(
                        s ->
                            group.get(s)
                                ? whole.subsystems().get(s)
                                : new Subsystem(
                                    whole.subsystems().get(s).name(), 0, List.of(), List.of()))
                    .toList())
            .withTasks(
                Arrays.stream(tasks)
                    .mapToObj(task -> whole.tasks().get(task).withLimit(instance.limits[task]))
                    .toList())
            .withNetwork(
                whole.buses(),
                Arrays.stream(messages)
                    .mapToObj(m -> restricted(whole.messages().get(m), taskNumbers))
                    .toList(),
                messages.length == 0 ? List.of() : whole.frames())
            .withConstraints(
                chains(whole, taskNumbers, messageNumbers),
                whole.groups().stream()
                    .map(own -> new Group(own.kind(), inside(own.tasks(), taskNumbers)))
                    .filter(own -> own.tasks().size() > 1)
                    .toList());
    return new Subproblem(problem, tasks, messages);
  }

  private static int[] numbers(int[] kept, int size) {
    int[] numbers = Indices.filled(size, OUTSIDE);
    for (int i = 0; i < kept.length; i++) {
      numbers[kept[i]] = i;
    }
    return numbers;
  }

  private static List<Integer> inside(List<Integer> indices, int[] numbers) {
    return indices.stream().map(i -> numbers[i]).filter(number -> number != OUTSIDE).toList();
  }

  private static Message restricted(Message message, int[] taskNumbers) {
    return new Message(
        message.name(),
        taskNumbers[message.sender()],
        inside(message.receivers(), taskNumbers),
        message.transmission(),
        message.size(),
        message.deadline(),
        message.slots(),
        message.notSlots());
  }

  /** A chain that leaves the part still limits the responses of its tasks. */
  private static List<Chain> chains(Problem whole, int[] taskNumbers, int[] messageNumbers) {
    return whole.chains().stream()
        .filter(chain -> chain.tasks().stream().allMatch(task -> taskNumbers[task] != OUTSIDE))
        .map(
            chain ->
                new Chain(
                    chain.name(),
                    inside(chain.tasks(), taskNumbers),
                    inside(chain.messages(), messageNumbers),
                    chain.deadline()))
        .toList();
  }

  /** An allocation of this problem in the numbers of the whole. */
  public Allocation inWhole(Allocation allocation) {
    return new Allocation(
        allocation.ecus().stream()
            .map(
                ecu ->
                    ecu.withCores(
                        ecu.cores().stream()
                            .map(core -> core.stream().map(task -> tasks[task]).toList())
                            .toList()))
            .toList(),
        allocation.sends().stream()
            .map(
                send ->
                    new Send(
                        messages[send.message()], send.bus(), send.framesAbove(), send.slots()))
            .toList());
  }
}
