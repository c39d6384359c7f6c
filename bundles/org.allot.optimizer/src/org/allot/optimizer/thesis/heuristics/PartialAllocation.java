package org.allot.optimizer.thesis.heuristics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.allot.optimizer.thesis.pattern.BusSchedules;
import org.allot.optimizer.thesis.pattern.Processors;
import org.allot.timing.policy.Cancellation;
import org.allot.timing.policy.ResponseTimes;
import org.allot.timing.problem.Allocation;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Send;

/**
 * Hardware with some of the tasks on it, and the local tier's exact check (6.2). What is placed
 * obeys every rule; the other tasks are the odd set.
 */
final class PartialAllocation {
  static final int NOWHERE = -1;

  private final TaskProfiles profiles;
  private final Problem problem;
  private final List<Ecu> ecus;
  private final int[] ecuOfTask;
  private final int[] homeOfGroup;
  private final int[] placedOfGroup;

  /** By element; the least possible for a task that is odd or a message that is not sent. */
  private long[] responses;

  private List<Send> sends = List.of();

  PartialAllocation(TaskProfiles profiles, List<Ecu> hardware) {
    this.profiles = profiles;
    problem = profiles.problem;
    ecus = new ArrayList<>(hardware);
    ecuOfTask = new int[problem.tasks().size()];
    homeOfGroup = new int[profiles.decomposition.groups().count()];
    placedOfGroup = new int[homeOfGroup.length];
    Arrays.fill(ecuOfTask, NOWHERE);
    Arrays.fill(homeOfGroup, NOWHERE);
    responses = profiles.decomposition.leastResponses();
  }

  PartialAllocation(PartialAllocation other) {
    profiles = other.profiles;
    problem = other.problem;
    ecus = new ArrayList<>(other.ecus);
    ecuOfTask = other.ecuOfTask.clone();
    homeOfGroup = other.homeOfGroup.clone();
    placedOfGroup = other.placedOfGroup.clone();
    responses = other.responses.clone();
    sends = other.sends;
  }

  List<Ecu> ecus() {
    return ecus;
  }

  Allocation allocation() {
    return new Allocation(ecus, sends);
  }

  long cost() {
    return allocation().cost(problem);
  }

  int ecuOf(int task) {
    return ecuOfTask[task];
  }

  /** The subsystem of the task's group, or {@link #NOWHERE} while all of the group is odd. */
  int homeOf(int task) {
    return homeOfGroup[profiles.groupOf(task)];
  }

  List<Integer> oddSet() {
    List<Integer> odd = new ArrayList<>();
    for (int task = 0; task < ecuOfTask.length; task++) {
      if (ecuOfTask[task] == NOWHERE) {
        odd.add(task);
      }
    }
    return odd;
  }

  /** Whether pins, {@code together} and {@code apart} leave the subsystem open to the task. */
  boolean mayEnter(int task, int subsystem) {
    if (homeOf(task) != NOWHERE) {
      return homeOf(task) == subsystem;
    }
    for (int rival : profiles.rivals.get(profiles.groupOf(task))) {
      if (homeOfGroup[rival] == subsystem) {
        return false;
      }
    }
    return profiles.root.mayBeIn(task, subsystem);
  }

  /** The ECU's load with one more task; infinite if that may not or cannot fit there. */
  double loadWith(int task, int index) {
    Ecu ecu = ecus.get(index);
    if (!mayEnter(task, ecu.subsystem())) {
      return Double.POSITIVE_INFINITY;
    }
    double load = profiles.share(task, ecu.type());
    long memory = problem.tasks().get(task).memory(ecu.type());
    for (int other : ecu.tasks()) {
      load += profiles.share(other, ecu.type());
      memory += problem.tasks().get(other).memory(ecu.type());
    }
    boolean fits = load < 1 + 1e-9 && memory <= problem.ecuTypes().get(ecu.type()).memory();
    return fits && profiles.decomposition.mayHost(ecu, task) ? load : Double.POSITIVE_INFINITY;
  }

  /** Puts an odd task on an ECU if all deadlines, of the bus and the chains too, still hold. */
  boolean insert(int task, int index) {
    Cancellation.poll();
    if (loadWith(task, index) == Double.POSITIVE_INFINITY) {
      return false;
    }
    List<Integer> tasks = new ArrayList<>(ecus.get(index).tasks());
    tasks.add(task);
    tasks.sort(Comparator.comparingDouble(member -> profiles.urgencies[member]));
    if (tryOrder(task, index, tasks)) {
      return true;
    }
    List<Integer> byDeadline =
        problem.chains().isEmpty() ? tasks : Processors.byDeadline(profiles.root, tasks);
    return !byDeadline.equals(tasks) && tryOrder(task, index, byDeadline);
  }

