package org.allot.optimizer;

import java.time.Duration;

/**
 * The settings of one run.
 *
 * @param gap stop once (cost - bound) / cost is at most this
 * @param start whether to use start solutions, given or constructed
 * @param columns the most columns that a pricing problem adds per round
 * @param boundOnly stop after the root bound
 */
public record Options(
    Method method,
    Duration timeLimit,
    double gap,
    boolean presolve,
    boolean heuristic,
    boolean start,
    int columns,
    boolean boundOnly,
    int threads,
    long seed) {
  public Options {
    if (timeLimit.isNegative() || !(gap >= 0) || columns < 1 || threads < 1) {
      throw new IllegalArgumentException("An option is out of range");
    }
  }

  public static Options defaults() {
    return new Options(
        Method.AUTO,
        Duration.ofSeconds(60),
        0,
        true,
        true,
        true,
        10,
        false,
        Math.min(8, Runtime.getRuntime().availableProcessors()),
        0);
  }

  public Options withMethod(Method value) {
    return new Options(
        value, timeLimit, gap, presolve, heuristic, start, columns, boundOnly, threads, seed);
  }

  public Options withTimeLimit(Duration value) {
    return new Options(
        method, value, gap, presolve, heuristic, start, columns, boundOnly, threads, seed);
  }

  public Options withGap(double value) {
    return new Options(
        method, timeLimit, value, presolve, heuristic, start, columns, boundOnly, threads, seed);
  }

  public Options withPhases(boolean usePresolve, boolean useHeuristic, boolean useStart) {
    return new Options(
        method,
        timeLimit,
        gap,
        usePresolve,
        useHeuristic,
        useStart,
        columns,
        boundOnly,
        threads,
        seed);
  }

  public Options withBoundOnly(boolean value) {
    return new Options(
        method, timeLimit, gap, presolve, heuristic, start, columns, value, threads, seed);
  }

  public Options withSeed(long value) {
    return new Options(
        method, timeLimit, gap, presolve, heuristic, start, columns, boundOnly, threads, value);
  }

  public Options withThreads(int value) {
    return new Options(
        method, timeLimit, gap, presolve, heuristic, start, columns, boundOnly, value, seed);
  }
}
