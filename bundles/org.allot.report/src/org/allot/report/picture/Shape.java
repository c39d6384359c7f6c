package org.allot.report.picture;

import java.util.List;

/** One thing to paint. */
public sealed interface Shape {

  Shape moved(double dx, double dy);

  /** A rectangle with rounded corners and an outline one pixel wide. */
  record Box(
      double x, double y, double width, double height, double radius, Colour fill, Colour outline)
      implements Shape {
    @Override
    public Box moved(double dx, double dy) {
      return new Box(x + dx, y + dy, width, height, radius, fill, outline);
    }
  }

  /** Straight strokes through the points. */
  record Line(List<Point> points, Colour colour, double width, boolean dashed) implements Shape {
    public Line {
      points = List.copyOf(points);
    }

    @Override
    public Line moved(double dx, double dy) {
      return new Line(
          points.stream().map(point -> point.moved(dx, dy)).toList(), colour, width, dashed);
    }
  }

  /** A filled area without an outline. */
  record Polygon(List<Point> points, Colour fill) implements Shape {
    public Polygon {
      points = List.copyOf(points);
    }

    @Override
    public Polygon moved(double dx, double dy) {
      return new Polygon(points.stream().map(point -> point.moved(dx, dy)).toList(), fill);
    }
  }

  /**
   * One line of text.
   *
   * @param y the middle of the line
   * @param room the width that it may take
   */
  record Text(double x, double y, String text, Anchor anchor, Font font, Colour colour, double room)
      implements Shape {
    @Override
    public Text moved(double dx, double dy) {
      return new Text(x + dx, y + dy, text, anchor, font, colour, room);
    }
  }
}
