package org.allot.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.allot.explain.room.Room;
import org.allot.report.drawing.BusPicture;
import org.allot.report.drawing.ChainPicture;
import org.allot.report.drawing.Labels;
import org.allot.report.drawing.TimelinePicture;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.analysis.Latency;
import org.allot.timing.policy.ResponseTimes;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Chain;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Task;

/** The sections on when tasks, messages and chains respond. */
final class Timing {

  private static final String NONE = "–";

  private final Analysis analysis;
  private final Problem problem;
  private final Optional<Room> room;

  Timing(Analysis analysis, Optional<Room> room) {
    this.analysis = analysis;
    this.room = room;
    problem = analysis.problem();
  }

  void chains(Html html) {
    html.element(
        "p.note",
        "Data may just miss the release of the next task or message, so each later "
            + "step costs a period and a response time. A message within one subsystem "
            + "costs nothing.");
    html.open("div.key").figure(ChainPicture.legend(Section.WIDTH)).close("div");
    for (int c = 0; c < problem.chains().size(); c++) {
      Chain chain = problem.chains().get(c);
      html.open("div.block").figure(ChainPicture.of(analysis, c, Section.WIDTH));
      analysis.latency(c).ifPresent(latency -> steps(html, chain, latency));
      html.close("div");
    }
  }

  private void steps(Html html, Chain chain, Latency latency) {
    Table table = new Table(html, "Step", "On", "#Period", "#Response", "#So far", "#Left");
    String wait = NONE;
    long sum = 0;
    for (Latency.Part part : latency.parts()) {
      sum = ResponseTimes.add(sum, part.time());
      if (part.kind() == Latency.Kind.TASK_WAIT || part.kind() == Latency.Kind.MESSAGE_WAIT) {
        wait = time(part.time());
        continue;
      }
      boolean task = part.kind() == Latency.Kind.TASK_RESPONSE;
      table.judgedRow(
          sum > chain.deadline(),
          task
              ? problem.tasks().get(part.element()).name()
              : problem.messages().get(part.element()).name(),
          task
              ? analysis
                  .allocation()
                  .ecus()
                  .get(analysis.ecuOf(part.element()).orElseThrow())
                  .name()
              : Labels.bus(problem),
          wait,
          time(part.time()),
          time(sum),
          slack(sum, chain.deadline()));
    }
    table.end();
  }

  void bus(Html html) {
    int sent = analysis.allocation().sends().size();
    String carried = sent + " of " + Labels.count(problem.messages().size(), "message");
    if (sent == 0) {
      html.element(
          "p",
          problem.bus() instanceof Bus.None
              ? "The system has no bus."
              : Labels.bus(problem) + " carries no message.");
      return;
    }
    String round =
        problem.bus() instanceof Bus.Tdma tdma
            ? " A round has "
                + Labels.count(tdma.slots(), "slot")
                + " of "
                + time(tdma.slotLength())
                + "; the grid shows who owns which."
            : "";
    html.element(
        "p.note",
        Labels.bus(problem)
            + " carries "
            + carried
            + ", a load of "
            + Labels.percent(analysis.busLoad())
            + "."
            + round
            + " A bar is as long as the message's deadline.");
    html.open("div.key").figure(BusPicture.legend(Section.WIDTH)).close("div");
    BusPicture.parts(analysis, Section.WIDTH).forEach(html::figure);
  }

  void ecus(Html html) {
    html.element(
        "p.note",
        "Each timeline starts at the critical instant, when all tasks of the ECU are "
            + "released together. If a task meets its deadline here, it always does."
            + (room.isPresent()
                ? " The largest WCET keeps every deadline; one unit more breaks the one named."
                : ""));
    html.open("div.key").figure(TimelinePicture.legend(Section.WIDTH)).close("div");
    for (int e = 0; e < analysis.allocation().ecus().size(); e++) {
      Ecu ecu = analysis.allocation().ecus().get(e);
      html.open("div.block").element("h3", ecu.name());
      int index = e;
      html.element(
          "p.note",
          problem.ecuTypes().get(ecu.type()).name()
              + " in "
              + problem.subsystems().get(ecu.subsystem()).name()
              + (ecu.tasks().isEmpty() ? " · idle" : " · load " + Labels.percent(analysis.load(e)))
              + room.flatMap(known -> known.ecus().get(index))
                  .map(growth -> " · all WCETs may grow × " + growth.factor())
                  .orElse(""));
      TimelinePicture.parts(analysis, e, Section.WIDTH).forEach(html::figure);
      if (!ecu.tasks().isEmpty()) {
        tasks(html, ecu);
      }
      html.close("div");
    }
  }

  private void tasks(Html html, Ecu ecu) {
    List<String> headings =
        new ArrayList<>(
            List.of("#Priority", "Task", "#Period", "#Deadline", "#WCET", "#Response", "#Slack"));
    room.ifPresent(any -> headings.addAll(List.of("#Largest WCET", "Limited by")));
    Table table = new Table(html, headings.toArray(String[]::new));
    int rank = 0;
    for (int t : ecu.tasks()) {
      Task task = problem.tasks().get(t);
      long wcet = task.wcet(ecu.type());
      OptionalLong response = analysis.taskResponse(t);
      Optional<Room.TaskRoom> growth = room.map(known -> known.tasks().get(t));
      table.judgedRow(
          response.orElse(ResponseTimes.TOO_LATE) > task.deadline(),
          ++rank,
          task.name(),
          time(task.period()),
          time(task.deadline()),
          wcet == Task.CANNOT_RUN ? NONE : time(wcet),
          response.isPresent() ? time(response.getAsLong()) : NONE,
          slack(response.orElse(ResponseTimes.TOO_LATE), task.deadline()),
          growth.map(known -> time(known.largestWcet())).orElse(""),
          growth.map(known -> known.obstacle().toString()).orElse(""));
    }
    table.end();
  }

  private String slack(long response, long deadline) {
    return response == ResponseTimes.TOO_LATE ? NONE : time(deadline - response);
  }

  private String time(long time) {
    return Labels.time(problem, time);
  }
}
