package org.allot.ui.view;

import java.util.List;
import java.util.stream.IntStream;
import org.allot.report.picture.Colour;
import org.allot.report.picture.Picture;
import org.allot.report.picture.Point;
import org.allot.report.picture.Shape;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;

/** Paints a picture's shapes with SWT. */
final class Painter {
  private static final float POINTS_PER_PIXEL = 0.75f;

  private final GC gc;
  private final ResourceManager fonts;
  private final boolean dark;

  Painter(GC gc, ResourceManager fonts, boolean dark) {
    this.gc = gc;
    this.fonts = fonts;
    this.dark = dark;
  }

  /** Only what reaches into the clipping, so that a whole vehicle scrolls smoothly. */
  void paint(Picture picture) {
    Rectangle clip = gc.getClipping();
    gc.setAntialias(SWT.ON);
    gc.setBackground(colour(Colour.BACKGROUND));
    gc.fillRectangle(clip);
    for (Shape shape : picture.shapes()) {
      if (shape instanceof Shape.Box box) {
        paint(box);
      } else if (shape instanceof Shape.Line line) {
        gc.setForeground(colour(line.colour()));
        gc.setLineWidth(Math.max(1, round(line.width())));
        gc.setLineStyle(line.dashed() ? SWT.LINE_DASH : SWT.LINE_SOLID);
        gc.drawPolyline(coordinates(line.points()));
      } else if (shape instanceof Shape.Polygon polygon) {
        gc.setBackground(colour(polygon.fill()));
        gc.fillPolygon(coordinates(polygon.points()));
      } else if (shape instanceof Shape.Text text
          && text.y() + text.font().size() > clip.y
          && text.y() - text.font().size() < clip.y + clip.height) {
        paint(text);
      }
    }
  }

  private void paint(Shape.Box box) {
    int x = round(box.x());
    int y = round(box.y());
    int width = Math.max(box.width() > 0 ? 1 : 0, round(box.x() + box.width()) - x);
    int height = round(box.y() + box.height()) - y;
    int arc = round(2 * box.radius());
    if (box.fill() != Colour.NONE) {
      gc.setBackground(colour(box.fill()));
      gc.fillRoundRectangle(x, y, width, height, arc, arc);
    }
    if (box.outline() != Colour.NONE) {
      gc.setForeground(colour(box.outline()));
      gc.setLineWidth(1);
      gc.setLineStyle(SWT.LINE_SOLID);
      gc.drawRoundRectangle(x, y, width, height, arc, arc);
    }
  }

  /** The picture was laid out for Arial; where the font that stands in is wider, it shrinks. */
  private void paint(Shape.Text text) {
    float perPixel = Util.isMac() ? 1 : POINTS_PER_PIXEL;
    int points = Math.round((float) text.font().size() * perPixel);
    org.eclipse.swt.graphics.Point extent;
    int smallest = points - 2;
    do {
      gc.setFont(
          fonts.create(
              FontDescriptor.createFrom(
                  "Arial", points, text.font().bold() ? SWT.BOLD : SWT.NORMAL)));
      extent = gc.stringExtent(text.text());
      points--;
    } while (extent.x > text.room() + 1 && points >= smallest);
    double shift =
        switch (text.anchor()) {
          case START -> 0;
          case MIDDLE -> extent.x / 2.0;
          case END -> extent.x;
        };
    gc.setForeground(colour(text.colour()));
    gc.drawString(text.text(), round(text.x() - shift), round(text.y() - extent.y / 2.0), true);
  }

  private Color colour(Colour colour) {
    int rgb = colour.rgb(dark);
    return new Color(rgb >> 16 & 0xff, rgb >> 8 & 0xff, rgb & 0xff);
  }

  private static int[] coordinates(List<Point> points) {
    return points.stream()
        .flatMapToInt(point -> IntStream.of(round(point.x()), round(point.y())))
        .toArray();
  }

  private static int round(double value) {
    return (int) Math.round(value);
  }
}
