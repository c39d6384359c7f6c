package org.allot.report.page;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.allot.optimizer.Result;
import org.allot.optimizer.Status;
import org.allot.report.Report;
import org.allot.timing.analysis.Analysis;

/** What the reader needs first: whether the allocation holds, and whether one could be cheaper. */
public final class Verdict {

  private static final int MOST_VIOLATIONS = 100;

  private final Report report;
  private final Result search;

  public Verdict(Report report) {
    this.report = report;
    search = report.search();
  }

  /** In a few words, without a full stop. */
  public String headline() {
    if (report.isValid()) {
      return isOptimal()
          ? "Schedulable and optimal"
          : isBeaten() ? "Schedulable, but not the cheapest" : "Schedulable, not proven optimal";
    } else if (report.allocation().isPresent()) {
      return "This allocation does not hold";
    }
    return isInfeasible() ? "Infeasible" : "No answer";
  }

  void write(Html html) {
    html.open(
        report.isValid()
            ? isBeaten() ? "div.verdict tight" : "div.verdict good"
            : "div.verdict miss");
    html.element("strong", headline()).element("p", reason());
    if (!report.isValid()) {
      report.allocation().ifPresent(analysis -> html.list(faults(analysis)));
    }
    html.close("div");
    html.open("dl.figures");
    report.allocation().ifPresent(analysis -> figure(html, "Cost", analysis.cost()));
    if (!isInfeasible()) {
      figure(html, "Lower bound", search.lowerBound());
    }
    if (report.isValid()) {
      figure(html, "Gap", gap());
    }
    report
        .allocation()
        .ifPresent(analysis -> figure(html, "ECUs", analysis.allocation().ecus().size()));
    figure(html, "Tasks", report.problem().tasks().size());
    figure(html, "Messages", report.problem().messages().size());
    figure(html, "Chains", report.problem().chains().size());
    html.close("dl");
  }

  private String reason() {
    String infeasible =
        "It is proven that no allocation meets all that the model demands. “allot "
            + "explain” names the statements that conflict.";
    if (report.isValid()) {
      String holds =
          "Every deadline and constraint holds, under the assumptions at the end of this report. ";
      if (isOptimal()) {
        return holds + "It is proven that no allocation costs less than " + cost() + ".";
      }
      String cheaper =
          isBeaten()
              ? "An allocation of cost " + search.best().orElseThrow().cost() + " exists. "
              : "";
      return holds
          + cheaper
          + "It is proven that none costs less than "
          + search.lowerBound()
          + ", so at most "
          + (cost() - search.lowerBound())
          + " can be saved.";
    } else if (isInfeasible()) {
      return infeasible;
    } else if (report.allocation().isPresent()) {
      return "It is incomplete or breaks a rule."
          + search
              .best()
              .map(best -> " A valid one of cost " + best.cost() + " exists.")
              .orElse("");
    }
    return "The search ended with neither an allocation nor a proof that there is none.";
  }

  private List<String> faults(Analysis analysis) {
    List<String> faults = new ArrayList<>();
    if (report.stored().filter(stored -> !stored.intact()).isPresent()) {
      faults.add(
          "It names something that the model lacks, or an ECU twice; “allot check” says where");
    }
    // A missed deadline must not drown among the tasks of a partial allocation.
    analysis.violations().stream()
        .sorted(Comparator.comparing(found -> found.rule().isOmission()))
        .limit(MOST_VIOLATIONS)
        .forEach(found -> faults.add(found.message()));
    if (analysis.violations().size() > MOST_VIOLATIONS) {
      faults.add("and " + (analysis.violations().size() - MOST_VIOLATIONS) + " more");
    }
    return faults;
  }

  private String gap() {
    // Rounded up: only a closed gap reads as 0.
    BigDecimal open = BigDecimal.valueOf(100 * (cost() - search.lowerBound()));
    return (isOptimal() ? "0" : open.divide(BigDecimal.valueOf(cost()), 1, RoundingMode.UP)) + " %";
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

  private boolean isInfeasible() {
    return search.status() == Status.INFEASIBLE;
  }

  private static void figure(Html html, String name, Object value) {
    html.open("div").element("dt", name).element("dd", String.valueOf(value)).close("div");
  }
}
