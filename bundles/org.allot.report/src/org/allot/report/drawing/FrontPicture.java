package org.allot.report.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.allot.model.wording.Caveat;
import org.allot.model.wording.Figures;
import org.allot.optimizer.Status;
import org.allot.report.picture.Anchor;
import org.allot.report.picture.Canvas;
import org.allot.report.picture.Colour;
import org.allot.report.picture.Element;
import org.allot.report.picture.Font;
import org.allot.report.picture.Picture;
import org.allot.report.picture.Point;
import org.allot.report.picture.Shape;
import org.allot.tradeoff.Axis;
import org.allot.tradeoff.Front;
import org.allot.tradeoff.FrontPoint;
import org.allot.tradeoff.FrontWording;

/**
 * A front as a step chart of cost over its axis. Where it is not proven, the true front lies in a
 * band down to the lower bound. Each point is a hotspot of the kind {@link Element.Kind#POINT}.
 */
public final class FrontPicture {
  private static final double TOP = 26;
  private static final double RIGHT = 24;
  private static final double AXIS = 36;
  private static final double DOT = 4.5;
  private static final double REACH = 10;
  private static final double LABEL_HEIGHT = 13;

  private final Canvas canvas = new Canvas();
  private final Front front;
  private final Axis axis;
  private final List<FrontPoint> points;
  private final FrontWording wording;

  /** Whether a higher value is the better one. */
  private final boolean rises;

  private final int first;
  private final int last;
  private final double width;
  private final double left;
  private final double bottom;
  private final long lowest;
  private final long highest;
  private final long step;

  private FrontPicture(Front front, double width, double height) {
    this.front = front;
    this.width = width;
    axis = front.axis();
    points = front.points();
    wording = new FrontWording(front);
    rises = axis.baseline().isEmpty();
    bottom = Math.max(height - AXIS, TOP + 40);
    first = rises ? axis.easiest() : axis.hardest();
    int most = points.stream().mapToInt(FrontPoint::value).max().orElse(first);
    last = rises ? axis.hardest() : Math.min(axis.easiest(), most + 1 + most / 10);
    long dearest = points.stream().mapToLong(FrontPoint::cost).max().orElse(0);
    long cheapest = points.stream().mapToLong(FrontPoint::cost).min().orElse(0);
    // A bound of 0 says nothing, and would squeeze all that matters.
    long bound = front.lowerBound(axis.easiest()).orElse(0);
    long least = bound > 0 ? Math.min(bound, cheapest) : cheapest;
    step = Ticks.step(Math.max(dearest - least + 2.0, dearest / 20.0), (bottom - TOP) / 34);
    lowest = Math.max(0, (least - 1) / step * step);
    highest = (dearest / step + 1) * step;
    left = Math.max(28, Font.SMALL.width(money(highest)) + 10);
  }

  public static Picture of(Front front, double width, double height) {
    return of(front, OptionalInt.empty(), width, height);
  }

  /** With a ring around one of {@link Front#points}. */
  public static Picture of(Front front, OptionalInt chosen, double available, double height) {
    double width = Math.max(240, available);
    Picture key = legend(front, width);
    FrontPicture chart = new FrontPicture(front, width, height - key.height());
    chart.shade();
    chart.axes();
    chart.steps(front::lowerBound, Colour.GOOD, true);
    chart.steps(front::cost, Colour.TASK, false);
    chart.dots(chosen);
    chart.labels();
    chart.canvas.place(key, 0, chart.bottom + AXIS);
    return chart.canvas.finish(chart.wording.title(), width, chart.bottom + AXIS + key.height());
  }

  private static Picture legend(Front front, double width) {
    Legend legend = new Legend(width).line(Colour.TASK, false, "cheapest allocation found");
    if (front.points().stream().anyMatch(FrontPoint::isProven)) {
      String proven = Caveat.proven(new FrontWording(front).caveats());
      legend.symbol((canvas, at) -> dot(canvas, new Point(at.x() - 1, at.y() - 1), true), proven);
    }
    if (front.points().stream().anyMatch(point -> !point.isProven())) {
      legend.symbol(
          (canvas, at) -> dot(canvas, new Point(at.x() - 1, at.y() - 1), false), "not proven");
    }
    if (front.status() != Status.OPTIMAL && front.status() != Status.INFEASIBLE) {
      legend.line(Colour.GOOD, true, "lower bound").area(Colour.TASK_WAIT, "not ruled out");
    }
    if (front.lowerBound(front.axis().hardest()).isEmpty()) {
      legend.area(Colour.TRACK, "no allocation exists");
    }
    return legend.picture();
  }

  /** Values from {@code from} to {@code to} that have the same cost and the same bound. */
  private record Tread(int from, int to, OptionalLong cost, OptionalLong bound) {}

  private List<Tread> treads() {
    List<Tread> treads = new ArrayList<>();
    int from = first;
    for (int value = first; value <= last; value++) {
      if (value == last
          || !front.cost(value + 1).equals(front.cost(value))
          || !front.lowerBound(value + 1).equals(front.lowerBound(value))) {
        treads.add(new Tread(from, value, front.cost(value), front.lowerBound(value)));
        from = value + 1;
      }
    }
    return treads;
  }

  /** A tread reaches from its hardest value to the next easier tread, so its point is a corner. */
  private double start(Tread tread) {
    return x(rises ? Math.max(first, tread.from - 1) : tread.from);
  }

