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
import org.allot.timing.policy.ResponseTimes;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Chain;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Task;

/**
 * Bisects on WCETs, which no response time falls with. A trial analyses only what they reach: the
 * tasks of one ECU and the chains through those.
 */
final class Growth {

  private final Analysis analysis;
  private final Problem problem;
  private final int[] subsystemOfTask;
  private final long[] taskResponses;
  private final long[] messageResponses;
  private final Map<Integer, Set<Chain>> chainsOfEcu = new HashMap<>();

  Growth(Analysis analysis) {
    this.analysis = analysis;
    problem = analysis.problem();
    int tasks = problem.tasks().size();
    subsystemOfTask =
        IntStream.range(0, tasks)
            .map(task -> analysis.allocation().ecus().get(ecuOf(task)).subsystem())
            .toArray();
    taskResponses =
        IntStream.range(0, tasks)
            .mapToLong(task -> analysis.taskResponse(task).orElseThrow())
            .toArray();
    messageResponses =
        IntStream.range(0, problem.messages().size())
            .mapToLong(message -> analysis.messageResponse(message).orElse(0))
            .toArray();
    for (Chain chain : problem.chains()) {
      chain
          .tasks()
          .forEach(
              task ->
                  chainsOfEcu
                      .computeIfAbsent(ecuOf(task), ecu -> new LinkedHashSet<>())
                      .add(chain));
    }
  }

  TaskRoom ofTask(int index) {
    int ecu = ecuOf(index);
    Task task = problem.tasks().get(index);
    long wcet = task.wcet(analysis.allocation().ecus().get(ecu).type());
    LongFunction<Optional<Obstacle>> trial =
        value -> obstacle(ecu, (each, stated) -> each == index ? value : stated);
    long largest = largest(wcet, wcet + task.deadline() - taskResponses[index], trial);
    return new TaskRoom(wcet, largest, trial.apply(largest + 1).orElseThrow());
  }

  Optional<EcuRoom> ofEcu(int index) {
    Ecu ecu = analysis.allocation().ecus().get(index);
    if (ecu.tasks().isEmpty()) {
      return Optional.empty();
    }
    long one = BigDecimal.ONE.movePointRight(Room.FACTOR_DIGITS).longValueExact();
    long most =
        ecu.tasks().stream()
            .map(problem.tasks()::get)
            .mapToLong(task -> one * task.deadline() / task.wcet(ecu.type()))
            .min()
            .orElseThrow();
    // Up to one step past `most`, no product is far above a thousand deadlines.
    LongFunction<Optional<Obstacle>> trial =
        steps -> obstacle(index, (each, stated) -> (stated * steps + one - 1) / one);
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

  private Optional<Obstacle> obstacle(int index, Wcets wcets) {
    Ecu ecu = analysis.allocation().ecus().get(index);
    List<Task> grown = new ArrayList<>();
    for (int t : ecu.tasks()) {
      Task task = problem.tasks().get(t);
      grown.add(
          Task.plain(
              task.name(),
              task.period(),
              task.deadline(),
              List.of(wcets.of(t, task.wcet(ecu.type()))),
              List.of(0L),
              Optional.empty(),
              List.of()));
    }
    Problem alone =
        new Problem(
            problem.name(),
            problem.resolution(),
            List.of(problem.ecuTypes().get(ecu.type())),
            List.of(),
            new Bus.None(),
            grown,
            List.of(),
            List.of(),
            List.of(),
            List.of());
    long[] responses =
        ResponseTimes.ofTasks(alone, 0, IntStream.range(0, grown.size()).boxed().toList());
    for (int i = 0; i < responses.length; i++) {
      if (responses[i] == ResponseTimes.TOO_LATE) {
        return Optional.of(new Obstacle(false, grown.get(i).name()));
      }
    }
    exchange(ecu, responses);
    Optional<Obstacle> late =
        chainsOfEcu.getOrDefault(index, Set.of()).stream()
            .filter(
                chain ->
                    Latency.of(problem, chain, subsystemOfTask, taskResponses, messageResponses)
                            .total()
                        > chain.deadline())
            .findFirst()
            .map(chain -> new Obstacle(true, chain.name()));
    exchange(ecu, responses);
    return late;
  }

  /** Swaps the response times of an ECU's tasks with others; a second call swaps them back. */
  private void exchange(Ecu ecu, long[] responses) {
    for (int i = 0; i < responses.length; i++) {
      long kept = taskResponses[ecu.tasks().get(i)];
      taskResponses[ecu.tasks().get(i)] = responses[i];
      responses[i] = kept;
    }
  }

  private int ecuOf(int task) {
    return analysis.ecuOf(task).orElseThrow();
  }
}
