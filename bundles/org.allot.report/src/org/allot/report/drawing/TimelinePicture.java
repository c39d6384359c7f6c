package org.allot.report.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.allot.model.wording.Figures;
import org.allot.model.wording.Hardware;
import org.allot.model.wording.Response;
import org.allot.report.picture.Anchor;
import org.allot.report.picture.Canvas;
import org.allot.report.picture.Colour;
import org.allot.report.picture.Element;
import org.allot.report.picture.Font;
import org.allot.report.picture.Picture;
import org.allot.report.picture.Point;
import org.allot.report.picture.Shape;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.policy.ResponseTimes;
import org.allot.timing.problem.EcuType;
import org.allot.timing.problem.Execution;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Task;

/**
 * The tasks of a core until each has responded. Plain tasks share the schedule from the critical
 * instant (Hoffmann, figure 2.5); on any other core each row shows its own {@link WorstJob}.
 */
public final class TimelinePicture {
  private static final double ROW = 20;
  private static final double BLOCK = 11;
  private static final double AXIS = 20;
  private static final double RIGHT = 26;
  private static final double NAMES = 130;
  private static final int ROWS_PER_PART = 40;

  /** Releases that lie closer than this are not marked. */
  private static final double MARK_DISTANCE = 7;

  private final Analysis analysis;
  private final Problem problem;
  private final String title;
  private final int type;
  private final List<Integer> indices;
  private final List<Task> tasks;
  private final Optional<Schedule> shared;
  private final long horizon;
  private final double width;
  private final double left;

  private TimelinePicture(Analysis analysis, int ecu, int core, double available) {
    this.analysis = analysis;
    problem = analysis.problem();
    title = "Timeline of " + Hardware.core(analysis, ecu, core);
    type = analysis.allocation().ecus().get(ecu).type();
    indices = running(analysis, ecu, core);
    tasks = indices.stream().map(problem.tasks()::get).toList();
    width = Math.max(available, 2 * NAMES);
    double name = tasks.stream().mapToDouble(task -> Font.SMALL.width(task.name())).max().orElse(0);
    left = Math.min(NAMES, 12 + Math.max(name, NAMES / 2));
    long deadline = tasks.stream().mapToLong(Task::deadline).max().orElse(1);
    long response =
        indices.stream()
            .mapToLong(task -> analysis.taskResponse(task).orElseThrow())
            .max()
            .orElse(1);
    // A deadline far behind the last response would leave the picture nearly empty.
    long last =
        response > deadline
            ? Math.min(response, 2 * deadline)
            : deadline <= 2 * response ? deadline : response + response / 4;
    shared =
        hasCriticalInstant(analysis, ecu, core)
            ? Optional.of(
                new Schedule(
                    tasks.stream().mapToLong(task -> task.wcet(type)).toArray(),
                    tasks.stream().mapToLong(Task::period).toArray(),
                    last))
            : Optional.empty();
    horizon = shared.map(Schedule::horizon).orElse(last);
  }

  /** The picture in parts that each fit a page; none for an idle core. */
  public static List<Picture> parts(Analysis analysis, int ecu, int core, double width) {
    TimelinePicture timeline = new TimelinePicture(analysis, ecu, core, width);
    List<Picture> parts = new ArrayList<>();
    for (int from = 0; from < timeline.tasks.size(); from += ROWS_PER_PART) {
      parts.add(timeline.part(from, Math.min(timeline.tasks.size(), from + ROWS_PER_PART)));
    }
    return parts;
  }

  /** Whether releasing all tasks of a core together is the worst case of each. */
  public static boolean hasCriticalInstant(Analysis analysis, int ecu, int core) {
    Problem problem = analysis.problem();
    int type = analysis.allocation().ecus().get(ecu).type();
    for (int index : running(analysis, ecu, core)) {
      Task task = problem.tasks().get(index);
      Execution execution = task.execution();
      if (execution.jitter() > 0
          || execution.blocking() > 0
          || execution.section() > 0
          || execution.nonPreemptive()
          || Math.min(task.deadline(), analysis.taskResponse(index).orElseThrow()) > task.period()
          || problem.ecuTypes().get(type).scheduler() == EcuType.Scheduler.EDF) {
        return false;
      }
    }
    return true;
  }

  /** Explains only what the tasks of this problem can show. */
  public static Picture legend(Problem problem, double width) {
    List<Execution> all = problem.tasks().stream().map(Task::execution).toList();
    Legend legend = new Legend(width).area(Colour.TASK, "running");
    if (all.stream().anyMatch(Execution::nonPreemptive)) {
      legend.area(Colour.TASK_LOCKED, "running, never preempted");
    }
    legend.area(Colour.TASK_WAIT, "released, waiting");
    if (all.stream().anyMatch(execution -> execution.jitter() > 0)) {
      legend.area(Colour.JITTER, "jitter");
    }
    if (all.stream().anyMatch(execution -> execution.blocking() > 0)) {
      legend.area(Colour.BLOCKING, "blocking");
    }
    if (all.stream().anyMatch(execution -> execution.section() > 0)) {
      legend.area(Colour.SECTION, "a less urgent task cannot be preempted");
    }
    legend
        .symbol(TimelinePicture::arrival, "arrival")
        .symbol(TimelinePicture::deadline, "deadline")
        .symbol((canvas, at) -> response(canvas, at, Colour.GOOD), "worst-case response");
    if (all.stream().anyMatch(Execution::let)) {
      legend.line(Colour.TASK, true, "result held until the deadline (let)");
    }
    return legend.picture();
  }

