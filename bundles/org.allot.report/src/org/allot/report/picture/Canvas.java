package org.allot.report.picture;

import java.util.ArrayList;
import java.util.List;

/** Collects the shapes of a picture. */
public final class Canvas {

  private final List<Shape> shapes = new ArrayList<>();
  private final List<Hotspot> hotspots = new ArrayList<>();

  public void add(Shape shape) {
    shapes.add(shape);
  }

  public void fill(double x, double y, double width, double height, Colour colour) {
    add(new Shape.Box(x, y, width, height, 0, colour, Colour.NONE));
  }

  public void line(double x1, double y1, double x2, double y2, Colour colour, double width) {
    add(new Shape.Line(List.of(new Point(x1, y1), new Point(x2, y2)), colour, width, false));
  }

  /** Writes a text from x on, shortened to the room, and returns its width. */
  public double text(double x, double y, String text, Font font, Colour colour, double room) {
    return text(x, y, text, Anchor.START, font, colour, room);
  }

  /** Writes a text, shortened to the room, and returns its width. */
  public double text(
      double x, double y, String text, Anchor anchor, Font font, Colour colour, double room) {
    String fitted = font.fit(text, room);
    if (!fitted.isEmpty()) {
      add(new Shape.Text(x, y, fitted, anchor, font, colour, room));
    }
    return font.width(fitted);
  }

  /** A bar that is filled to a share, at most wholly, around the line y. */
  public void gauge(double x, double y, double width, double share, Colour colour) {
    double height = 6;
    fill(x, y - height / 2, width, height, Colour.TRACK);
    if (share > 0) {
      fill(x, y - height / 2, Math.max(1, width * Math.min(1, share)), height, colour);
    }
  }

  /** A triangle with its tip at a point, coming from the direction of another. */
  public void arrowHead(Point from, Point tip, double size, Colour colour) {
    double angle = Math.atan2(tip.y() - from.y(), tip.x() - from.x());
    double dx = size * Math.cos(angle);
    double dy = size * Math.sin(angle);
    add(
        new Shape.Polygon(
            List.of(
                tip, tip.moved(-dx - dy / 2, -dy + dx / 2), tip.moved(-dx + dy / 2, -dy - dx / 2)),
            colour));
  }

  public void hotspot(
      double x, double y, double width, double height, Element element, String tooltip) {
    hotspots.add(new Hotspot(x, y, width, height, element, tooltip));
  }

  /** Adds a whole picture with its top left corner at a point. */
  public void place(Picture picture, double x, double y) {
    picture.shapes().forEach(shape -> shapes.add(shape.moved(x, y)));
    picture.hotspots().forEach(hotspot -> hotspots.add(hotspot.moved(x, y)));
  }

  public Picture finish(String title, double width, double height) {
    return new Picture(title, width, height, shapes, hotspots);
  }
}
