package org.allot.exchange.amalthea;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.allot.exchange.amalthea.xmi.XmiElement;
import org.allot.exchange.amalthea.xmi.XmiModel;

/** Lists the items that one activation of a task can reach, through all calls and branches. */
final class Activities {
  /** Stands for a count that has no bound. */
  static final long MANY = Integer.MAX_VALUE;

  /** Bounds time and memory where very many tasks call very large runnables. */
  private static final int MAX_STEPS = 5_000_000;

  private final XmiModel model;
  private final Map<XmiElement, Map<XmiElement, Long>> known = new HashMap<>();
  private final Set<XmiElement> active = new HashSet<>();
  private int steps;

  Activities(XmiModel model) {
    this.model = model;
  }

  /** Each item with how often it runs at most, in the order in which they first run. */
  Map<XmiElement, Long> of(XmiElement executable) {
    return of(executable, 0);
  }

  /** Whether some task that was asked for calls the runnable. */
  boolean isReached(XmiElement runnable) {
    return known.containsKey(runnable);
  }

  private Map<XmiElement, Long> of(XmiElement executable, int depth) {
    if (!known.containsKey(executable)) {
      if (!active.add(executable)) {
        throw executable.error(executable + " calls itself, so its execution time has no bound");
      }
      Map<XmiElement, Long> counts = new LinkedHashMap<>();
      collect(executable, 1, counts, depth);
      known.put(executable, counts);
      active.remove(executable);
    }
    return known.get(executable);
  }

  private void collect(XmiElement container, long times, Map<XmiElement, Long> counts, int depth) {
    ActivityGraphs.requireShallow(container, depth);
    for (XmiElement item : ActivityGraphs.items(container)) {
      add(item, times, counts);
      collect(item, item.is("WhileLoop") ? MANY : times, counts, depth + 1);
      ActivityGraphs.branches(item).forEach(branch -> collect(branch, times, counts, depth + 1));
      Optional<XmiElement> callee = ActivityGraphs.callee(item, model);
      if (callee.isPresent()) {
        long calls =
            Math.min(
                MANY,
                times * ActivityGraphs.repeats(item).min(BigDecimal.valueOf(MANY)).longValue());
        of(callee.get(), depth + 1).forEach((inner, count) -> add(inner, calls * count, counts));
      }
    }
  }

  private void add(XmiElement item, long times, Map<XmiElement, Long> counts) {
    if (++steps > MAX_STEPS) {
      throw item.error(
          "The tasks reach more than "
              + MAX_STEPS
              + " activity graph items, the limit of an import");
    }
    counts.put(item, Math.min(MANY, counts.getOrDefault(item, 0L) + times));
  }
}
