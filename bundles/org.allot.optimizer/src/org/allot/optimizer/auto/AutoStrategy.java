package org.allot.optimizer.auto;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import org.allot.optimizer.Phase;
import org.allot.optimizer.auto.instance.WorkBudget;
import org.allot.optimizer.search.Search;
import org.allot.optimizer.search.Strategy;
import org.allot.timing.policy.Cancellation;

/** Runs a {@link Solver} on each thread. */
public final class AutoStrategy implements Strategy {
  /** The searches recurse once per task or message. */
  private static final long STACK_BYTES = 256L << 20;

  /** Small problems end before another thread would pay, and the compiler needs the core. */
  private static final long WORK_ALONE = 10 * WorkBudget.MILLISECOND;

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
    search.enter(Phase.PRESOLVE);
    WorkBudget effort = new WorkBudget(search::shouldStop);
    try (Solver solver = Solver.of(search, effort, Solver.Role.LEAD)) {
      boolean isAlone = true;
      while (!solver.isDone()) {
        solver.step();
        if (isAlone && effort.spent() > WORK_ALONE && solver.searchesLocally()) {
          isAlone = false;
          for (int i = 1; i < search.options().threads(); i++) {
            int number = i;
            spawn(search, () -> assist(solver, number));
          }
        }
      }
    }
  }

  private static void assist(Solver lead, int number) {
    try (Solver solver = lead.assistant(number)) {
      while (!solver.isDone()) {
        solver.step();
      }
    }
  }
}
