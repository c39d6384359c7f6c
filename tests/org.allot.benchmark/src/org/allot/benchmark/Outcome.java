package org.allot.benchmark;

import java.math.BigDecimal;
import java.util.List;
import org.allot.optimizer.Status;

/**
 * What one solver achieved on one model.
 *
 * @param cost {@link #INFINITE} without an allocation
 * @param bound {@link #INFINITE} for a proof of infeasibility
 * @param firstSeconds until the first allocation; without meaning if there is none
 */
record Outcome(
    Status status, long cost, long bound, int costDecimals, double firstSeconds, double seconds) {
  static final List<String> HEADINGS = List.of("cost", "bound", "first", "proof");
  static final long INFINITE = Long.MAX_VALUE;

  static Outcome parse(String line) {
    String[] words = line.split(" ");
    return new Outcome(
        Status.valueOf(words[0]),
        Long.parseLong(words[1]),
        Long.parseLong(words[2]),
        Integer.parseInt(words[3]),
        Double.parseDouble(words[4]),
        Double.parseDouble(words[5]));
  }

  String line() {
    return status
        + " "
        + cost
        + " "
        + bound
        + " "
        + costDecimals
        + " "
        + firstSeconds
        + " "
        + seconds;
  }

  boolean hasAllocation() {
    return cost != INFINITE;
  }

  double gap() {
    return isProven() ? 0 : (double) (cost - bound) / cost;
  }

  boolean isProven() {
    return cost == bound;
  }

  /** Whether this one's verified allocation shows the other's bound to be wrong. */
  boolean refutes(Outcome other) {
    return cost < other.bound;
  }

  private String money(long value) {
    return value == INFINITE
        ? Markdown.NONE
        : BigDecimal.valueOf(value, costDecimals).toPlainString();
  }

  /** The status, and then a cell for each of the {@link #HEADINGS}. */
  List<String> cells() {
    return List.of(
        status.id(),
        money(cost),
        money(bound),
        hasAllocation() ? Markdown.seconds(firstSeconds) : Markdown.NONE,
        isProven() ? Markdown.seconds(seconds) : Markdown.NONE);
  }
}
