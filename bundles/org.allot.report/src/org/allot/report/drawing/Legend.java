package org.allot.report.drawing;

import java.util.List;
import java.util.function.BiConsumer;
import org.allot.report.picture.Canvas;
import org.allot.report.picture.Colour;
import org.allot.report.picture.Font;
import org.allot.report.picture.Picture;
import org.allot.report.picture.Point;
import org.allot.report.picture.Shape;

/** A key to the colours of a picture, which wraps where it must. */
final class Legend {

  private static final double LINE = 18;
  private static final double SWATCH = 12;

  private final Canvas canvas = new Canvas();
  private final double width;
  private double x;
  private double y = LINE / 2;

  Legend(double width) {
    this.width = width;
  }

  Legend area(Colour colour, String meaning) {
    double left = label(SWATCH, meaning);
    canvas.fill(left, y - 5, SWATCH, 10, colour);
    return this;
  }

  Legend line(Colour colour, boolean dashed, String meaning) {
    double left = label(2 * SWATCH, meaning);
    canvas.add(
        new Shape.Line(
            List.of(new Point(left, y), new Point(left + 2 * SWATCH, y)), colour, 2, dashed));
    return this;
  }

  Legend box(double radius, Colour fill, Colour outline, String meaning) {
    double left = label(1.5 * SWATCH, meaning);
    canvas.add(new Shape.Box(left + 0.5, y - 5, 1.5 * SWATCH, 10, radius, fill, outline));
    return this;
  }

  /** A symbol that draws itself around a point. */
  Legend symbol(BiConsumer<Canvas, Point> symbol, String meaning) {
    double left = label(SWATCH / 2, meaning);
    symbol.accept(canvas, new Point(left + SWATCH / 4, y + 1));
    return this;
  }

  /** Writes a meaning, and returns where its symbol belongs. */
  private double label(double symbol, String meaning) {
    double needed = symbol + 5 + Font.SMALL.width(meaning);
    if (x > 0 && x + needed > width) {
      x = 0;
      y += LINE;
    }
    double left = x;
    canvas.text(
        left + symbol + 5,
        y,
        meaning,
        Font.SMALL,
        Colour.MUTED,
        Math.min(needed + 6, width - left) - symbol - 5);
    x += needed + 14;
    return left;
  }

  Picture picture() {
    return canvas.finish("Legend", width, y + LINE / 2);
  }
}
