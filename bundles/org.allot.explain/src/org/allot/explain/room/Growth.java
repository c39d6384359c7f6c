package org.allot.explain.room;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.allot.explain.room.Room.EcuRoom;
import org.allot.explain.room.Room.Obstacle;
import org.allot.explain.room.Room.TaskRoom;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.analysis.Latency;
import org.allot.timing.policy.Arbitration;
import org.allot.timing.policy.Cancellation;
import org.allot.timing.policy.Cores;
import org.allot.timing.policy.ResponseTimes;
import org.allot.timing.problem.Chain;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Task;

/**
 * Bisects on WCETs, which no response time falls with. A trial analyses only what they reach: the
 * tasks of their cores and the chains through their ECU.
 */
final class Growth {

  private final Analysis analysis;
  private final Problem problem;
  private final int[] subsystemOfTask;

  /** With the reserve. */
  private final long[] taskResponses;

  private final Map<Integer, Set<Chain>> chainsOfEcu = new HashMap<>();

  Growth(Analysis analysis) {
    this.analysis = analysis;
    problem = analysis.problem();
    int tasks = problem.tasks().size();
    subsystemOfTask = IntStream.range(0, tasks).map(task -> ecu(ecuOf(task)).subsystem()).toArray();
    taskResponses =
        IntStream.range(0, tasks)
            .mapToLong(task -> analysis.withReserveApplied().taskResponse(task).orElseThrow())
            .toArray();
    for (Chain chain : problem.chains()) {
      for (int task : chain.tasks()) {
        chainsOfEcu.computeIfAbsent(ecuOf(task), ecu -> new LinkedHashSet<>()).add(chain);
      }
    }
  }

  TaskRoom ofTask(int index) {
    int ecu = ecuOf(index);
    Task task = problem.tasks().get(index);
    long wcet = task.wcet(ecu(ecu).type());
    List<List<Integer>> core = List.of(ecu(ecu).core(analysis.coreOf(index).orElseThrow()));
    LongFunction<Optional<Obstacle>> trial =
        value -> obstacle(ecu, core, (each, stated) -> each == index ? value : stated);
    long slack = task.limit() - analysis.taskResponse(index).orElseThrow();
    long largest = largest(wcet, wcet + slack, trial);
    return new TaskRoom(wcet, largest, trial.apply(largest + 1).orElseThrow());
  }

  Optional<EcuRoom> ofEcu(int index) {
    Ecu ecu = ecu(index);
    if (ecu.tasks().isEmpty()) {
      return Optional.empty();
    }
    long one = BigDecimal.ONE.movePointRight(Room.FACTOR_DIGITS).longValueExact();
    long most =
        ecu.tasks().stream()
            .map(problem.tasks()::get)
            .mapToLong(task -> one * task.limit() / task.wcet(ecu.type()))
            .min()
            .orElseThrow();
    // Up to one step past `most`, no product is far above a thousand deadlines.
    LongFunction<Optional<Obstacle>> trial =
        steps -> obstacle(index, ecu.cores(), (each, stated) -> (stated * steps + one - 1) / one);
    long largest = largest(one, most, trial);
    return Optional.of(
        new EcuRoom(
            BigDecimal.valueOf(largest, Room.FACTOR_DIGITS),
            trial.apply(largest + 1).orElseThrow()));
  }

  private static long largest(long holding, long most, LongFunction<Optional<Obstacle>> trial) {
    long low = holding;
    long high = most;
    while (low < high) {
      long middle = high - (high - low) / 2;
      if (trial.apply(middle).isEmpty()) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  /** A task's WCET in a trial. */
  private interface Wcets {
    long of(int task, long stated);
  }

  private Optional<Obstacle> obstacle(int index, List<List<Integer>> cores, Wcets wcets) {
    Cancellation.poll();
    Ecu ecu = ecu(index);
    Map<Integer, Long> responses = new HashMap<>();
    for (List<Integer> core : cores) {
      Arbitration policy = policy(ecu.type(), core, wcets);
      int[] order = IntStream.range(0, core.size()).toArray();
      if (!policy.isWithinLoad(order, order.length)) {
        return Optional.of(new Obstacle(Obstacle.Kind.LOAD, ecu.name()));
      }
      long[] times = policy.responses(order, 1);
      for (int i = 0; i < times.length; i++) {
        if (times[i] == ResponseTimes.TOO_LATE) {
          return Optional.of(
              new Obstacle(Obstacle.Kind.TASK, problem.tasks().get(core.get(i)).name()));
        }
        responses.put(core.get(i), times[i]);
      }
    }
    exchange(responses);
    Optional<Obstacle> late =
        chainsOfEcu.getOrDefault(index, Set.of()).stream()
            .filter(chain -> latency(chain) > chain.deadline())
            .findFirst()
            .map(chain -> new Obstacle(Obstacle.Kind.CHAIN, chain.name()));
    exchange(responses);
    return late;
  }

  /** That of a core, with the reserve on top of the trial's WCETs. */
  private Arbitration policy(int type, List<Integer> core, Wcets wcets) {
    List<Task> grown = new ArrayList<>();
    for (int t : core) {
      Task task = problem.tasks().get(t);
      grown.add(task.withWcets(List.of(wcets.of(t, task.wcet(type)))));
    }
    Problem alone =
        problem.withHardware(List.of(problem.ecuTypes().get(type)), List.of()).withTasks(grown);
    return Cores.policy(
        alone.withReserveApplied(), 0, IntStream.range(0, core.size()).boxed().toList());
  }

  private long latency(Chain chain) {
    return Latency.of(
            problem,
            analysis.routes(),
            chain,
            subsystemOfTask,
            taskResponses,
            (message, bus) -> analysis.messageResponse(message, bus).orElseThrow())
        .total();
  }

  /** Swaps the response times of some tasks with others; a second call swaps them back. */
  private void exchange(Map<Integer, Long> responses) {
    responses.replaceAll(
        (task, response) -> {
          long kept = taskResponses[task];
          taskResponses[task] = response;
          return kept;
        });
  }

  private Ecu ecu(int index) {
    return analysis.allocation().ecus().get(index);
  }

  private int ecuOf(int task) {
    return analysis.ecuOf(task).orElseThrow();
  }
}
