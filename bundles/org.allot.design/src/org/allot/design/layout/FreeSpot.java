package org.allot.design.layout;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.elk.core.math.ElkRectangle;

/** Finds room for one more box. */
final class FreeSpot {
  private FreeSpot() {}

  /** The place nearest to the wanted one that keeps a gap to all boxes. */
  static ElkRectangle nearest(ElkRectangle wanted, List<ElkRectangle> boxes) {
    // The nearest free place is the wanted one, or lies against a box in each direction it moved.
    Set<Double> lefts = new LinkedHashSet<>(List.of(wanted.x));
    Set<Double> tops = new LinkedHashSet<>(List.of(wanted.y));
    for (ElkRectangle box : boxes) {
      lefts.addAll(List.of(box.getMaxX() + NodeGrid.GAP, box.x - NodeGrid.GAP - wanted.width));
      tops.addAll(List.of(box.getMaxY() + NodeGrid.GAP, box.y - NodeGrid.GAP - wanted.height));
    }
    ElkRectangle best = wanted;
    double shortest = Double.POSITIVE_INFINITY;
    for (double left : nearestFirst(lefts, wanted.x)) {
      for (double top : nearestFirst(tops, wanted.y)) {
        double distance = Math.hypot(left - wanted.x, top - wanted.y);
        if (distance >= shortest) {
          break;
        }
        ElkRectangle place = new ElkRectangle(left, top, wanted.width, wanted.height);
        if (boxes.stream().allMatch(box -> keepGap(place, box))) {
          best = place;
          shortest = distance;
        }
      }
    }
    return best;
  }

  private static List<Double> nearestFirst(Set<Double> values, double wanted) {
    return values.stream()
        .sorted(Comparator.comparingDouble(value -> Math.abs(value - wanted)))
        .toList();
  }

  private static boolean keepGap(ElkRectangle one, ElkRectangle other) {
    double gap = NodeGrid.GAP - 1;
    return one.x > other.getMaxX() + gap
        || other.x > one.getMaxX() + gap
        || one.y > other.getMaxY() + gap
        || other.y > one.getMaxY() + gap;
  }
}
