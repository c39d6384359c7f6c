package org.allot.report.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.allot.model.wording.Caveat;
import org.allot.model.wording.Figures;
import org.allot.model.wording.Verdict;
import org.allot.report.Report;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.analysis.Violation;
import org.allot.timing.problem.Problem;

/** What the reader needs first: whether the allocation holds, and whether one could be cheaper. */
public final class Summary {
  private static final int MOST_FAULTS = 100;

  private final Report report;
  private final Problem problem;
  private final Verdict search;
  private final List<Caveat> caveats;
  private final boolean aboutBuses;

  public Summary(Report report) {
    this.report = report;
    problem = report.problem();
    search = report.verdict();
    caveats = report.caveats();
    aboutBuses = Verdict.isAboutBuses(problem);
  }

  /** In a few words, without a full stop. */
  public String headline() {
    if (busesDecide()) {
      String answer = Figures.capitalized(Verdict.onBuses(problem, report.isValid()));
      return report.isValid() ? Caveat.qualify(answer, caveats) : answer;
    } else if (report.isValid()) {
      return isOptimal()
          ? Caveat.qualify("Schedulable and optimal", caveats)
          : Caveat.qualify("Schedulable", caveats)
              + (isBeaten() ? ", but not the cheapest" : ", not proven optimal");
    } else if (report.stored().isPresent()) {
      return "This allocation does not hold";
    }
    return search.infeasible() ? Caveat.qualify("Infeasible", caveats) : "No answer";
  }

  void write(Html html) {
    boolean plain = report.isValid() && !isBeaten() && caveats.isEmpty();
    html.open("div.verdict " + (plain ? "good" : report.isValid() ? "tight" : "miss"));
    html.element("strong", headline());
    caveats(html, caveats);
    html.element("p", reason());
    List<String> faults = faults();
    if (!faults.isEmpty()) {
      html.list(faults);
    }
    if (search.infeasible()) {
      Verdict.pessimisticBuses(problem)
          .forEach(bus -> html.element("p", Verdict.pessimism(problem, bus) + "."));
    }
    html.close("div").open("dl.figures");
    if (!aboutBuses) {
      costs(html);
      figure(html, "Tasks", problem.tasks().size());
      figure(html, "Messages", problem.messages().size());
      figure(html, "Chains", problem.chains().size());
    }
    if (!problem.frames().isEmpty()) {
      figure(html, "Buses", problem.buses().size());
      figure(html, "Frames", problem.frames().size());
    }
    if (problem.reserve() > 0) {
      figure(html, "Reserve", problem.reserve() + " %");
    }
    html.close("dl");
  }

  static void caveats(Html html, List<Caveat> caveats) {
    if (!caveats.isEmpty()) {
      html.element("p", "The verdict is about the model only. It does not cover this:");
      html.open("div.caveats").list(caveats.stream().map(Caveat::text).toList()).close("div");
    }
  }

  private void costs(Html html) {
    report.allocation().ifPresent(analysis -> figure(html, "Cost", money(analysis.cost())));
    if (!search.infeasible()) {
      figure(html, "Lower bound", money(search.lowerBound()));
    }
    if (report.isValid()) {
      figure(html, "Gap", Figures.gap(cost(), search.lowerBound()));
    }
    report
        .allocation()
        .ifPresent(analysis -> figure(html, "ECUs", analysis.allocation().ecus().size()));
  }

  /** Whether the frames are all that there is to say something about. */
  private boolean busesDecide() {
    return aboutBuses && (report.isValid() || !Verdict.faultsOfFrames(problem).isEmpty());
  }

  private String reason() {
    String assumed = ", under the assumptions at the end of this report.";
    if (busesDecide()) {
      return report.isValid() ? "Every frame meets its deadline" + assumed : "In the worst case:";
    } else if (report.isValid()) {
      String reserve =
          problem.reserve() == 0 ? "" : ", even with all WCETs " + problem.reserve() + " % longer";
      return "Every deadline and constraint of the model holds"
          + reserve
          + assumed
          + " "
          + savings();
    } else if (search.infeasible()) {
      return "It is proven that no allocation meets all that the model demands. “allot "
          + "explain” names the statements that conflict.";
    } else if (report.stored().isPresent()) {
      return "It is incomplete or breaks a rule."
          + search
              .best()
              .map(best -> " A valid one of cost " + money(best.cost()) + " exists.")
              .orElse("");
    }
    return "The search ended with neither an allocation nor a proof that there is none.";
  }

  private String savings() {
    String proof =
        "It is proven that no allocation of the model costs less than "
            + money(search.lowerBound());
    if (isOptimal()) {
      return proof + ".";
    }
    String cheaper =
        isBeaten()
            ? "An allocation of cost " + money(search.best().orElseThrow().cost()) + " exists. "
            : "";
    return cheaper
        + proof
        + ", so at most "
        + money(cost() - search.lowerBound())
        + " can be saved.";
  }

  private List<String> faults() {
    List<String> faults = new ArrayList<>();
    if (report.stored().filter(stored -> !stored.intact()).isPresent()) {
      faults.add(
          "It names something that the model lacks, or an ECU twice; “allot check” says where");
    }
    List<Violation> violations =
        report
            .allocation()
            .map(Analysis::violations)
            .orElseGet(() -> Verdict.faultsOfFrames(problem));
    // A missed deadline must not drown among the tasks of a partial allocation.
    violations.stream()
        .sorted(Comparator.comparing(found -> found.rule().isOmission()))
        .limit(MOST_FAULTS)
        .forEach(found -> faults.add(found.message()));
    if (violations.size() > MOST_FAULTS) {
      faults.add("and " + (violations.size() - MOST_FAULTS) + " more");
    }
    return faults;
  }

  private String money(long cost) {
    return Figures.cost(problem, cost);
  }

  private long cost() {
    return report.allocation().orElseThrow().cost();
  }

  private boolean isOptimal() {
    return cost() <= search.lowerBound();
  }

  private boolean isBeaten() {
    return search.best().filter(best -> best.cost() < cost()).isPresent();
  }

  private static void figure(Html html, String name, Object value) {
    html.open("div").element("dt", name).element("dd", String.valueOf(value)).close("div");
  }
}
