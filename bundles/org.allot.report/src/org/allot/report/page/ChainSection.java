package org.allot.report.page;

import org.allot.model.wording.Figures;
import org.allot.model.wording.Hardware;
import org.allot.model.wording.Response;
import org.allot.report.drawing.ChainPicture;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.analysis.Latency;
import org.allot.timing.policy.ResponseTimes;
import org.allot.timing.problem.Chain;
import org.allot.timing.problem.Problem;

/** Each chain's latency, step by step. */
final class ChainSection {
  private ChainSection() {}

  static void write(Html html, Analysis analysis) {
    html.element(
        "p.note",
        "Data may just miss the release of the next task or message, so each later step costs a"
            + " period and a response time, a message on each bus of its route. A message within"
            + " one subsystem costs nothing.");
    html.open("div.key").figure(ChainPicture.legend(Section.WIDTH)).close("div");
    for (int c = 0; c < analysis.problem().chains().size(); c++) {
      Chain chain = analysis.problem().chains().get(c);
      html.open("div.block").figure(ChainPicture.of(analysis, c, Section.WIDTH));
      analysis.latency(c).ifPresent(latency -> steps(html, analysis, chain, latency));
      if (analysis.problem().reserve() > 0) {
        Response.ofChain(analysis.withReserveApplied(), c)
            .ifPresent(grown -> html.element("p.note", "With the reserve: " + grown + "."));
      }
      html.close("div");
    }
  }

  private static void steps(Html html, Analysis analysis, Chain chain, Latency latency) {
    Problem problem = analysis.problem();
    HtmlTable table = new HtmlTable(html, "Step", "On", "#Period", "#Response", "#So far", "#Left");
    String wait = HtmlTable.NONE;
    long sum = 0;
    for (Latency.Part part : latency.parts()) {
      sum = ResponseTimes.add(sum, part.time());
      if (part.kind() == Latency.Kind.TASK_WAIT || part.kind() == Latency.Kind.MESSAGE_WAIT) {
        wait = Figures.time(problem, part.time());
        continue;
      }
      int index = part.element();
      boolean isTask = part.kind() == Latency.Kind.TASK_RESPONSE;
      boolean let = isTask && problem.tasks().get(index).execution().let();
      Response soFar = new Response(problem, sum, chain.deadline());
      table.judgedRow(
          soFar.isLate(),
          isTask ? problem.tasks().get(index).name() : problem.messages().get(index).name(),
          isTask ? Hardware.home(analysis, index) : problem.buses().get(part.bus()).name(),
          wait,
          (let ? "let " : "") + Figures.time(problem, part.time()),
          soFar.timeText(),
          soFar.slackText());
    }
    table.end();
  }
}
