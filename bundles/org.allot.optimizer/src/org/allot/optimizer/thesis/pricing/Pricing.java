package org.allot.optimizer.thesis.pricing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import org.allot.optimizer.search.Search;
import org.allot.optimizer.thesis.formulation.Formulation;
import org.allot.optimizer.thesis.pattern.Pattern;
import org.allot.scip.Effort;
import org.allot.scip.Milp;
import org.allot.timing.policy.Cancellation;
import org.eclipse.jdt.annotation.Nullable;

/** Solves the pricing problems of a round, as many at a time as there are threads (7.2.4). */
public final class Pricing implements AutoCloseable {
  private static final long POLL_MILLIS = 20;

  /** How long a run that has ended waits for SCIP to notice. */
  private static final long GRACE_MILLIS = 300;

  /** SCIP recurses deeply on large programs. */
  private static final long STACK_BYTES = 16 << 20;

  private final Search search;
  private final Queue<Milp> idle = new ConcurrentLinkedQueue<>();
  private final ThreadPoolExecutor workers;
  private final SplittableRandom random;
  private volatile boolean closed;

  public Pricing(Search search) {
    this.search = search;
    random = new SplittableRandom(search.options().seed());
    int threads = search.options().threads();
    workers =
        new ThreadPoolExecutor(
            threads,
            threads,
            0,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            Pricing::newThread) {
          @Override
          protected void terminated() {
            idle.forEach(Milp::close);
          }
        };
  }

  private static Thread newThread(@Nullable Runnable work) {
    Thread thread = new Thread(null, work, "Allot pricing", STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }

  /** One answer for each request; empty if the run ends before all have theirs. */
  public Optional<List<PricingAnswer>> solve(
      Formulation formulation, List<PricingRequest> requests) {
    List<Future<PricingAnswer>> pending =
        requests.stream()
            .map(request -> workers.submit(() -> solve(formulation, request)))
            .toList();
    List<PricingAnswer> answers = new ArrayList<>();
    while (answers.size() < pending.size() && !search.shouldStop()) {
      await(pending.get(answers.size())).ifPresent(answers::add);
    }
    return search.shouldStop() || answers.size() < pending.size()
        ? Optional.empty()
        : Optional.of(answers);
  }

  /** Patterns below the cutoff that local search finds near the known ones; it proves nothing. */
  public List<Pattern> guess(PricingRequest request, List<Pattern> known) {
    return request.block() == request.node().decomposition().busBlock()
        ? List.of()
        : new PatternSearch(request, random, search::shouldStop)
            .improve(known, search.options().columns());
  }

  private Optional<PricingAnswer> await(Future<PricingAnswer> answer) {
    try {
      return Optional.of(answer.get(POLL_MILLIS, TimeUnit.MILLISECONDS));
    } catch (TimeoutException e) {
      return Optional.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      search.stop();
      return Optional.empty();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }

  private PricingAnswer solve(Formulation formulation, PricingRequest request) {
    if (shouldStop()) {
      return PricingAnswer.NONE;
    }
    Milp milp = Optional.ofNullable(idle.poll()).orElseGet(this::newMilp);
    try {
      AtomicReference<PricingAnswer> answer = new AtomicReference<>(PricingAnswer.NONE);
      Cancellation.run(this::shouldStop, () -> answer.set(solve(milp, formulation, request)));
      return answer.get();
    } finally {
      idle.add(milp);
    }
  }

  private PricingAnswer solve(Milp milp, Formulation formulation, PricingRequest request) {
    int columns = search.options().columns();
    return request.block() == request.node().decomposition().busBlock()
        ? new BusPricing(milp, request, search::note).solveUnlessTrivial(columns)
        : new SubsystemPricing(milp, request, formulation, search::note).solve(columns);
  }

  private Milp newMilp() {
    Milp milp = new Milp(Effort.FAST, this::shouldStop);
    // Nodes are cheap and many here, so whatever SCIP spends on each one to save some is lost.
    milp.set("timing/enabled", false);
    milp.set("conflict/enable", false);
    milp.set("branching/pscost/priority", 100_000);
    milp.setSeed(search.options().seed());
    return milp;
  }

  private boolean shouldStop() {
    return closed || search.shouldStop();
  }

  /** A solve that outlasts the wait frees the solvers itself when it returns. */
  @Override
  public void close() {
    closed = true;
    workers.shutdown();
    try {
      workers.awaitTermination(GRACE_MILLIS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
