package org.allot.design.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.allot.model.edit.Lookup;
import org.eclipse.elk.core.math.ElkRectangle;
import org.eclipse.elk.core.math.KVector;
import org.eclipse.emf.ecore.EObject;

/**
 * Picks a diagram's layout. Sirius's own would put fifty unconnected tasks in one row. The
 * allocation diagram needs none, since it is a single box of compartments.
 */
public final class Layouts {
  private static final Map<String, Consumer<List<SizedNode>>> BY_DIAGRAM =
      Map.of("architecture", ArchitectureLayout::arrange, "network", NetworkLayout::arrange);

  /** Of a subsystem. */
  static final int USUAL_WIDTH = 220;

  private Layouts() {}

  public static boolean canArrange(List<SizedNode> boxes) {
    return layout(boxes).isPresent();
  }

  /** Arranges all boxes of a diagram. Notes stay where they are. */
  public static void arrange(List<SizedNode> boxes) {
    List<SizedNode> ordered =
        new ArrayList<>(boxes.stream().filter(box -> box.shows(EObject.class)).toList());
    if (!ordered.isEmpty()) {
      List<EObject> text = Lookup.all(ordered.get(0).view().subject().orElseThrow(), EObject.class);
      ordered.sort(
          Comparator.comparingInt(box -> text.indexOf(box.view().subject().orElseThrow())));
      layout(ordered).ifPresent(layout -> layout.accept(ordered));
    }
  }

  /**
   * Places those of the new nodes that lie directly on the diagram: each as near as there is room
   * to the boxes that it is linked with, or else in rows below all others. No other box moves.
   */
  public static void insert(NotationView diagram, List<NotationView> fresh) {
    Map<NotationView, ElkRectangle> placed = new LinkedHashMap<>();
    diagram.children().stream()
        .filter(node -> !fresh.contains(node))
        .forEach(node -> placed.put(node, node.bounds()));
    List<SizedNode> unlinked = new ArrayList<>();
    for (NotationView node : diagram.children().stream().filter(fresh::contains).toList()) {
      ElkRectangle own = node.bounds();
      List<KVector> linked =
          Stream.concat(
                  node.outgoing().stream().map(NotationView::target),
                  node.incoming().stream().map(NotationView::source))
              .flatMap(other -> Stream.ofNullable(placed.get(other)))
              .map(ElkRectangle::getCenter)
              .toList();
      if (linked.isEmpty()) {
        unlinked.add(new SizedNode(node, (int) own.width, (int) own.height));
      } else {
        KVector middle = KVector.sum(linked.toArray(KVector[]::new)).scale(1.0 / linked.size());
        own.x = middle.x - own.width / 2;
        own.y = middle.y - own.height / 2;
        ElkRectangle spot = FreeSpot.nearest(own, List.copyOf(placed.values()));
        node.moveTo(spot.x, spot.y);
        placed.put(node, spot);
        straighten(node, placed);
      }
    }
    double top =
        placed.values().stream()
            .mapToDouble(box -> box.getMaxY() + NodeGrid.GAP)
            .max()
            .orElse(NodeGrid.MARGIN);
    NodeGrid.arrange(unlinked, top, NodeGrid.PAGE_WIDTH);
  }

  private static void straighten(NotationView node, Map<NotationView, ElkRectangle> placed) {
    for (NotationView edge :
        Stream.concat(node.outgoing().stream(), node.incoming().stream()).toList()) {
      ElkRectangle source = placed.get(edge.source());
      ElkRectangle target = placed.get(edge.target());
      if (source != null && target != null) {
        edge.route(source, target, List.of(source.getCenter(), target.getCenter()));
      }
    }
  }

  private static Optional<Consumer<List<SizedNode>>> layout(List<SizedNode> boxes) {
    return boxes.stream().findFirst().flatMap(box -> box.view().diagramKind()).map(BY_DIAGRAM::get);
  }
}
