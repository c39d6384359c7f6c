package org.allot.optimizer.thesis.pricing;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.allot.optimizer.thesis.formulation.Formulation;
import org.allot.optimizer.thesis.formulation.Job;
import org.allot.optimizer.thesis.pattern.Decomposition;
import org.allot.optimizer.thesis.pattern.Pattern;
import org.allot.optimizer.thesis.pattern.PatternPrices;
import org.allot.optimizer.thesis.pattern.Restrictions;
import org.allot.scip.Milp;
import org.allot.scip.MilpResult;
import org.allot.scip.MilpResult.Solution;
import org.allot.scip.Terms;
import org.allot.timing.policy.Cancellation;
import org.allot.timing.problem.Problem;

/**
 * A MILP whose solutions include every pattern of a block (4.5.3). It may have others too, because
 * of rounding or rows that were left out. The exact check finds those and cuts them off, and the
 * MILP's bound holds throughout.
 */
abstract class PricingProblem {
  /** The matrix entries of one MILP. Beyond them SCIP would spend its time on the first LP. */
  static final long BUDGET = 400_000;

  /** How often a search with a node limit is repeated for the sake of new cuts. */
  private static final int LIMITED_REPEATS = 10;

  /** The nodes of a first search, which ends the work if it finds any pattern. */
  private static final long QUICK_NODES = 100;

  final Milp milp;
  final PricingRequest request;
  final Restrictions node;
  final Decomposition decomposition;
  final Problem problem;
  final PatternPrices prices;
  final Consumer<String> notes;

  PricingProblem(Milp milp, PricingRequest request, Consumer<String> notes) {
    this.notes = notes;
    this.milp = milp;
    this.request = request;
    node = request.node();
    decomposition = node.decomposition();
    problem = decomposition.problem();
    prices = request.prices();
  }

  /** Adds the variables and rows, and returns false if there would be too many. */
  abstract boolean build();

  /** The solution's pattern if it passes the exact check; if not, this adds a row against it. */
  abstract Optional<Pattern> check(Solution solution);

  final PricingAnswer solve(int columns) {
    milp.clear();
    if (!build()) {
      notes.accept(
          "Some pricing MILPs were too large to solve, which weakens the bound; the method auto has no such limit");
      return PricingAnswer.NONE;
    }
    milp.setCutoff(request.cutoff());
    PricingAnswer quick = search(Math.min(QUICK_NODES, request.nodeLimit()), -1, columns);
    if (!quick.patterns().isEmpty()
        || quick.bound() >= request.cutoff()
        || request.nodeLimit() <= QUICK_NODES) {
      return quick;
    }
    // Proving a pattern the best is dear and of little use: the next round has other prices.
    PricingAnswer thorough = search(request.nodeLimit(), 1, columns);
    return new PricingAnswer(Math.max(quick.bound(), thorough.bound()), thorough.patterns());
  }

  /** Solves again for as long as the exact check only cuts solutions off. */
  private PricingAnswer search(long nodes, int solutions, int columns) {
    milp.setNodeLimit(nodes);
    milp.setSolutionLimit(solutions);
    double bound = Double.NEGATIVE_INFINITY;
    Map<List<Object>, Pattern> found = new LinkedHashMap<>();
    boolean bestHolds = false;
    for (int repeat = 0;
        !bestHolds && (nodes == PricingRequest.UNLIMITED || repeat < LIMITED_REPEATS);
        repeat++) {
      MilpResult result = milp.solve();
      bound = Math.max(bound, result.bound());
      List<Optional<Pattern>> checked =
          result.solutions().stream().limit(columns).map(this::check).toList();
      checked.stream()
          .flatMap(Optional::stream)
          .forEach(pattern -> found.putIfAbsent(pattern.signature(), pattern));
      bestHolds = checked.isEmpty() || checked.get(0).isPresent();
    }
    return answer(bound, found.values().stream(), columns);
  }

  final PricingAnswer answer(double bound, Stream<Pattern> patterns, int columns) {
    return new PricingAnswer(
        bound,
        patterns
            .filter(pattern -> prices.valueOf(decomposition, pattern) < request.cutoff())
            .sorted(Comparator.comparingDouble(pattern -> prices.valueOf(decomposition, pattern)))
            .limit(columns)
            .toList());
  }

  /** What a solution puts on a resource, highest priority first. */
  static List<Integer> chosen(Solution solution, List<Job> jobs, Formulation.JobOrder order) {
    return jobs.stream()
        .filter(job -> solution.isSet(job.chosen()))
        .sorted(Comparator.comparingDouble(job -> order.of(solution, job)))
        .map(Job::index)
        .toList();
  }

  /** A part of an unschedulable set that is unschedulable too, and minimal. */
  static List<Integer> conflict(List<Integer> members, Predicate<List<Integer>> schedulable) {
    List<Integer> conflict = members;
    for (int member : members) {
      Cancellation.poll();
      List<Integer> rest = conflict.stream().filter(other -> other != member).toList();
      if (!schedulable.test(rest)) {
        conflict = rest;
      }
    }
    return conflict;
  }

  /** Keeps a resource from taking all of a conflict. */
  final void forbid(List<Integer> conflict, List<Job> jobs) {
    Terms taken = new Terms();
    jobs.stream()
        .filter(job -> conflict.contains(job.index()))
        .forEach(job -> taken.plus(1, job.chosen()));
    milp.addAtMost(taken, conflict.size() - 1);
  }
}
