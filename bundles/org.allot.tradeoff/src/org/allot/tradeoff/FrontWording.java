package org.allot.tradeoff;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.allot.model.wording.Caveat;
import org.allot.model.wording.Figures;
import org.allot.model.wording.Verdict;
import org.allot.optimizer.Options;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.Problem;

/** Puts a front into words. With caveats it never reads as plainly proven. */
public final class FrontWording {
  private final Front front;
  private final Axis axis;
  private final Problem problem;
  private final List<FrontPoint> points;
  private final List<Caveat> caveats;

  public FrontWording(Front front) {
    this.front = front;
    axis = front.axis();
    problem = axis.problem();
    points = front.points();
    caveats =
        Stream.concat(
                Caveat.of(problem, Optional.empty()).stream(),
                points.stream().flatMap(point -> Caveat.of(point.analysis()).stream()))
            .distinct()
            .toList();
  }

  /** Those of the model and of all points. */
  public List<Caveat> caveats() {
    return caveats;
  }

  /** "Cost against reserve", "Cost against moves from allocation Current". */
  public String title() {
    return title(axis.baseline().map(Baseline::name));
  }

  /** That of a front over the moves from an allocation, or else over the reserve. */
  public static String title(Optional<String> baseline) {
    return "Cost against "
        + baseline.map(name -> "moves from allocation " + name).orElse("reserve");
  }

  /** "reserve 31 %, the largest up to 100 % at this cost (proven)". */
  public static String roomiest(FrontPoint point) {
    return "reserve "
        + point.value()
        + " %, "
        + (point.valueBound() == point.value()
            ? "the largest up to 100 % at this cost ("
                + Caveat.proven(Caveat.of(point.analysis()))
                + ")"
            : "and up to " + point.valueBound() + " % is not ruled out at this cost");
  }

  /** The verdict on a search that had these options. */
  public String verdict(Options options, boolean interrupted) {
    if (interrupted) {
      return verdict(Verdict.Stop.INTERRUPTED);
    }
    boolean late = front.elapsed().compareTo(options.timeLimit()) >= 0;
    return verdict(late ? Verdict.Stop.TIME_LIMIT : Verdict.Stop.GAP);
  }

  /** "optimal, 3 points (proven in 0.25 s)". {@code stop} counts only without a proof. */
  public String verdict(Verdict.Stop stop) {
    String time = Figures.seconds(front.elapsed());
    String claim = Caveat.qualify(front.status().id(), caveats) + ", ";
    String proof =
        " (" + Caveat.proven(caveats) + (caveats.isEmpty() ? " in " : ", in ") + time + ")";
    String stopped = " (" + stop.phrase() + " after " + time + ")";
    return claim
        + switch (front.status()) {
          case OPTIMAL -> Figures.count(points.size(), "point") + proof;
          case INFEASIBLE -> "no allocation exists" + proof;
          case FEASIBLE -> progress() + stopped;
          case UNKNOWN -> "no allocation found" + stopped;
        };
  }

  /** "7 points, 2 proven". */
  public String progress() {
    return Figures.count(points.size(), "point")
        + ", "
        + points.stream().filter(FrontPoint::isProven).count()
        + " proven";
  }

  /** Why the front ends where it does, unless that is the end of the axis. Without a full stop. */
  public Optional<String> end() {
    int level =
        points.isEmpty() ? axis.topLevel() : axis.levelOf(points.get(points.size() - 1).value());
    if (level == axis.topLevel()) {
      return Optional.empty();
    }
    String beyond = axis.describeBeyond(axis.valueAt(level));
    return Optional.of(
        front.boundAt(level + 1) == Front.INFINITE
            ? "There is no allocation with " + beyond + ", at any cost"
            : "No allocation with " + beyond + " was found, but there may be one");
  }

  /** "cost 74 affords 31 %", "cost 74 takes 2 moves". */
  public String describe(FrontPoint point) {
    return "cost "
        + Figures.cost(problem, point.cost())
        + (axis.baseline().isPresent() ? " takes " : " affords ")
        + axis.describe(point.value());
  }

  /** "proven", or what is left open: "lower bound 70, 35 % not ruled out". */
  public String certainty(FrontPoint point) {
    if (point.isProven()) {
      return Caveat.proven(Caveat.of(point.analysis()));
    }
    String cost = "lower bound " + Figures.cost(problem, point.lowerBound());
    String value = axis.describe(point.valueBound()) + " not ruled out";
    if (point.valueBound() == point.value()) {
      return cost;
    }
    return point.lowerBound() == point.cost() ? value : cost + ", " + value;
  }

  /** "2 Small, 1 Large". */
  public String hardware(FrontPoint point) {
    Map<Integer, Long> counts =
        point.analysis().allocation().ecus().stream()
            .collect(Collectors.groupingBy(Ecu::type, TreeMap::new, Collectors.counting()));
    return counts.isEmpty()
        ? "none"
        : counts.entrySet().stream()
            .map(each -> each.getValue() + " " + problem.ecuTypes().get(each.getKey()).name())
            .collect(Collectors.joining(", "));
  }
}
