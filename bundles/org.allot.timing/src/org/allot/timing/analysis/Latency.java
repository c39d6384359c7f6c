package org.allot.timing.analysis;

import java.util.ArrayList;
import java.util.List;
import org.allot.timing.problem.Chain;
import org.allot.timing.problem.Problem;

/** A chain's end-to-end latency, part by part in the order of its path. */
public record Latency(List<Part> parts) {
  public Latency {
    parts = List.copyOf(parts);
  }

  /** What a stretch of the latency is spent on. A wait is one period. */
  public enum Kind {
    TASK_WAIT,
    TASK_RESPONSE,
    MESSAGE_WAIT,
    MESSAGE_RESPONSE
  }

  /** A stretch of the latency; {@code element} is a task or a message, as the kind says. */
  public record Part(Kind kind, int element, long time) {}

  /** Applies the chain rule. The arrays are indexed by task and by message. */
  public static Latency of(
      Problem problem,
      Chain chain,
      int[] subsystemOfTask,
      long[] taskResponses,
      long[] messageResponses) {
    List<Part> parts = new ArrayList<>();
    int previous = chain.tasks().get(0);
    parts.add(new Part(Kind.TASK_RESPONSE, previous, taskResponses[previous]));
    for (int hop = 0; hop < chain.messages().size(); hop++) {
      int message = chain.messages().get(hop);
      int task = chain.tasks().get(hop + 1);
      if (subsystemOfTask[previous] != subsystemOfTask[task]) {
        parts.add(new Part(Kind.MESSAGE_WAIT, message, problem.messagePeriod(message)));
        parts.add(new Part(Kind.MESSAGE_RESPONSE, message, messageResponses[message]));
      }
      parts.add(new Part(Kind.TASK_WAIT, task, problem.tasks().get(task).period()));
      parts.add(new Part(Kind.TASK_RESPONSE, task, taskResponses[task]));
      previous = task;
    }
    return new Latency(parts);
  }

  /** {@link ResponseTimes#TOO_LATE} if a part is. */
  public long total() {
    return parts.stream().mapToLong(Part::time).reduce(0, ResponseTimes::add);
  }
}
