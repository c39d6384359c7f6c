package org.allot.optimizer.thesis.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.allot.optimizer.search.Search;
import org.allot.optimizer.thesis.formulation.Formulation;
import org.allot.optimizer.thesis.pattern.Decomposition;
import org.allot.optimizer.thesis.pattern.Pattern;
import org.allot.optimizer.thesis.pattern.PatternPrices;
import org.allot.optimizer.thesis.pattern.Restrictions;
import org.allot.optimizer.thesis.pricing.Pricing;
import org.allot.optimizer.thesis.pricing.PricingAnswer;
import org.allot.optimizer.thesis.pricing.PricingRequest;

/**
 * Bounds one node by alternating between master and pricing (4.5). It prices at a point between the
 * master's duals and the best ones so far (Wentges 1997), because the former jump about.
 */
public final class ColumnGeneration {
  /** The weight of the best duals falls by this with each round that brings the master nothing. */
  private static final double SMOOTHING_STEP = 0.4;

  private static final double SMOOTHING = 0.8;

  /** Leaves some of the room for the tolerance. */
  private static final double MARGIN_SHARE = 0.9;

  /** Local search is cheap, so it reports patterns that have only this share of the margin. */
  private static final double GUESS_MARGIN = 0.2;

  /** Only MILPs raise the bound, so they get a turn even while local search finds patterns. */
  private static final int GUESSES_PER_ROUND = 50;

  /** SCIP's tolerance, relative to the largest price; each block's bound gives this much away. */
  private static final double TOLERANCE = 1e-6;

  /** SCIP takes a smaller price for 0, so a bound gives this much away for each price. */
  private static final double LEAST_PRICE = 1e-9;

  /**
   * When to stop short of the LP's optimum (4.6.3).
   *
   * @param pricingNodes the node limit of a pricing MILP
   * @param idleRounds rounds in a row that move neither the LP's value nor the bound
   * @param gap between the LP's value and the bound, relative to the former
   */
  public record Patience(long pricingNodes, int idleRounds, double gap) {
    public static final Patience ENDLESS =
        new Patience(PricingRequest.UNLIMITED, Integer.MAX_VALUE, 0);
  }

  /**
   * What is known about a node.
   *
   * @param bound on the cost of its allocations that beat the incumbent
   * @param center the best duals, for its children to start from
   */
  public record Outcome(long bound, Duals center, Mixture mixture) {}

  private final Search search;
  private final Master master;
  private final Pricing pricing;
  private final Formulation formulation;
  private final Decomposition decomposition;
  private final boolean guessing;

  public ColumnGeneration(Search search, Master master, Pricing pricing, Formulation formulation) {
    this.search = search;
    this.master = master;
    this.pricing = pricing;
    this.formulation = formulation;
    decomposition = master.decomposition();
    // Local search uses the exact analysis, so it would go past an incomplete formulation.
    guessing = search.options().heuristic() && formulation.isComplete();
  }

  public Master master() {
    return master;
  }

  /** Reports a bound on the whole problem, unless the formulation makes it meaningless. */
  public void report(long bound) {
    if (formulation.isComplete()) {
      search.raiseLowerBound(bound);
    }
  }

  /**
   * Generates columns until the node's bound can rise no further, and offers every allocation that
   * turns up to the search.
   *
   * @param known a bound that the node has already
   * @param progress gets the node's bound after each round
   */
  public Outcome solve(
      Restrictions node, long known, Duals start, Patience patience, LongConsumer progress) {
    master.enter(node);
    long bound = Math.max(known, search.costs().atLeast(node.counts().leastCost()));
    Duals center = start;
    double smoothing = SMOOTHING;
    double lowest = Double.POSITIVE_INFINITY;
    int idle = 0;
    int guesses = 0;
    boolean exhausted = false;
    while (true) {
      progress.accept(bound);
      Master.Optimum optimum = master.solve();
      optimum.mixture().rounded(decomposition).ifPresent(search::offer);
      idle = optimum.objective() < lowest - TOLERANCE ? 0 : idle;
      lowest = Math.min(lowest, optimum.objective());
      if (exhausted
          || bound >= search.upperBound()
          || idle > patience.idleRounds()
          || isSettled(optimum, bound, patience)
          || search.shouldStop()) {
        return new Outcome(bound, center, optimum.mixture());
      }
      double margin = margin(optimum.objective(), bound);
      if (guessing && ++guesses % GUESSES_PER_ROUND != 0) {
        if (guess(node, optimum, margin)) {
          continue;
        }
        // The master may be at its optimum, which only its own duals can show.
        smoothing = 0;
      }
      Round round =
          price(node, center.mix(smoothing, optimum.duals()), margin * (1 - smoothing), patience);
      idle = round.duals().bound() > center.bound() + TOLERANCE ? 0 : idle + 1;
      if (round.duals().bound() > center.bound()) {
        center = round.duals();
        bound = Math.max(bound, lift(center.bound()));
      }
      if (round.added().stream()
          .anyMatch(pattern -> master.reducedCost(pattern, optimum.duals()) < -TOLERANCE)) {
        smoothing = SMOOTHING;
      } else if (smoothing > 0) {
        smoothing = Math.max(0, smoothing - SMOOTHING_STEP);
      } else if (!optimum.real() && master.raisePenalty()) {
        lowest = Double.POSITIVE_INFINITY;
      } else {
        exhausted = true;
      }
    }
  }

