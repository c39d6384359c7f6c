package org.allot.tradeoff;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.allot.dsl.DspDocument;
import org.allot.model.translation.StoredAllocation;
import org.allot.model.translation.Translation;
import org.allot.model.validation.Issue;
import org.allot.optimizer.Options;

/**
 * Finds fronts. The command line and the workbench both come through here.
 *
 * <p>A search runs until its front is proven whole, the time limit or cancellation, and returns
 * what is known by then. The document must have a problem. The method is always auto. The listener
 * gets the front so far, on the calling thread; {@code cancelled} is polled often, from any thread.
 */
public final class Tradeoff {
  private Tradeoff() {}

  /** For each cost, the largest whole reserve up to 100 % that it affords. */
  public static Front overReserve(
      DspDocument document, Options options, Consumer<Front> listener, BooleanSupplier cancelled) {
    Axis axis = new ReserveAxis(document.problem().orElseThrow());
    return explore(document, options, new FrontSearch(axis, options, listener, cancelled));
  }

  /** For each cost, the fewest tasks that leave their place in an allocation of the document. */
  public static Front overMoves(
      DspDocument document,
      StoredAllocation from,
      Options options,
      Consumer<Front> listener,
      BooleanSupplier cancelled) {
    Translation source = document.translation().orElseThrow();
    Axis axis = new MovesAxis(source.problem(), new Baseline(source, from));
    return explore(document, options, new FrontSearch(axis, options, listener, cancelled));
  }

  private static Front explore(DspDocument document, Options options, FrontSearch search) {
    if (document.has(Issue.Kind.CONTRADICTION)) {
      search.raiseLowerBound(Front.INFINITE);
      return search.front();
    }
    List<StoredAllocation> stored = options.start() ? document.allocations() : List.of();
    stored.stream()
        .map(StoredAllocation::analysis)
        .filter(analysis -> analysis.isValid())
        .forEach(search::offer);
    search.findAll(document.starts());
    return search.front();
  }
}
