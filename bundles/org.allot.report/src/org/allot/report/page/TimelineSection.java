package org.allot.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.allot.explain.room.Room;
import org.allot.model.wording.Figures;
import org.allot.model.wording.Hardware;
import org.allot.model.wording.Response;
import org.allot.report.drawing.TimelinePicture;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.EcuType;
import org.allot.timing.problem.Execution;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Task;

/** Each core's tasks, as a timeline and as a table. */
final class TimelineSection {
  private final Html html;
  private final Analysis analysis;
  private final Problem problem;
  private final Optional<Room> room;

  private TimelineSection(Html html, Analysis analysis, Optional<Room> room) {
    this.html = html;
    this.analysis = analysis;
    this.room = room;
    problem = analysis.problem();
  }

  static void write(Html html, Analysis analysis, Optional<Room> room) {
    html.element(
        "p.note",
        "A timeline shows each task's worst case, with the WCETs as written. Rank 1 is the most urgent."
            + (room.isPresent()
                ? " The largest WCET keeps every rule; one unit more breaks the one named."
                : " A late task may have other jobs that are later still."));
    html.open("div.key")
        .figure(TimelinePicture.legend(analysis.problem(), Section.WIDTH))
        .close("div");
    TimelineSection section = new TimelineSection(html, analysis, room);
    for (int ecu = 0; ecu < analysis.allocation().ecus().size(); ecu++) {
      int used = analysis.allocation().ecus().get(ecu).cores().size();
      for (int core = 0; core < Math.max(1, used); core++) {
        section.core(ecu, core);
      }
    }
  }

  private void core(int index, int core) {
    Ecu ecu = analysis.allocation().ecus().get(index);
    EcuType type = problem.ecuTypes().get(ecu.type());
    boolean edf = type.scheduler() == EcuType.Scheduler.EDF;
    boolean idle = ecu.core(core).isEmpty();
    List<String> facts = new ArrayList<>();
    facts.add(type.name() + " in " + problem.subsystems().get(ecu.subsystem()).name());
    facts.add(edf ? "EDF" : "fixed priorities");
    facts.add(idle ? "idle" : Hardware.coreLoad(analysis, index, core));
    if (!idle) {
      facts.add(
          TimelinePicture.hasCriticalInstant(analysis, index, core)
              ? "one schedule, from the release of all tasks together"
              : "each row is the worst job of its task, from its own arrival");
    }
    html.open("div.block").element("h3", Hardware.core(analysis, index, core));
    html.element("p.note", String.join(Figures.DOT, facts));
    TimelinePicture.parts(analysis, index, core, Section.WIDTH).forEach(html::figure);
    if (!idle) {
      tasks(ecu.core(core), ecu.type(), edf);
    }
    html.close("div");
  }

  private void tasks(List<Integer> tasks, int type, boolean edf) {
    List<String> headings =
        new ArrayList<>(
            List.of("#Rank", "Task", "#Period", "#Deadline", "#WCET", "#Response", "#Slack"));
    if (problem.reserve() > 0) {
      headings.add("#With reserve");
    }
    room.ifPresent(any -> headings.addAll(List.of("#Largest WCET", "Limited by")));
    HtmlTable table = new HtmlTable(html, headings.toArray(String[]::new));
    int rank = 0;
    for (int t : tasks) {
      Task task = problem.tasks().get(t);
      Optional<Response> response = Response.ofTask(analysis, t);
      Optional<Response> grown = Response.ofTask(analysis.withReserveApplied(), t);
      List<Object> cells = new ArrayList<>();
      cells.add(edf ? HtmlTable.NONE : String.valueOf(++rank));
      cells.addAll(
          List.of(task.name() + entries(task), time(task.period()), time(task.deadline())));
      cells.add(task.wcet(type) == Task.CANNOT_RUN ? HtmlTable.NONE : time(task.wcet(type)));
      cells.add(response.map(Response::timeText).orElse(HtmlTable.NONE));
      cells.add(response.map(Response::slackText).orElse(HtmlTable.NONE));
      if (problem.reserve() > 0) {
        cells.add(grown.map(Response::timeText).orElse(HtmlTable.NONE));
      }
      room.map(known -> known.tasks().get(t))
          .ifPresent(own -> cells.addAll(List.of(time(own.largestWcet()), own.obstacle())));
      table.judgedRow(grown.map(Response::isLate).orElse(true), cells.toArray());
    }
    table.end();
  }

  /** " (jitter 1 ms, let)", and nothing for a plain task. */
  private String entries(Task task) {
    Execution execution = task.execution();
    List<String> entries = new ArrayList<>();
    if (execution.priority() > 0) {
      entries.add("priority " + execution.priority());
    }
    if (execution.jitter() > 0) {
      entries.add("jitter " + time(execution.jitter()));
    }
    if (execution.blocking() > 0) {
      entries.add("blocking " + time(execution.blocking()));
    }
    if (execution.nonPreemptive()) {
      entries.add("nonPreemptive");
    } else if (execution.section() > 0) {
      entries.add("section " + time(execution.section()));
    }
    if (execution.let()) {
      entries.add("let");
    }
    return entries.isEmpty() ? "" : " (" + String.join(", ", entries) + ")";
  }

  private String time(long time) {
    return Figures.time(problem, time);
  }
}
