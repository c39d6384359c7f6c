package org.allot.exchange.amalthea;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Lists the items that one activation of a task can reach, through all calls and branches. */
final class Activities {
  /** Stands for a count that has no bound. */
  static final long MANY = Integer.MAX_VALUE;

  /** Bounds time and memory where very many tasks call very large runnables. */
  private static final int MAX_STEPS = 5_000_000;

  private final Model model;
  private final Map<Element, Map<Element, Long>> known = new HashMap<>();
  private final Set<Element> active = new HashSet<>();
  private int steps;

  Activities(Model model) {
    this.model = model;
  }

  /** Each item with how often it runs at most, in the order in which they first run. */
  Map<Element, Long> of(Element executable) {
    return of(executable, 0);
  }

  /** Whether some task that was asked for calls the runnable. */
  boolean isReached(Element runnable) {
    return known.containsKey(runnable);
  }

  private Map<Element, Long> of(Element executable, int depth) {
    if (!known.containsKey(executable)) {
      if (!active.add(executable)) {
        throw executable.error(executable + " calls itself, so its execution time has no bound");
      }
      Map<Element, Long> counts = new LinkedHashMap<>();
      collect(executable, 1, counts, depth);
      known.put(executable, counts);
      active.remove(executable);
    }
    return known.get(executable);
  }

  private void collect(Element container, long times, Map<Element, Long> counts, int depth) {
    Graphs.requireShallow(container, depth);
    for (Element item : Graphs.items(container)) {
      add(item, times, counts);
      collect(item, item.is("WhileLoop") ? MANY : times, counts, depth + 1);
      Graphs.branches(item).forEach(branch -> collect(branch, times, counts, depth + 1));
      Optional<Element> callee = Graphs.callee(item, model);
      if (callee.isPresent()) {
        long calls =
            Math.min(MANY, times * Graphs.repeats(item).min(BigDecimal.valueOf(MANY)).longValue());
        of(callee.get(), depth + 1).forEach((inner, count) -> add(inner, calls * count, counts));
      }
    }
  }

  private void add(Element item, long times, Map<Element, Long> counts) {
    if (++steps > MAX_STEPS) {
      throw item.error(
          "The tasks reach more than "
              + MAX_STEPS
              + " activity graph items, the limit of an import");
    }
    counts.put(item, Math.min(MANY, counts.getOrDefault(item, 0L) + times));
  }
}
