package org.allot.report.drawing;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import org.allot.model.wording.Figures;
import org.allot.optimizer.Phase;
import org.allot.report.Trace;
import org.allot.report.picture.Anchor;
import org.allot.report.picture.Canvas;
import org.allot.report.picture.Colour;
import org.allot.report.picture.Font;
import org.allot.report.picture.Picture;
import org.allot.report.picture.Point;
import org.allot.report.picture.Shape;
import org.allot.timing.problem.Problem;

/** Cost and lower bound over time: of one run with its phases, or of several methods compared. */
public final class ProgressPicture {

  private static final List<Colour> SERIES =
      List.of(Colour.TASK, Colour.TIGHT, Colour.GOOD, Colour.BUS, Colour.MISS, Colour.MUTED);
  private static final double TOP = 20;
  private static final double RIGHT = 24;
  private static final double AXIS = 20;
  private static final double MICROS = 1e6;

  private final Canvas canvas = new Canvas();
  private final Problem problem;
  private final double width;
  private final double left;
  private final double bottom;
  private final long lowest;
  private final long highest;
  private final long step;
  private final double end;

  /** The time at the left of a logarithmic axis; 0 on a linear one. */
  private final double start;

  private ProgressPicture(
      Problem problem,
      List<Trace.Sample> samples,
      double start,
      double end,
      double width,
      double height) {
    this.problem = problem;
    this.width = width;
    this.start = start;
    this.end = Math.max(end, 1e-3);
    bottom = Math.max(height - AXIS, TOP + 30);
    // A bound of 0 says nothing, and would squeeze all that matters.
    long least =
        samples.stream()
            .mapToLong(
                sample ->
                    sample.lowerBound() > 0
                        ? sample.lowerBound()
                        : sample.cost().orElse(Long.MAX_VALUE))
            .min()
            .orElse(0);
    long most =
        samples.stream()
            .mapToLong(sample -> sample.cost().orElse(sample.lowerBound()))
            .max()
            .orElse(0);
    least = Math.min(least, most);
    step = Ticks.step(most - least + 2.0, (bottom - TOP) / 30);
    lowest = Math.max(0, (least - 1) / step * step);
    highest = (most / step + 1) * step;
    left = Math.max(20, Font.SMALL.width(Figures.cost(problem, highest)) + 10);
  }

  public static Picture of(Trace trace, double width, double height) {
    return of(trace, trace.elapsed(), width, height);
  }

  /** A run that is still going on: its lines are drawn up to {@code now}. */
  public static Picture of(Trace trace, Duration now, double available, double height) {
    double width = Math.max(200, available);
    List<Trace.Sample> samples = trace.samples();
    double end = Math.max(seconds(now), seconds(trace.elapsed()));
    Legend legend = new Legend(width);
    if (!samples.isEmpty()) {
      Trace.Sample last = samples.get(samples.size() - 1);
      legend.line(
          Colour.TASK,
          false,
          last.cost().isPresent()
              ? "cost " + Figures.cost(trace.problem(), last.cost().getAsLong())
              : "no allocation");
      legend.line(
          Colour.GOOD, true, "lower bound " + Figures.cost(trace.problem(), last.lowerBound()));
    }
    Picture key = legend.picture();
    ProgressPicture chart =
        new ProgressPicture(trace.problem(), samples, 0, end, width, height - key.height());
    chart.phases(samples);
    chart.axes();
    chart.curves(samples, end, Colour.TASK, Colour.GOOD);
    return chart.finish("Cost and lower bound over time", key);
  }

  /** Methods differ by orders of magnitude, so time is logarithmic. There must be one. */
  public static Picture comparison(List<Trace> traces, double width, double height) {
    Legend legend = new Legend(width);
    for (int i = 0; i < traces.size(); i++) {
      legend.area(SERIES.get(i % SERIES.size()), traces.get(i).method().id());
    }
    Picture key =
        legend.line(Colour.TEXT, false, "cost").line(Colour.TEXT, true, "lower bound").picture();
    double longest = traces.stream().mapToDouble(trace -> seconds(trace.elapsed())).max().orElse(0);
    double shortest =
        traces.stream().mapToDouble(trace -> seconds(trace.elapsed())).min().orElse(0);
    double start = Math.pow(10, Math.floor(Math.log10(Math.max(1e-3, shortest))) - 1);
    List<Trace.Sample> all = traces.stream().flatMap(trace -> trace.samples().stream()).toList();
    ProgressPicture chart =
        new ProgressPicture(
            traces.get(0).problem(), all, start, longest * 1.2, width, height - key.height());
    chart.axes();
    for (int i = 0; i < traces.size(); i++) {
      Colour colour = SERIES.get(i % SERIES.size());
      chart.curves(traces.get(i).samples(), seconds(traces.get(i).elapsed()), colour, colour);
    }
    return chart.finish("Cost and lower bound of each method over time", key);
  }

