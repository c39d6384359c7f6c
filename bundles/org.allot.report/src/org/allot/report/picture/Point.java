package org.allot.report.picture;

/** A position in logical pixels from the top left corner. */
public record Point(double x, double y) {

  Point moved(double dx, double dy) {
    return new Point(x + dx, y + dy);
  }
}
