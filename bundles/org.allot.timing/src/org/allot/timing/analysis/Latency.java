package org.allot.timing.analysis;

import java.util.ArrayList;
import java.util.List;
import org.allot.timing.policy.ResponseTimes;
import org.allot.timing.problem.Chain;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Routes;
import org.allot.timing.problem.Task;

/** A chain's end-to-end latency, part by part in the order of its path. */
public record Latency(List<Part> parts) {
  /** The bus of a task's part. */
  public static final int NO_BUS = -1;

  public Latency {
    parts = List.copyOf(parts);
  }

  /**
   * What a stretch of the latency is spent on. A wait is one period. The response of a task with
   * {@code let} is its deadline.
   */
  public enum Kind {
    TASK_WAIT,
    TASK_RESPONSE,
    MESSAGE_WAIT,
    MESSAGE_RESPONSE
  }

  /** A stretch of the latency; {@code element} is a task or a message, as the kind says. */
  public record Part(Kind kind, int element, int bus, long time) {}

  /** The response of a message on one bus. */
  @FunctionalInterface
  public interface MessageResponses {
    long of(int message, int bus);
  }

  /** Applies the chain rule to placed tasks. The arrays are indexed by task. */
  public static Latency of(
      Problem problem,
      Routes routes,
      Chain chain,
      int[] subsystemOfTask,
      long[] taskResponses,
      MessageResponses messageResponses) {
    List<Part> parts = new ArrayList<>();
    for (int i = 0; i < chain.tasks().size(); i++) {
      int index = chain.tasks().get(i);
      Task task = problem.tasks().get(index);
      if (i > 0) {
        int message = chain.messages().get(i - 1);
        for (int bus :
            routes.between(subsystemOfTask[chain.tasks().get(i - 1)], subsystemOfTask[index])) {
          parts.add(new Part(Kind.MESSAGE_WAIT, message, bus, problem.messagePeriod(message)));
          parts.add(
              new Part(Kind.MESSAGE_RESPONSE, message, bus, messageResponses.of(message, bus)));
        }
        parts.add(new Part(Kind.TASK_WAIT, index, NO_BUS, task.period()));
      }
      long response = task.execution().let() ? task.deadline() : taskResponses[index];
      parts.add(new Part(Kind.TASK_RESPONSE, index, NO_BUS, response));
    }
    return new Latency(parts);
  }

  /** {@link ResponseTimes#TOO_LATE} if a part is. */
  public long total() {
    return parts.stream().mapToLong(Part::time).reduce(0, ResponseTimes::add);
  }
}
