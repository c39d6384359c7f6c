package org.allot.benchmark;

import java.util.List;
import org.allot.optimizer.Status;

/**
 * What one solver achieved on one model.
 *
 * @param cost {@link #INFINITE} without an allocation
 * @param bound {@link #INFINITE} for a proof of infeasibility
 * @param firstSeconds until the first allocation; without meaning if there is none
 */
record Outcome(Status status, long cost, long bound, double firstSeconds, double seconds) {
  static final long INFINITE = Long.MAX_VALUE;

  static Outcome parse(String line) {
    String[] words = line.split(" ");
    return new Outcome(
        Status.valueOf(words[0]),
        Long.parseLong(words[1]),
        Long.parseLong(words[2]),
        Double.parseDouble(words[3]),
        Double.parseDouble(words[4]));
  }

  String line() {
    return status + " " + cost + " " + bound + " " + firstSeconds + " " + seconds;
  }

  boolean isProven() {
    return cost == bound;
  }

  /** Whether this one's verified allocation shows the other's bound to be wrong. */
  boolean refutes(Outcome other) {
    return cost < other.bound;
  }

  List<String> cells() {
    return List.of(
        status.id(),
        cost == INFINITE ? Markdown.NONE : String.valueOf(cost),
        bound == INFINITE ? Markdown.NONE : String.valueOf(bound),
        cost == INFINITE ? Markdown.NONE : Markdown.seconds(firstSeconds),
        isProven() ? Markdown.seconds(seconds) : Markdown.NONE);
  }
}
