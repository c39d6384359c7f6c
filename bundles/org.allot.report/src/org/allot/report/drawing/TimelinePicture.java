package org.allot.report.drawing;

import java.util.ArrayList;
import java.util.List;
import org.allot.report.picture.Anchor;
import org.allot.report.picture.Canvas;
import org.allot.report.picture.Colour;
import org.allot.report.picture.Element;
import org.allot.report.picture.Font;
import org.allot.report.picture.Picture;
import org.allot.report.picture.Point;
import org.allot.report.picture.Shape;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Task;

/** An ECU's tasks from the critical instant until each has responded (Hoffmann, figure 2.5). */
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
  private final Ecu ecu;
  private final List<Integer> tasks;
  private final Schedule schedule;
  private final double width;
  private final double left;

  private TimelinePicture(Analysis analysis, int index, double available) {
    this.analysis = analysis;
    problem = analysis.problem();
    ecu = analysis.allocation().ecus().get(index);
    tasks =
        ecu.tasks().stream()
            .distinct()
            .filter(
                task ->
                    analysis.ecuOf(task).orElse(-1) == index
                        && analysis.taskResponse(task).isPresent())
            .toList();
    width = Math.max(available, 2 * NAMES);
    left =
        Math.min(
            NAMES,
            12
                + problem.tasks().stream()
                    .mapToDouble(task -> Font.SMALL.width(task.name()))
                    .max()
                    .orElse(0));
    List<Task> stated = tasks.stream().map(problem.tasks()::get).toList();
    long deadline = stated.stream().mapToLong(Task::deadline).max().orElse(1);
    long response =
        tasks.stream().mapToLong(task -> analysis.taskResponse(task).orElseThrow()).max().orElse(1);
    // A deadline far behind the last response would leave the picture nearly empty.
    long last =
        response > deadline
            ? Math.min(response, 2 * deadline)
            : deadline <= 2 * response ? deadline : response + response / 4;
    schedule =
        new Schedule(
            stated.stream().mapToLong(task -> task.wcet(ecu.type())).toArray(),
            stated.stream().mapToLong(Task::period).toArray(),
            last);
  }

  /** Without height for an idle ECU. */
  public static Picture of(Analysis analysis, int ecu, double width) {
    return Picture.stack("Timeline", parts(analysis, ecu, width));
  }

  /** The picture in parts that each fit a page. */
  public static List<Picture> parts(Analysis analysis, int ecu, double width) {
    TimelinePicture timeline = new TimelinePicture(analysis, ecu, width);
    List<Picture> parts = new ArrayList<>();
    for (int from = 0; from < timeline.tasks.size(); from += ROWS_PER_PART) {
      parts.add(timeline.part(from, Math.min(timeline.tasks.size(), from + ROWS_PER_PART)));
    }
    return parts;
  }

  public static Picture legend(double width) {
    return new Legend(width)
        .area(Colour.TASK, "running")
        .area(Colour.TASK_WAIT, "released, waiting")
        .symbol(TimelinePicture::release, "release")
        .symbol(TimelinePicture::deadline, "first deadline")
        .symbol((canvas, at) -> response(canvas, at, Colour.GOOD), "worst-case response")
        .picture();
  }

  private Picture part(int from, int to) {
    Canvas canvas = new Canvas();
    double bottom = (to - from) * ROW + 2;
    long step = Ticks.step(schedule.horizon(), (width - left) / 70);
    for (long time = 0; time <= schedule.horizon(); time += step) {
      canvas.line(x(time), 0, x(time), bottom + 3, Colour.TRACK, 1);
      canvas.text(
          x(time),
          bottom + 11,
          time == 0 ? "0" : Labels.time(problem, time),
          Anchor.MIDDLE,
          Font.SMALL,
          Colour.MUTED,
          2 * RIGHT);
    }
    for (int rank = from; rank < to; rank++) {
      row(canvas, rank, (rank - from + 0.5) * ROW + 2);
    }
    return canvas.finish("Timeline of " + ecu.name(), width, bottom + AXIS);
  }

  private void row(Canvas canvas, int rank, double y) {
    int index = tasks.get(rank);
    Task task = problem.tasks().get(index);
    long response = analysis.taskResponse(index).orElseThrow();
    Colour verdict = Colour.of(response, task.deadline());
    canvas.text(
        0,
        y + 1,
        task.name(),
        Font.SMALL,
        verdict == Colour.MISS ? verdict : Colour.TEXT,
        left - 10);
    canvas.line(left, y + 7, width - RIGHT, y + 7, Colour.BORDER, 0.75);
    blocks(canvas, schedule.pending(rank), y, Colour.TASK_WAIT);
    blocks(canvas, schedule.running(rank), y, Colour.TASK);
    long stride = x(task.period()) - left < MARK_DISTANCE ? schedule.horizon() : task.period();
    for (long time = 0; time < schedule.horizon(); time += stride) {
      release(canvas, new Point(x(time), y));
    }
    if (task.deadline() <= schedule.horizon()) {
      deadline(canvas, new Point(x(task.deadline()), y));
    }
    if (response <= schedule.horizon()) {
      response(canvas, new Point(x(response), y), verdict);
    }
    canvas.hotspot(
        0,
        y - ROW / 2,
        width,
        ROW,
        new Element(Element.Kind.TASK, index),
        Labels.task(analysis, index));
  }

  private void blocks(Canvas canvas, List<Schedule.Span> spans, double y, Colour colour) {
    spans.forEach(
        span ->
            canvas.fill(
                x(span.from()),
                y + 7 - BLOCK,
                Math.max(0.2, x(span.to()) - x(span.from())),
                BLOCK,
                colour));
  }

  private static void release(Canvas canvas, Point at) {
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
    return left + (width - RIGHT - left) * time / schedule.horizon();
  }
}
