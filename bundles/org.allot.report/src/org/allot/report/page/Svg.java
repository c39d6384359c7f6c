package org.allot.report.page;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.allot.report.picture.Colour;
import org.allot.report.picture.Font;
import org.allot.report.picture.Hotspot;
import org.allot.report.picture.Picture;
import org.allot.report.picture.Point;
import org.allot.report.picture.Shape;

/** Writes a picture as inline SVG. Colours and fonts are classes of {@link #style}. */
final class Svg {

  private final StringBuilder markup = new StringBuilder();

  /** Plain areas of one colour in a row share a path: a timeline has thousands. */
  private final StringBuilder areas = new StringBuilder();

  private Colour areaColour = Colour.NONE;

  private Svg() {}

  static String of(Picture picture) {
    Svg svg = new Svg();
    svg.markup.append(
        "<svg role=\"img\" aria-label=\""
            + Html.escape(picture.title())
            + "\" viewBox=\"0 0 "
            + pair(picture.width(), picture.height())
            + "\">");
    picture.shapes().forEach(svg::shape);
    svg.flush();
    for (Hotspot spot : picture.hotspots()) {
      svg.markup.append(
          "<rect class=\"hot\""
              + bounds(spot.x(), spot.y(), spot.width(), spot.height())
              + "><title>"
              + Html.escape(spot.tooltip())
              + "</title></rect>");
    }
    return svg.markup + "</svg>";
  }

  /** The colours as variables, dark on a dark screen but never on paper, and the classes. */
  static String style() {
    StringBuilder css =
        new StringBuilder(
            variables(false)
                + "@media screen and (prefers-color-scheme:dark){"
                + variables(true)
                + "}\n");
    for (Colour colour : Colour.values()) {
      String value = colour == Colour.NONE ? "none" : "var(--" + id(colour) + ")";
      css.append(
          ".f-" + id(colour) + "{fill:" + value + "}.s-" + id(colour) + "{stroke:" + value + "}\n");
    }
    for (Font font : Font.values()) {
      css.append(
          "text."
              + id(font)
              + "{font-size:"
              + font.size()
              + "px"
              + (font.bold() ? ";font-weight:700" : "")
              + "}\n");
    }
    return css.toString();
  }

  private static String variables(boolean dark) {
    return Arrays.stream(Colour.values())
        .filter(colour -> colour != Colour.NONE)
        .map(colour -> String.format(Locale.ROOT, "--%s:#%06x", id(colour), colour.rgb(dark)))
        .collect(Collectors.joining(";", ":root{", "}\n"));
  }

  private void shape(Shape shape) {
    if (shape instanceof Shape.Box box && box.radius() == 0 && box.outline() == Colour.NONE) {
      area(
          box.fill(),
          "M"
              + pair(box.x(), box.y())
              + "h"
              + number(box.width())
              + "v"
              + number(box.height())
              + "h"
              + number(-box.width())
              + "z");
    } else if (shape instanceof Shape.Polygon polygon) {
      area(polygon.fill(), path(polygon.points()) + "z");
    } else {
      flush();
      markup.append(element(shape));
    }
  }

  private static String element(Shape shape) {
    if (shape instanceof Shape.Box box) {
      return "<rect class=\"f-"
          + id(box.fill())
          + " s-"
          + id(box.outline())
          + "\""
          + bounds(box.x(), box.y(), box.width(), box.height())
          + attribute("rx", box.radius())
          + "/>";
    } else if (shape instanceof Shape.Line line) {
      return "<path class=\"f-none s-"
          + id(line.colour())
          + (line.dashed() ? " dashed" : "")
          + "\""
          + attribute("stroke-width", line.width())
          + " d=\""
          + path(line.points())
          + "\"/>";
    }
    Shape.Text text = (Shape.Text) shape;
    return "<text class=\""
        + id(text.font())
        + " f-"
        + id(text.colour())
        + " "
        + id(text.anchor())
        + "\""
        + attribute("x", text.x())
        + attribute("y", text.y() + 0.35 * text.font().size())
        + ">"
        + Html.escape(text.text())
        + "</text>";
  }

  private void area(Colour colour, String path) {
    if (colour != areaColour) {
      flush();
      areaColour = colour;
    }
    areas.append(path);
  }

  private void flush() {
    if (!areas.isEmpty()) {
      markup.append("<path class=\"f-" + id(areaColour) + "\" d=\"" + areas + "\"/>");
      areas.setLength(0);
    }
  }

  private static String path(List<Point> points) {
    return points.stream()
        .map(point -> pair(point.x(), point.y()))
        .collect(Collectors.joining("L", "M", ""));
  }

  private static String bounds(double x, double y, double width, double height) {
    return attribute("x", x)
        + attribute("y", y)
        + attribute("width", width)
        + attribute("height", height);
  }

  private static String attribute(String name, double value) {
    return " " + name + "=\"" + number(value) + "\"";
  }

  private static String pair(double x, double y) {
    return number(x) + " " + number(y);
  }

  private static String number(double value) {
    return BigDecimal.valueOf(value)
        .setScale(2, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }

  private static String id(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
