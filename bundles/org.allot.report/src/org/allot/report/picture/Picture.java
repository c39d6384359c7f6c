package org.allot.report.picture;

import java.util.List;
import java.util.Optional;

/**
 * Shapes to paint in their order on {@link Colour#BACKGROUND}.
 *
 * @param hotspots an inner one comes after those around it
 */
public record Picture(
    String title, double width, double height, List<Shape> shapes, List<Hotspot> hotspots) {

  private static final double GAP = 16;

  public Picture {
    shapes = List.copyOf(shapes);
    hotspots = List.copyOf(hotspots);
  }

  /** The innermost hotspot at a point. */
  public Optional<Hotspot> at(double x, double y) {
    return hotspots.stream()
        .filter(hotspot -> hotspot.contains(x, y))
        .reduce((outer, inner) -> inner);
  }

  /** The pictures under each other, with some space between them. */
  public static Picture stack(String title, List<Picture> pictures) {
    return stack(title, pictures, GAP);
  }

  /** Pictures without height take no space. */
  public static Picture stack(String title, List<Picture> pictures, double gap) {
    Canvas canvas = new Canvas();
    double width = 0;
    double height = 0;
    for (Picture picture : pictures) {
      if (picture.height > 0) {
        double top = height == 0 ? 0 : height + gap;
        canvas.place(picture, 0, top);
        height = top + picture.height;
        width = Math.max(width, picture.width);
      }
    }
    return canvas.finish(title, width, height);
  }
}
