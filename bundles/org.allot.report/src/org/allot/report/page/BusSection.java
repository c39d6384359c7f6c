package org.allot.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.allot.model.wording.Figures;
import org.allot.model.wording.Hardware;
import org.allot.model.wording.Response;
import org.allot.report.drawing.BusPicture;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.analysis.IdentifierGap;
import org.allot.timing.analysis.Transfer;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Problem;

/** What each bus carries, in which order, and when that arrives. */
final class BusSection {
  private final Html html;
  private final Analysis analysis;
  private final Problem problem;

  private BusSection(Html html, Analysis analysis) {
    this.html = html;
    this.analysis = analysis;
    problem = analysis.problem();
  }

  static void write(Html html, Analysis analysis) {
    Problem problem = analysis.problem();
    html.element("p.note", "A bar is as long as the deadline.");
    html.open("div.key").figure(BusPicture.legend(problem, Section.WIDTH)).close("div");
    IntStream.range(0, problem.buses().size()).forEach(new BusSection(html, analysis)::bus);
  }

  private void bus(int index) {
    Bus bus = problem.buses().get(index);
    List<String> facts = new ArrayList<>(List.of(Hardware.kind(bus)));
    if (bus instanceof Bus.Tdma tdma) {
      facts.add(
          "a round of "
              + Figures.count(tdma.slots(), "slot")
              + " of "
              + Figures.time(problem, tdma.slotLength()));
    }
    facts.add("carries " + Hardware.traffic(analysis, index));
    facts.add(Hardware.busLoad(analysis, index));
    html.element("h3", bus.name()).element("p.note", String.join(Figures.DOT, facts));
    long frames = analysis.traffic(index).stream().filter(Transfer::isFrame).count();
    if (frames > BusPicture.MOST_FRAMES) {
      html.element(
          "p.note",
          "Of its frames, the picture has the "
              + BusPicture.MOST_FRAMES
              + " whose responses come closest to their deadlines. The list below it has all.");
    }
    BusPicture.parts(analysis, index, Section.WIDTH).forEach(html::figure);
    identifiers(index);
    if (frames > 0) {
      list(index);
    }
  }

  private void identifiers(int bus) {
    List<IdentifierGap> gaps = analysis.identifierGaps(bus);
    if (gaps.isEmpty()) {
      return;
    }
    HtmlTable table =
        new HtmlTable(html, "Messages, most urgent first", "Belong", "#Free identifiers");
    for (IdentifierGap gap : gaps) {
      table.judgedRow(
          gap.isCrowded(),
          gap.messages().stream()
              .map(m -> problem.messages().get(m).name())
              .collect(Collectors.joining(", ")),
          gap.position(),
          Hardware.identifiers(gap));
    }
    table.end();
  }

  /** Folded, since a real bus has hundreds of frames. */
  private void list(int bus) {
    html.open("details").element("summary", "List of " + Hardware.traffic(analysis, bus));
    HtmlTable table =
        new HtmlTable(
            html,
            "#Rank",
            "Name",
            "#Identifier",
            "#Period",
            "#Transmission",
            "#Deadline",
            "#Response",
            "#Slack");
    Map<Integer, IdentifierGap> gaps = Hardware.gapsByMessage(analysis, bus);
    int rank = 0;
    for (Transfer transfer : analysis.traffic(bus)) {
      Response response = Response.of(problem, transfer);
      table.judgedRow(
          response.isLate(),
          ++rank,
          transfer.name(),
          Hardware.identifier(problem, transfer, gaps),
          Figures.time(problem, transfer.period()),
          Figures.time(problem, transfer.time()),
          response.deadlineText(),
          response.timeText(),
          response.slackText());
    }
    table.end();
    html.close("details");
  }
}
