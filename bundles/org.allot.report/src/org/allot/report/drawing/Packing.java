package org.allot.report.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.allot.report.picture.Canvas;
import org.allot.report.picture.Picture;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.BoxLayouterOptions;
import org.eclipse.elk.core.util.BoxLayoutProvider;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** Packs pictures into rows of a given width, in their order, with ELK's box layout. */
final class Packing {

  /** A picture with its position among all, and its distance from the left of its row. */
  record Placed(Picture picture, int index, double x) {}

  private static final int BISECTIONS = 16;
  private static final double EXTREME_RATIO = 1e4;

  private Packing() {}

  static List<List<Placed>> rows(List<Picture> pictures, double width, double gap) {
    // The layout takes an aspect ratio, not a width: find the widest one that fits.
    double fitting = 1 / EXTREME_RATIO;
    double tooWide = EXTREME_RATIO;
    for (int i = 0; i < BISECTIONS && pictures.size() > 1; i++) {
      double ratio = Math.sqrt(fitting * tooWide);
      if (layout(pictures, gap, ratio).stream()
          .allMatch(box -> box.getX() == 0 || box.getX() + box.getWidth() <= width + 0.5)) {
        fitting = ratio;
      } else {
        tooWide = ratio;
      }
    }
    Map<Double, List<Placed>> rows = new TreeMap<>();
    List<ElkNode> boxes = layout(pictures, gap, fitting);
    for (int i = 0; i < boxes.size(); i++) {
      ElkNode box = boxes.get(i);
      rows.computeIfAbsent(box.getY(), top -> new ArrayList<>())
          .add(new Placed(pictures.get(i), i, box.getX()));
    }
    return List.copyOf(rows.values());
  }

  /** The rows as one picture, as large as they are. */
  static Picture pack(List<Picture> pictures, double width, double gap) {
    return Picture.stack("", rows(pictures, width, gap).stream().map(Packing::join).toList(), gap);
  }

  static Picture join(List<Placed> row) {
    Canvas canvas = new Canvas();
    row.forEach(placed -> canvas.place(placed.picture, placed.x, 0));
    return canvas.finish(
        "",
        row.stream().mapToDouble(placed -> placed.x + placed.picture.width()).max().orElse(0),
        row.stream().mapToDouble(placed -> placed.picture.height()).max().orElse(0));
  }

  private static List<ElkNode> layout(List<Picture> pictures, double gap, double ratio) {
    ElkNode graph = ElkGraphUtil.createGraph();
    graph.setProperty(BoxLayouterOptions.PADDING, new ElkPadding(0));
    graph.setProperty(BoxLayouterOptions.SPACING_NODE_NODE, gap);
    graph.setProperty(BoxLayouterOptions.ASPECT_RATIO, ratio);
    List<ElkNode> boxes = new ArrayList<>();
    for (Picture picture : pictures) {
      ElkNode box = ElkGraphUtil.createNode(graph);
      box.setDimensions(picture.width(), picture.height());
      box.setProperty(BoxLayouterOptions.PRIORITY, pictures.size() - boxes.size());
      boxes.add(box);
    }
    Elk.run(new BoxLayoutProvider(), graph);
    return boxes;
  }
}
