package org.allot.report.page;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.allot.model.wording.Caveat;
import org.allot.model.wording.Figures;
import org.allot.model.wording.Hardware;
import org.allot.model.wording.Verdict;
import org.allot.optimizer.Status;
import org.allot.report.drawing.FrontPicture;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.Problem;
import org.allot.tradeoff.Axis;
import org.allot.tradeoff.Front;
import org.allot.tradeoff.FrontPoint;
import org.allot.tradeoff.FrontWording;

/** The page on a front: its chart, its points and their allocations. */
public final class FrontPage {
  private static final double CHART_HEIGHT = 380;

  private final Front front;
  private final Problem problem;
  private final FrontWording wording;
  private final List<FrontPoint> points;

  private FrontPage(Front front) {
    this.front = front;
    problem = front.axis().problem();
    wording = new FrontWording(front);
    points = front.points();
  }

  /** The whole page, dated. */
  public static String render(String file, Front front, LocalDate date) {
    FrontPage page = new FrontPage(front);
    List<Section> sections = new ArrayList<>();
    if (!page.points.isEmpty()) {
      sections.add(new Section(page.wording.title(), page::chart));
      sections.add(new Section("Allocations", page::allocations));
    }
    sections.add(new Section("Assumptions", html -> Assumptions.write(html, page.problem)));
    return ReportPage.render(
        "trade-off report", page.problem.name(), file, date, page::summary, sections);
  }

  private void summary(Html html) {
    List<Caveat> caveats = wording.caveats();
    boolean plain = front.status() == Status.OPTIMAL && caveats.isEmpty();
    html.open("div.verdict " + (plain ? "good" : points.isEmpty() ? "miss" : "tight"));
    html.element("strong", Caveat.qualify(headline(), caveats));
    Summary.caveats(html, caveats);
    html.element("p", reason());
    if (front.status() == Status.INFEASIBLE) {
      Verdict.pessimisticBuses(problem)
          .forEach(bus -> html.element("p", Verdict.pessimism(problem, bus) + "."));
    }
    html.close("div");
  }

  private String headline() {
    return switch (front.status()) {
      case OPTIMAL -> "The whole front, " + Figures.count(points.size(), "point");
      case FEASIBLE -> wording.progress();
      case INFEASIBLE -> "Infeasible";
      case UNKNOWN -> "No answer";
    };
  }

  private String reason() {
    String holds =
        "Each point is an allocation in which every deadline holds, under the assumptions at the"
            + " end of this report. ";
    return switch (front.status()) {
      case OPTIMAL -> holds + "It is proven that none can be bettered and that none is missing.";
      case FEASIBLE -> holds + "The search was cut short, so there may be better ones.";
      case INFEASIBLE -> "It is proven that no allocation meets all that the model demands.";
      case UNKNOWN -> "The search ended with neither an allocation nor a proof that there is none.";
    };
  }

  private void chart(Html html) {
    Axis axis = front.axis();
    html.figure(FrontPicture.of(front, Section.WIDTH, CHART_HEIGHT));
    HtmlTable table =
        new HtmlTable(html, "#Cost", "#" + Figures.capitalized(axis.id()), "Hardware", "Proof");
    for (FrontPoint point : points) {
      table.row(
          Figures.cost(problem, point.cost()),
          axis.format(point.value()),
          wording.hardware(point),
          wording.certainty(point));
    }
    table.end();
    wording.end().ifPresent(sentence -> html.element("p", sentence + "."));
  }

  private void allocations(Html html) {
    for (FrontPoint point : points) {
      html.element("h3", Figures.capitalized(wording.describe(point)));
      point.changes().ifPresent(changes -> html.list(changes.lines()));
      html.open("details").element("summary", "ECUs and their tasks, most urgent first");
      HtmlTable table = new HtmlTable(html, "ECU", "Subsystem", "Type", "Tasks");
      List<Ecu> ecus = point.analysis().allocation().ecus();
      for (int e = 0; e < ecus.size(); e++) {
        Ecu ecu = ecus.get(e);
        for (int core = 0; core < Math.max(1, ecu.cores().size()); core++) {
          table.row(
              Hardware.core(point.analysis(), e, core),
              problem.subsystems().get(ecu.subsystem()).name(),
              problem.ecuTypes().get(ecu.type()).name(),
              ecu.core(core).stream()
                  .map(task -> problem.tasks().get(task).name())
                  .collect(Collectors.joining(", ")));
        }
      }
      table.end();
      html.close("details");
    }
  }
}
