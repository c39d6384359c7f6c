package org.allot.optimizer.auto;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import org.allot.optimizer.SearchListener;
import org.allot.optimizer.auto.instance.Subproblem;
import org.allot.optimizer.auto.instance.WorkBudget;
import org.allot.optimizer.auto.master.Context;
import org.allot.optimizer.search.Search;
import org.allot.timing.policy.ResponseTimes;
import org.allot.timing.problem.Allocation;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.Send;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Solves groups of subsystems apart, each with the tasks that cannot leave it. Their bounds add up
 * to a bound on the whole, and their allocations join into a start for it.
 */
final class Parts implements AutoCloseable {
  /** Where no task is left out, the parts are easier than the whole and say nearly as much. */
  private static final double SHARE_OF_ALL_TASKS = 3;

  private static final double SHARE_OF_SOME_TASKS = 0.3;

  private final Context context;
  private final Consumer<Allocation> mender;

  /** The ways to split that may still raise the bound; the first is at work. */
  private final Deque<List<Subproblem>> splits;

  private final List<Part> parts = new ArrayList<>();
  private final Queue<Part> unfinished = new ArrayDeque<>();
  private long joinedCost = Search.INFINITE;

  private final class Part implements AutoCloseable {
    final Subproblem subproblem;
    final Search search;
    private @Nullable Solver solver;

    Part(Subproblem subproblem) {
      this.subproblem = subproblem;
      Search whole = context.search();
      search =
          new Search(
              subproblem.problem(),
              whole.options().withGap(0),
              List.of(),
              SearchListener.NONE,
              whole::shouldStop);
    }

    /** Returns whether there is more to do. */
    boolean advance() {
      Solver own = solver;
      if (own == null) {
        own = Solver.of(search, context.effort(), Solver.Role.PART);
        solver = own;
      }
      long end = context.effort().spent() + WorkBudget.MILLISECOND;
      while (!own.isDone() && context.effort().spent() < end) {
        own.step();
      }
      return !own.isDone();
    }

    @Override
    public void close() {
      try (Solver own = solver) {
        solver = null;
      }
    }
  }

  /** The mender gets joined allocations that lack tasks, or whose buses do not hold. */
  Parts(Context context, Consumer<Allocation> mender) {
    this.context = context;
    this.mender = mender;
    splits = new ArrayDeque<>(Subproblem.splits(context.instance()));
  }

  /** The work that this deserves, beside 1 for the whole. */
  double share() {
    if (splits.isEmpty()) {
      return 0;
    }
    int tasks = splits.element().stream().mapToInt(part -> part.tasks().length).sum();
    return tasks == context.instance().tasks ? SHARE_OF_ALL_TASKS : SHARE_OF_SOME_TASKS;
  }

  void step() {
    if (parts.isEmpty()) {
      splits.element().forEach(subproblem -> parts.add(new Part(subproblem)));
      unfinished.addAll(parts);
    }
    Part part = unfinished.remove();
    if (part.advance()) {
      unfinished.add(part);
    } else {
      part.close();
    }
    Search whole = context.search();
    whole.raiseLowerBound(sum(Search::lowerBound));
    long cost = sum(Search::upperBound);
    if (cost < Math.min(joinedCost, whole.upperBound())) {
      joinedCost = cost;
      join();
    }
    if (unfinished.isEmpty() || cost <= whole.lowerBound() && share() < SHARE_OF_ALL_TASKS) {
      close();
      splits.remove();
      joinedCost = Search.INFINITE;
    }
  }

  private long sum(ToLongFunction<Search> figure) {
    return parts.stream().map(part -> part.search).mapToLong(figure).reduce(0, ResponseTimes::add);
  }

  private void join() {
    List<Ecu> ecus = new ArrayList<>();
    List<Send> sends = new ArrayList<>();
    for (Part part : parts) {
      Allocation own = part.subproblem.inWhole(part.search.best().orElseThrow().allocation());
      ecus.addAll(own.ecus());
      sends.addAll(own.sends());
    }
    sends.sort(Comparator.comparingInt(Send::bus));
    Allocation joined = new Allocation(ecus, sends);
    context.effort().spend(100L * context.instance().tasks);
    if (!context.search().offer(joined)) {
      mender.accept(joined);
    }
  }

  @Override
  public void close() {
    parts.forEach(Part::close);
    parts.clear();
    unfinished.clear();
  }
}