  /**
   * By how much a pattern has to beat the known ones to matter. If no block has such a pattern, the
   * bound lifts to the same cost as the LP's value does, and SCIP shows that far sooner than that
   * there is no better pattern at all.
   */
  private double margin(double objective, long bound) {
    long goal = Math.min(lift(objective), search.upperBound());
    if (goal <= bound || !Double.isFinite(objective)) {
      return 0;
    }
    double enough = objective;
    double tooLow = 0;
    for (int step = 0; step < 40; step++) {
      double middle = (enough + tooLow) / 2;
      if (lift(middle) >= goal) {
        enough = middle;
      } else {
        tooLow = middle;
      }
    }
    return MARGIN_SHARE * (objective - enough) / decomposition.blockCount();
  }

  /** Adds patterns that need no MILP, and returns whether there were any. */
  private boolean guess(Restrictions node, Master.Optimum optimum, double margin) {
    List<Pattern> known = master.admitted();
    boolean added = false;
    for (PricingRequest request : requests(node, optimum.duals(), margin * GUESS_MARGIN, 0)) {
      for (Pattern pattern : pricing.guess(request, known)) {
        added |= master.add(pattern);
      }
    }
    return added;
  }

  /** The bound cannot pass the LP's value, lifted to a cost that some hardware has (4.6.1). */
  private boolean isSettled(Master.Optimum optimum, long bound, Patience patience) {
    return optimum.real() && lift(optimum.objective() * (1 - patience.gap())) <= bound;
  }

  private long lift(double value) {
    double cost = value * decomposition.costUnit();
    return cost >= Search.INFINITE ? Search.INFINITE : search.costs().lift(cost);
  }

  private record Round(Duals duals, List<Pattern> added) {}

  private List<PricingRequest> requests(
      Restrictions node, double[] duals, double margin, long nodes) {
    PatternPrices prices = master.prices(duals);
    double[] best = master.bestValues(prices);
    double lead = Math.max(margin, tolerance(duals));
    return IntStream.range(0, best.length)
        .mapToObj(block -> new PricingRequest(block, node, prices, best[block] - lead, nodes))
        .toList();
  }

  private static double tolerance(double[] duals) {
    return TOLERANCE * Arrays.stream(duals).map(Math::abs).reduce(1, Math::max)
        + LEAST_PRICE * duals.length;
  }

  private Round price(Restrictions node, double[] duals, double margin, Patience patience) {
    double tolerance = tolerance(duals);
    List<PricingRequest> requests = requests(node, duals, margin, patience.pricingNodes());
    Optional<List<PricingAnswer>> answers = pricing.solve(formulation, requests);
    double bound = answers.isPresent() ? master.lagrangianBase(duals) : Double.NEGATIVE_INFINITY;
    List<Pattern> added = new ArrayList<>();
    for (PricingAnswer answer : answers.orElse(List.of())) {
      if (answer.bound() == Double.POSITIVE_INFINITY) {
        return new Round(new Duals(duals, answer.bound()), added);
      }
      bound += answer.bound() - tolerance;
      answer.patterns().stream().filter(master::add).forEach(added::add);
    }
    return new Round(new Duals(duals, bound), added);
  }
}
