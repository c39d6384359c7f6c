package org.allot.report.page;

import java.util.List;
import org.allot.model.wording.Figures;
import org.allot.optimizer.Result;
import org.allot.optimizer.Status;
import org.allot.report.Report;
import org.allot.report.Trace;
import org.allot.report.drawing.ProgressPicture;
import org.allot.report.picture.Picture;
import org.allot.timing.problem.Problem;

/** How the search went: the progress and comparison charts of Hoffmann's figures 6.1 and 6.2. */
final class SearchSection {

  private SearchSection() {}

  static void write(Html html, List<Report.Run> runs) {
    html.element(
        "p.note",
        "The cost is that of the best allocation so far; none is cheaper than the "
            + "lower bound. Where the two meet, the optimum is proven.");
    HtmlTable table =
        new HtmlTable(
            html, "Method", "Status", "#Cost", "#Lower bound", "#First allocation after", "#Time");
    for (Report.Run run : runs) {
      Result result = run.result();
      Problem problem = run.trace().problem();
      table.row(
          run.trace().method().id(),
          result.status().id(),
          result.best().map(best -> Figures.cost(problem, best.cost())).orElse("–"),
          result.status() == Status.INFEASIBLE ? "–" : Figures.cost(problem, result.lowerBound()),
          run.trace().samples().stream()
              .filter(sample -> sample.cost().isPresent())
              .findFirst()
              .map(sample -> Figures.seconds(sample.elapsed()))
              .orElse("–"),
          Figures.seconds(result.elapsed()));
    }
    table.end();
    runs.forEach(run -> run.result().notes().forEach(note -> html.element("p", note + ".")));
    List<Trace> traces =
        runs.stream().map(Report.Run::trace).filter(trace -> !trace.samples().isEmpty()).toList();
    if (traces.size() > 1) {
      chart(
          html,
          "Comparison, on a logarithmic time axis",
          ProgressPicture.comparison(traces, Section.WIDTH, 320));
    }
    for (Trace trace : traces) {
      chart(
          html,
          "Progress of " + trace.method().id(),
          ProgressPicture.of(trace, Section.WIDTH, 240));
    }
  }

  private static void chart(Html html, String title, Picture chart) {
    html.open("div.block").element("h3", title).figure(chart).close("div");
  }
}
