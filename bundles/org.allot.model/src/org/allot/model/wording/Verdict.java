package org.allot.model.wording;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.analysis.Violation;
import org.allot.timing.policy.Carrier;
import org.allot.timing.problem.Allocation;
import org.allot.timing.problem.Problem;

/**
 * What a search has established. With caveats it never reads as plainly proven.
 *
 * @param best the cheapest allocation found, verified
 * @param infeasible whether it is proven that there is none
 */
public record Verdict(
    Problem problem,
    Optional<Analysis> best,
    long lowerBound,
    boolean infeasible,
    Duration elapsed) {
  /** What ended a search without a proof. */
  public enum Stop {
    TIME_LIMIT("time limit"),
    INTERRUPTED("interrupted"),
    GAP("within the gap"),
    METHOD_ENDED("the method ended");

    private final String phrase;

    Stop(String phrase) {
      this.phrase = phrase;
    }

    public String phrase() {
      return phrase;
    }
  }

  /** Whether the model has frames and nothing to allocate, so that it asks if its buses hold. */
  public static boolean isAboutBuses(Problem problem) {
    return problem.tasks().isEmpty() && !problem.frames().isEmpty();
  }

  /** The answer to a model {@link #isAboutBuses about buses}: "the bus holds". */
  public static String onBuses(Problem problem, boolean hold) {
    if (problem.buses().size() == 1) {
      return hold ? "the bus holds" : "the bus does not hold";
    }
    return hold ? "the buses hold" : "a bus does not hold";
  }

  /** The buses with their frames alone. */
  public static Analysis framesAlone(Problem problem) {
    return Analysis.of(problem, new Allocation(List.of(), List.of()));
  }

  /** The late frames and overloaded buses that no allocation can help. */
  public static List<Violation> faultsOfFrames(Problem problem) {
    if (problem.frames().isEmpty()) {
      return List.of();
    }
    return framesAlone(problem).violations().stream()
        .filter(
            found ->
                found.rule() == Violation.Rule.FRAME_DEADLINE
                    || found.rule() == Violation.Rule.BUS_LOAD)
        .toList();
  }

  /** The buses whose test may call a model infeasible that is not. */
  public static List<Integer> pessimisticBuses(Problem problem) {
    return IntStream.range(0, problem.messages().isEmpty() ? 0 : problem.buses().size())
        .filter(bus -> !problem.buses().get(bus).subsystems().isEmpty())
        .filter(bus -> new Carrier(problem, bus, List.of()).isPessimistic())
        .boxed()
        .toList();
  }

  /** The warning that goes with "infeasible" for one of the {@link #pessimisticBuses}. */
  public static String pessimism(Problem problem, int bus) {
    return "Bus "
        + problem.buses().get(bus).name()
        + " has no bitRate, so its test is pessimistic and may reject messages that arrive in"
        + " time. State its bitRate for the exact test";
  }

  /** "cost 21, lower bound 14, gap 33.3 %", for a search that runs or has been stopped. */
  public static String bounds(Problem problem, Optional<Analysis> best, long lowerBound) {
    String bound = "lower bound " + Figures.cost(problem, lowerBound);
    return best.map(Analysis::cost)
        .map(
            cost ->
                String.join(
                    ", ",
                    "cost " + Figures.cost(problem, cost),
                    bound,
                    "gap " + Figures.gap(cost, lowerBound)))
        .orElse("no allocation found, " + bound);
  }

  public List<Caveat> caveats() {
    return Caveat.of(problem, best);
  }

  /** The best allocation. A model about buses has its frames to show even if they are late. */
  public Optional<Analysis> shown() {
    return best.or(
        () ->
            infeasible && isAboutBuses(problem)
                ? Optional.of(framesAlone(problem))
                : Optional.empty());
  }

  public boolean isOptimal() {
    return best.filter(found -> found.cost() <= lowerBound).isPresent();
  }

  /** "optimal, cost 28 (proven in 0.25 s)". {@code stop} counts only without a proof. */
  public String describe(Stop stop) {
    List<Caveat> caveats = caveats();
    String time = Figures.seconds(elapsed);
    String proof =
        " (" + Caveat.proven(caveats) + (caveats.isEmpty() ? " in " : ", in ") + time + ")";

    if (infeasible) {
      boolean framesFail = isAboutBuses(problem) && !faultsOfFrames(problem).isEmpty();
      String fact = framesFail ? onBuses(problem, false) : "no allocation exists";
      return Caveat.qualify("infeasible", caveats) + ", " + fact + proof;
    } else if (isOptimal() && isAboutBuses(problem) && lowerBound == 0) {
      return Caveat.qualify(onBuses(problem, true), caveats)
          + ", every frame meets its deadline"
          + proof;
    } else if (isOptimal()) {
      String cost = Figures.cost(problem, best.orElseThrow().cost());
      return Caveat.qualify("optimal", caveats) + ", cost " + cost + proof;
    }
    return Caveat.qualify(best.isPresent() ? "feasible" : "unknown", caveats)
        + (", " + bounds(problem, best, lowerBound))
        + (" (" + stop.phrase + " after " + time + ")");
  }
}