  /** A broken allocation may list a task twice, or where it cannot run. */
  private static List<Integer> running(Analysis analysis, int ecu, int core) {
    return analysis.allocation().ecus().get(ecu).core(core).stream()
        .distinct()
        .filter(task -> analysis.ecuOf(task).orElse(-1) == ecu)
        .filter(task -> analysis.coreOf(task).orElse(-1) == core)
        .filter(task -> analysis.taskResponse(task).isPresent())
        .toList();
  }

  private Picture part(int from, int to) {
    Canvas canvas = new Canvas();
    double bottom = (to - from) * ROW + 2;
    long step = Ticks.step(horizon, (width - left) / 70);
    for (long time = 0; time <= horizon; time += step) {
      canvas.line(x(time), 0, x(time), bottom + 3, Colour.TRACK, 1);
      String label = time == 0 ? "0" : Figures.time(problem, time);
      canvas.text(x(time), bottom + 11, label, Anchor.MIDDLE, Font.SMALL, Colour.MUTED, 2 * RIGHT);
    }
    for (int rank = from; rank < to; rank++) {
      row(canvas, rank, (rank - from + 0.5) * ROW + 2);
    }
    return canvas.finish(title, width, bottom + AXIS);
  }

  private void row(Canvas canvas, int rank, double y) {
    int index = indices.get(rank);
    Task task = tasks.get(rank);
    Response response = Response.ofTask(analysis, index).orElseThrow();
    Colour ink = response.isLate() ? Colour.MISS : Colour.TEXT;
    canvas.text(0, y + 1, task.name(), Font.SMALL, ink, left - 10);
    canvas.line(left, y + 7, width - RIGHT, y + 7, Colour.BORDER, 0.75);
    if (shared.isPresent()) {
      allJobs(canvas, shared.get(), rank, y);
    } else {
      worstJob(canvas, rank, response.time(), y);
    }
    long published = Math.min(task.deadline(), horizon);
    if (task.execution().let() && response.time() < published) {
      List<Point> ends =
          List.of(new Point(x(response.time()), y + 1.5), new Point(x(published), y + 1.5));
      canvas.add(new Shape.Line(ends, Colour.TASK, 1.25, true));
    }
    if (task.deadline() <= horizon) {
      deadline(canvas, new Point(x(task.deadline()), y));
    }
    if (response.time() <= horizon) {
      response(canvas, new Point(x(response.time()), y), Colour.of(response));
    }
    Element element = new Element(Element.Kind.TASK, index);
    canvas.hotspot(0, y - ROW / 2, width, ROW, element, Tooltips.task(analysis, index));
  }

  private void allJobs(Canvas canvas, Schedule schedule, int rank, double y) {
    schedule
        .pending(rank)
        .forEach(span -> block(canvas, span.from(), span.to(), y, Colour.TASK_WAIT));
    schedule.running(rank).forEach(span -> block(canvas, span.from(), span.to(), y, Colour.TASK));
    long period = tasks.get(rank).period();
    long stride = x(period) - left < MARK_DISTANCE ? horizon : period;
    for (long time = 0; time < horizon; time += stride) {
      arrival(canvas, new Point(x(time), y));
    }
  }

  private void worstJob(Canvas canvas, int rank, long response, double y) {
    Optional<List<WorstJob.Stretch>> job = WorstJob.of(problem, type, tasks, rank, response);
    if (job.isEmpty()) {
      double span = x(Math.min(response, horizon)) - left;
      canvas.add(
          new Shape.Box(left, y + 7 - BLOCK, span, BLOCK, 0, Colour.PANEL, Colour.TASK_WAIT));
      String why = response == ResponseTimes.TOO_LATE ? "starved" : "too many jobs to draw";
      canvas.text(left + 8, y + 1.5, why, Font.SMALL, Colour.MUTED, span - 12);
    }
    boolean locked = tasks.get(rank).execution().nonPreemptive();
    // One colour after the other, so that the page can join the areas of each.
    for (WorstJob.Stretch stretch :
        job.orElse(List.of()).stream()
            .sorted(Comparator.comparing(WorstJob.Stretch::state))
            .toList()) {
      Colour colour =
          switch (stretch.state()) {
            case JITTER -> Colour.JITTER;
            case BLOCKED -> Colour.BLOCKING;
            case BEHIND_SECTION -> Colour.SECTION;
            case WAITING -> Colour.TASK_WAIT;
            case RUNNING -> locked ? Colour.TASK_LOCKED : Colour.TASK;
          };
      block(canvas, stretch.from(), stretch.to(), y, colour);
    }
    arrival(canvas, new Point(left, y));
  }

  private void block(Canvas canvas, long from, long to, double y, Colour colour) {
    if (from < horizon) {
      double span = x(Math.min(to, horizon)) - x(from);
      canvas.fill(x(from), y + 7 - BLOCK, Math.max(0.2, span), BLOCK, colour);
    }
  }

  private static void arrival(Canvas canvas, Point at) {
    canvas.arrowHead(
        new Point(at.x(), at.y() - 10), new Point(at.x(), at.y() - 4), 5, Colour.MUTED);
  }

  private static void deadline(Canvas canvas, Point at) {
    canvas.line(at.x(), at.y() + 7, at.x(), at.y() - 5, Colour.MISS, 1.25);
    canvas.arrowHead(at, new Point(at.x(), at.y() - 10), 6, Colour.MISS);
  }

  private static void response(Canvas canvas, Point at, Colour verdict) {
    canvas.add(new Shape.Box(at.x() - 3.5, at.y() - 2, 7, 7, 3.5, verdict, Colour.BACKGROUND));
  }

  private double x(long time) {
    return left + (width - RIGHT - left) * time / horizon;
  }
}
