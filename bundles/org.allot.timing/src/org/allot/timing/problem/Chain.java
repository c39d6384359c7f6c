package org.allot.timing.problem;

import java.util.List;

/**
 * A path with an end-to-end deadline. Message i leads from task i to task i + 1; either may recur.
 */
public record Chain(String name, List<Integer> tasks, List<Integer> messages, long deadline) {
  public Chain {
    tasks = List.copyOf(tasks);
    messages = List.copyOf(messages);
  }
}
