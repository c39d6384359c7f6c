package org.allot.report.picture;

/** The rectangle of a picture in which an element is shown, with all that did not fit in it. */
public record Hotspot(
    double x, double y, double width, double height, Element element, String tooltip) {

  boolean contains(double px, double py) {
    return px >= x && px < x + width && py >= y && py < y + height;
  }

  Hotspot moved(double dx, double dy) {
    return new Hotspot(x + dx, y + dy, width, height, element, tooltip);
  }
}
