package org.allot.tradeoff;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.allot.optimizer.Status;
import org.allot.timing.analysis.Analysis;

/**
 * What is known of the least cost at each value of an axis: allocations from above, and proofs from
 * below. Immutable.
 */
public final class Front {
  /** The cost of no allocation, and the bound where it is proven that there is none. */
  static final long INFINITE = Long.MAX_VALUE;

  private final Axis axis;

  /** By the level that they reach. Their costs rise with it. */
  private final NavigableMap<Integer, Analysis> found;

  /** By level. They never fall with it. */
  private final long[] bounds;

  private final Duration elapsed;

  /** Nothing is known yet. */
  Front(Axis axis) {
    this(axis, new TreeMap<>(), new long[axis.topLevel() + 1], Duration.ZERO);
  }

  private Front(Axis axis, NavigableMap<Integer, Analysis> found, long[] bounds, Duration elapsed) {
    this.axis = axis;
    this.found = found;
    this.bounds = bounds;
    this.elapsed = elapsed;
    found.forEach(
        (level, analysis) -> {
          if (analysis.cost() < bounds[level]) {
            throw new IllegalStateException(
                "An allocation of cost " + analysis.cost() + " refutes the bound " + bounds[level]);
          }
        });
  }

  public Axis axis() {
    return axis;
  }

  public Duration elapsed() {
    return elapsed;
  }

  /** Optimal only if the front is proven whole: no point can be bettered, and none is missing. */
  public Status status() {
    boolean whole = IntStream.range(0, bounds.length).allMatch(l -> bounds[l] == costAt(l));
    if (found.isEmpty()) {
      return whole ? Status.INFEASIBLE : Status.UNKNOWN;
    }
    return whole ? Status.OPTIMAL : Status.FEASIBLE;
  }

  /** The cheapest first. None is as good as another in both figures. */
  public List<FrontPoint> points() {
    List<FrontPoint> points = new ArrayList<>();
    found.forEach((level, analysis) -> points.add(point(level, analysis)));
    return points;
  }

  private FrontPoint point(int level, Analysis analysis) {
    int possible = level;
    while (possible < axis.topLevel() && bounds[possible + 1] <= analysis.cost()) {
      possible++;
    }
    return new FrontPoint(
        analysis,
        axis.valueAt(level),
        bounds[level],
        axis.valueAt(possible),
        axis.baseline().map(baseline -> baseline.changesTo(analysis.allocation())));
  }

  /** Of the cheapest point that is at least as good as a value of the axis. */
  public OptionalLong cost(int value) {
    return finite(costAt(axis.levelOf(value)));
  }

  /** For allocations at least as good as a value of the axis; empty if there are proven none. */
  public OptionalLong lowerBound(int value) {
    return finite(bounds[axis.levelOf(value)]);
  }

  private static OptionalLong finite(long cost) {
    return cost == INFINITE ? OptionalLong.empty() : OptionalLong.of(cost);
  }

  long costAt(int level) {
    var point = found.ceilingEntry(level);
    return point == null ? INFINITE : point.getValue().cost();
  }

  long boundAt(int level) {
    return bounds[level];
  }

  /** The cheapest allocation that reaches a level, and the best that fails to, where known. */
  List<Analysis> around(int level) {
    List<Analysis> near = new ArrayList<>();
    found.tailMap(level, true).values().stream().limit(1).forEach(near::add);
    found.headMap(level, false).descendingMap().values().stream().limit(1).forEach(near::add);
    return near;
  }

  /** Of two equal points, the earlier stays. */
  Front with(Axis.Rated point) {
    long cost = point.analysis().cost();
    if (costAt(point.level()) <= cost) {
      return this;
    }
    NavigableMap<Integer, Analysis> more = new TreeMap<>(found);
    more.headMap(point.level(), true).values().removeIf(other -> other.cost() >= cost);
    more.put(point.level(), point.analysis());
    return new Front(axis, more, bounds, elapsed);
  }

  /** What is refuted at one level is refuted at all above it. */
  Front withBound(int level, long bound) {
    long[] raised = bounds.clone();
    Arrays.setAll(raised, l -> l < level ? bounds[l] : Math.max(bounds[l], bound));
    return new Front(axis, found, raised, elapsed);
  }

  Front after(Duration time) {
    return new Front(axis, found, bounds, time);
  }
}