  private Picture finish(String title, Picture key) {
    canvas.place(key, 0, bottom + AXIS);
    return canvas.finish(title, width, bottom + AXIS + key.height());
  }

  private void phases(List<Trace.Sample> samples) {
    boolean shaded = true;
    for (int i = 0; i < samples.size(); shaded = !shaded) {
      Phase phase = samples.get(i).phase();
      double from = i == 0 ? left : x(seconds(samples.get(i).elapsed()));
      while (i < samples.size() && samples.get(i).phase() == phase) {
        i++;
      }
      double span = x(i < samples.size() ? seconds(samples.get(i).elapsed()) : end) - from;
      if (shaded) {
        canvas.fill(from, TOP, span, bottom - TOP, Colour.PANEL);
      }
      if (Font.SMALL.width(phase.id()) < span) {
        canvas.text(
            from + span / 2, TOP - 9, phase.id(), Anchor.MIDDLE, Font.SMALL, Colour.MUTED, span);
      }
    }
  }

  private void axes() {
    for (long value = lowest; value <= highest; value += step) {
      canvas.line(
          left,
          y(value),
          width - RIGHT,
          y(value),
          value == lowest ? Colour.BORDER : Colour.TRACK,
          1);
      canvas.text(
          left - 6,
          y(value),
          Figures.cost(problem, value),
          Anchor.END,
          Font.SMALL,
          Colour.MUTED,
          left - 6);
    }
    double stride = Ticks.step(end * MICROS, (width - left) / 70) / MICROS;
    for (double time = start; time <= end; time = start > 0 ? time * 10 : time + stride) {
      canvas.line(x(time), bottom, x(time), bottom + 4, Colour.BORDER, 1);
      canvas.text(
          x(time),
          bottom + 12,
          Ticks.seconds(time),
          Anchor.MIDDLE,
          Font.SMALL,
          Colour.MUTED,
          2 * RIGHT);
    }
  }

  private void curves(List<Trace.Sample> samples, double until, Colour cost, Colour bound) {
    steps(samples, until, Trace.Sample::cost, cost, false);
    steps(
        samples,
        until,
        sample ->
            sample.lowerBound() < lowest
                ? OptionalLong.empty()
                : OptionalLong.of(sample.lowerBound()),
        bound,
        true);
  }

  private void steps(
      List<Trace.Sample> samples,
      double until,
      Function<Trace.Sample, OptionalLong> value,
      Colour colour,
      boolean dashed) {
    List<Point> points = new ArrayList<>();
    for (Trace.Sample sample : samples) {
      OptionalLong known = value.apply(sample);
      if (known.isPresent()) {
        double x = x(seconds(sample.elapsed()));
        if (!points.isEmpty()) {
          points.add(new Point(x, points.get(points.size() - 1).y()));
        }
        points.add(new Point(x, y(known.getAsLong())));
      }
    }
    if (!points.isEmpty()) {
      Point last = new Point(x(until), points.get(points.size() - 1).y());
      points.add(last);
      canvas.add(new Shape.Line(points, colour, 2, dashed));
      canvas.add(new Shape.Box(last.x() - 3.5, last.y() - 3.5, 7, 7, 3.5, colour, Colour.NONE));
    }
  }

  private double x(double time) {
    double share =
        start > 0 ? Math.log(Math.max(time, start) / start) / Math.log(end / start) : time / end;
    return left + share * (width - RIGHT - left);
  }

  private double y(long value) {
    return bottom - (bottom - TOP) * (value - lowest) / (highest - lowest);
  }

  private static double seconds(Duration duration) {
    return duration.toNanos() / 1e9;
  }
}