  private double end(Tread tread) {
    return x(rises ? tread.to : Math.min(last, tread.to + 1));
  }

  private void shade() {
    for (Tread tread : treads()) {
      double top = y(tread.cost.orElse(highest));
      double floor = y(tread.bound.orElse(lowest));
      Colour colour = tread.bound.isEmpty() ? Colour.TRACK : Colour.TASK_WAIT;
      if (floor > top) {
        canvas.fill(start(tread), top, end(tread) - start(tread), floor - top, colour);
      }
    }
  }

  private void axes() {
    for (long cost = lowest; cost <= highest; cost += step) {
      Colour colour = cost == lowest ? Colour.BORDER : Colour.TRACK;
      canvas.line(left, y(cost), width - RIGHT, y(cost), colour, 1);
      canvas.text(left - 8, y(cost), money(cost), Anchor.END, Font.SMALL, Colour.MUTED, left);
    }
    canvas.text(0, 8, "Cost", Font.SMALL, Colour.MUTED, width);
    long stride = Ticks.step(last - first, (width - left) / 60);
    IntStream.rangeClosed(first, last)
        .filter(value -> value % stride == 0 || first == last)
        .forEach(
            value -> {
              canvas.line(x(value), bottom, x(value), bottom + 4, Colour.BORDER, 1);
              centred(x(value), bottom + 12, axis.format(value), 2 * RIGHT);
            });
    String title = rises ? "Reserve on every WCET" : "Moved tasks";
    centred((left + width - RIGHT) / 2, bottom + 27, title, width - left);
  }

  private void centred(double x, double y, String text, double room) {
    canvas.text(x, y, text, Anchor.MIDDLE, Font.SMALL, Colour.MUTED, room);
  }

  private void steps(IntFunction<OptionalLong> costs, Colour colour, boolean dashed) {
    List<Point> line = new ArrayList<>();
    for (Tread tread : treads()) {
      OptionalLong cost = costs.apply(tread.from);
      if (cost.isPresent() && !points.isEmpty()) {
        line.add(new Point(start(tread), y(cost.getAsLong())));
        line.add(new Point(end(tread), y(cost.getAsLong())));
      }
    }
    if (!line.isEmpty() && !(dashed && front.status() == Status.OPTIMAL)) {
      canvas.add(new Shape.Line(line, colour, 2, dashed));
    }
  }

  private void dots(OptionalInt chosen) {
    for (int i = 0; i < points.size(); i++) {
      FrontPoint point = points.get(i);
      Point at = place(point);
      if (chosen.equals(OptionalInt.of(i))) {
        canvas.add(circle(at, 2 * DOT, Colour.NONE, Colour.TEXT));
      }
      dot(canvas, at, point.isProven());
      String tooltip =
          String.join(
              Figures.DOT,
              Figures.capitalized(wording.describe(point)),
              wording.hardware(point),
              wording.certainty(point));
      Element element = new Element(Element.Kind.POINT, i);
      canvas.hotspot(at.x() - REACH, at.y() - REACH, 2 * REACH, 2 * REACH, element, tooltip);
    }
  }

  private static void dot(Canvas canvas, Point at, boolean proven) {
    canvas.add(circle(at, DOT, proven ? Colour.TASK : Colour.BACKGROUND, Colour.TASK));
  }

  private static Shape circle(Point at, double radius, Colour fill, Colour outline) {
    return new Shape.Box(
        at.x() - radius, at.y() - radius, 2 * radius, 2 * radius, radius, fill, outline);
  }

  /** Above its tread, or else beside its point. One that would cover another is left out. */
  private void labels() {
    List<Shape.Box> taken = new ArrayList<>();
    for (FrontPoint point : points) {
      String text = money(point.cost()) + Figures.DOT + axis.describe(point.value());
      double span = Font.SMALL.width(text);
      Point at = place(point);
      double above = rises ? at.x() - span - DOT : at.x() + DOT;
      boolean fitsAbove = above >= left && above + span <= width;
      double beside = rises ? at.x() + 2 * DOT : at.x() - span - 2 * DOT;
      double x = fitsAbove ? above : beside;
      double y = at.y() + (fitsAbove ? 1 - LABEL_HEIGHT : DOT);
      if (x >= left
          && x + span <= width
          && taken.stream()
              .noneMatch(
                  box ->
                      Math.abs(box.y() - y) < LABEL_HEIGHT
                          && x < box.x() + box.width()
                          && box.x() < x + span)) {
        taken.add(new Shape.Box(x, y, span, LABEL_HEIGHT, 0, Colour.NONE, Colour.NONE));
        canvas.text(x, y, text, Font.SMALL, Colour.TEXT, span + 2);
      }
    }
  }

  private Point place(FrontPoint point) {
    return new Point(x(point.value()), y(point.cost()));
  }

  private double x(int value) {
    double share = first == last ? 0.5 : (double) (value - first) / (last - first);
    return left + share * (width - RIGHT - left);
  }

  private double y(long cost) {
    long shown = Math.max(lowest, Math.min(highest, cost));
    return bottom - (bottom - TOP) * (shown - lowest) / (highest - lowest);
  }

  private String money(long cost) {
    return Figures.cost(axis.problem(), cost);
  }
}