  private boolean tryOrder(int task, int index, List<Integer> order) {
    Ecu ecu = Processors.running(ecus.get(index), order);
    Optional<long[]> times = Processors.responses(profiles.root, ecu.type(), order);
    if (times.isEmpty()) {
      return false;
    }
    long[] trial = responses.clone();
    store(trial, order, times.get());
    int group = profiles.groupOf(task);
    int home = homeOfGroup[group];
    homeOfGroup[group] = ecu.subsystem();
    boolean holds =
        order.stream()
                .allMatch(
                    member ->
                        profiles.chains.get(profiles.groupOf(member)).stream()
                            .allMatch(chain -> meets(chain, trial)))
            && (home != NOWHERE || connect(group, trial));
    if (!holds) {
      homeOfGroup[group] = home;
      return false;
    }
    responses = trial;
    ecus.set(index, ecu);
    ecuOfTask[task] = index;
    placedOfGroup[group]++;
    return true;
  }

  /** Puts the messages of a group that has just arrived on the bus, if it can take them. */
  private boolean connect(int group, long[] trial) {
    List<Integer> leaving = profiles.messages.get(group).stream().filter(this::crosses).toList();
    if (leaving.isEmpty()) {
      return true;
    }
    List<Integer> messages =
        Stream.concat(sends.stream().map(Send::message), leaving.stream()).distinct().toList();
    Optional<List<Send>> schedule = BusSchedules.find(profiles.root, messages);
    schedule.ifPresent(found -> store(trial, found));
    if (schedule.isEmpty()
        || !IntStream.range(0, problem.chains().size()).allMatch(chain -> meets(chain, trial))) {
      return false;
    }
    sends = schedule.get();
    return true;
  }

  private boolean meets(int chain, long[] times) {
    return profiles.decomposition.slack(
            chain, hop -> areApart(homeOf(hop.sender()), homeOf(hop.receiver())), times)
        >= 0;
  }

  private boolean crosses(int message) {
    int seen = NOWHERE;
    for (int task : profiles.ends.get(message)) {
      if (areApart(seen, homeOf(task))) {
        return true;
      }
      seen = Math.max(seen, homeOf(task));
    }
    return false;
  }

  private static boolean areApart(int home, int other) {
    return home != other && home != NOWHERE && other != NOWHERE;
  }

  /** Returns tasks to the odd set, which makes nothing else later. */
  void remove(List<Integer> tasks) {
    BitSet changed = new BitSet();
    for (int task : tasks) {
      if (ecuOfTask[task] != NOWHERE) {
        changed.set(ecuOfTask[task]);
        ecuOfTask[task] = NOWHERE;
        responses[task] = profiles.decomposition.leastResponse(task);
        if (--placedOfGroup[profiles.groupOf(task)] == 0) {
          homeOfGroup[profiles.groupOf(task)] = NOWHERE;
        }
      }
    }
    for (int index : changed.stream().toArray()) {
      Ecu ecu = ecus.get(index);
      List<Integer> rest = ecu.tasks().stream().filter(task -> ecuOfTask[task] != NOWHERE).toList();
      ecus.set(index, Processors.running(ecu, rest));
      store(responses, rest, profiles.decomposition.responses(ecus.get(index)));
    }
    List<Send> needed = sends.stream().filter(send -> crosses(send.message())).toList();
    if (needed.size() < sends.size()) {
      for (Send send : sends) {
        int element = profiles.decomposition.elementOf(send.message());
        responses[element] = profiles.decomposition.leastResponse(element);
      }
      sends = needed;
      store(responses, sends);
    }
  }

  /** Installs an ECU without tasks and returns its index. */
  int install(Ecu ecu) {
    ecus.add(ecu);
    return ecus.size() - 1;
  }

  /** Takes an ECU out, and its tasks into the odd set. Later ECUs move down by one. */
  void uninstall(int index) {
    remove(ecus.get(index).tasks());
    ecus.remove(index);
    Arrays.setAll(
        ecuOfTask, task -> ecuOfTask[task] > index ? ecuOfTask[task] - 1 : ecuOfTask[task]);
  }

  private static void store(long[] target, List<Integer> tasks, long[] times) {
    for (int i = 0; i < times.length; i++) {
      target[tasks.get(i)] = times[i];
    }
  }

  private void store(long[] target, List<Send> schedule) {
    List<Integer> elements =
        schedule.stream().map(send -> profiles.decomposition.elementOf(send.message())).toList();
    store(target, elements, ResponseTimes.ofMessages(problem, schedule));
  }
}
