package org.allot.optimizer.auto;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import org.allot.optimizer.Options;
import org.allot.optimizer.Phase;
import org.allot.optimizer.auto.branching.HardwareTree;
import org.allot.optimizer.auto.heuristics.LocalSearch;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.optimizer.auto.instance.Resources;
import org.allot.optimizer.auto.instance.WorkBudget;
import org.allot.optimizer.auto.master.ColumnMaster;
import org.allot.optimizer.auto.master.Context;
import org.allot.optimizer.auto.master.HardwareFindings;
import org.allot.optimizer.search.Search;
import org.allot.optimizer.search.Strategy;
import org.allot.timing.policy.Cancellation;

/** Runs the exact search on one thread, and local search on all of them. */
public final class AutoStrategy implements Strategy {
  /** The searches recurse once per task or message. */
  private static final long STACK_BYTES = 256L << 20;

  /** Small problems end before another thread would pay, and the compiler needs the core. */
  private static final long WORK_ALONE = 10 * WorkBudget.MILLISECOND;

  private static final long WORK_BEFORE_FIRST_ATTEMPT = 200 * WorkBudget.MILLISECOND;

  /** Beyond this many tasks a proof is unlikely, and local search gets most of the time. */
  private static final int PROVABLE_TASKS = 64;

  private final List<Thread> threads = new CopyOnWriteArrayList<>();
  private final Queue<Throwable> failures = new ConcurrentLinkedQueue<>();

  @Override
  public void run(Search search) {
    spawn(search, () -> lead(search));
    boolean interrupted = false;
    for (int i = 0; i < threads.size(); i++) {
      while (threads.get(i).isAlive()) {
        try {
          threads.get(i).join();
        } catch (InterruptedException e) {
          interrupted = true;
          search.stop();
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    Throwable failure = failures.peek();
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private void spawn(Search search, Runnable work) {
    Thread thread =
        new Thread(
            null, () -> Cancellation.run(search::shouldStop, work), "Allot search", STACK_BYTES);
    thread.setDaemon(true);
    thread.setUncaughtExceptionHandler(
        (failed, failure) -> {
          failures.add(failure);
          search.stop();
        });
    threads.add(thread);
    thread.start();
  }

  private void lead(Search search) {
    Options options = search.options();
    search.enter(Phase.PRESOLVE);
    Instance instance = new Instance(search.problem(), options.presolve());
    if (instance.isContradictory()) {
      search.raiseLowerBound(Search.INFINITE);
      return;
    }
    Context context =
        new Context(
            search,
            instance,
            new Resources(instance),
            new HardwareFindings(),
            new WorkBudget(search::shouldStop));
    Queue<List<ColumnMaster.Column>> packings = new ArrayDeque<>();
    try (HardwareTree tree = new HardwareTree(context, packings::add)) {
      while (!search.shouldStop()
          && !tree.hasCandidate()
          && (options.boundOnly() || context.effort().spent() < WORK_BEFORE_FIRST_ATTEMPT)) {
        tree.step();
      }
      if (options.boundOnly() || search.shouldStop()) {
        return;
      }
      if (options.heuristic() && instance.tasks > 0) {
        alternate(context, tree, packings);
      } else {
        search.enter(Phase.EXACT);
      }
      while (!search.shouldStop()) {
        tree.step();
      }
    }
  }

  private void alternate(
      Context context, HardwareTree tree, Queue<List<ColumnMaster.Column>> packings) {
    Search search = context.search();
    WorkBudget effort = context.effort();
    int threadCount = search.options().threads();
    double share = context.instance().tasks > PROVABLE_TASKS ? 3 : threadCount > 1 ? 0.05 : 1;
    try (LocalSearch local = new LocalSearch(context, search.options().seed())) {
      search.enter(Phase.HEURISTIC);
      search.starts().forEach(local::repair);
      long searched = 0;
      long proved = 0;
      boolean alone = true;
      while (!search.shouldStop()) {
        long before = effort.spent();
        if (searched <= (alone ? 1 : share) * proved) {
          local.attempt();
          searched += effort.spent() - before;
        } else {
          if (proved == 0) {
            search.enter(Phase.EXACT);
          }
          tree.step();
          proved += 1 + effort.spent() - before;
        }
        if (!packings.isEmpty()) {
          local.adopt(packings.remove());
        }
        if (alone && effort.spent() > WORK_ALONE && !search.shouldStop()) {
          alone = false;
          for (int i = 1; i < threadCount; i++) {
            long seed = search.options().seed() + i * 0x9E3779B97F4A7C15L;
            spawn(search, () -> assist(context.fork(), seed));
          }
        }
      }
    }
  }

  private static void assist(Context context, long seed) {
    try (LocalSearch local = new LocalSearch(context, seed)) {
      while (!context.search().shouldStop()) {
        local.attempt();
      }
    }
  }
}
