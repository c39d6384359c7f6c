package org.allot.explain;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.allot.dsl.DspDocument;
import org.allot.optimizer.Options;
import org.allot.optimizer.Result;
import org.allot.optimizer.Status;
import org.allot.timing.problem.Problem;

/** Explains a problem. The command line and the workbench both come through here. */
public final class Explainer {

  private static final double SHARE_OF_OPTIMUM = 0.4;
  private static final double SHARE_OF_CONFLICT = 0.7;

  private Explainer() {}

  /**
   * Runs until all is proven, the time limit or cancellation, and returns what is known by then.
   *
   * @param document must have a problem
   * @param options of these, the time limit, the threads and the seed count
   * @param progress is told what is being done, in words for the user
   * @param cancelled polled often, from any thread
   */
  public static Explanation explain(
      DspDocument document, Options options, Consumer<String> progress, BooleanSupplier cancelled) {
    Problem problem = document.problem().orElseThrow();
    SearchTime budget = new SearchTime(options, cancelled);
    SearchTime optimum = budget.share(SHARE_OF_OPTIMUM);
    progress.accept("Looking for the cheapest allocation");
    Result result =
        budget.minimize(
            problem, document.starts(), budget.secondsLeft(), cost -> optimum.isSpent());
    if (result.best().isPresent()) {
      return new CostSearch(problem, result.best().get(), result.lowerBound(), budget, progress)
          .run();
    }
    if (result.status() != Status.INFEASIBLE) {
      return new Explanation.Unknown();
    }
    ConflictSearch conflict =
        new ConflictSearch(problem, budget.share(SHARE_OF_CONFLICT), progress);
    boolean minimal = conflict.shrink();
    RepairSearch repairs = new RepairSearch(document, conflict.members(), budget, progress);
    boolean complete = repairs.run();
    return new Explanation.Conflict(
        conflict.members(), minimal, repairs.repairs(), repairs.removals(), complete);
  }
}
