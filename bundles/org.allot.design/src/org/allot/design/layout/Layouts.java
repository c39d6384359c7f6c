package org.allot.design.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.allot.model.edit.Lookup;
import org.eclipse.emf.ecore.EObject;

/**
 * Picks a diagram's layout. Sirius's own would put fifty unconnected tasks in one row. The
 * allocation diagram needs none, since it is a single box of compartments.
 */
public final class Layouts {
  private static final Map<String, Consumer<List<Box>>> BY_DIAGRAM =
      Map.of("architecture", ArchitectureLayout::arrange, "network", NetworkLayout::arrange);

  /** Room for a box that has not been drawn yet, or whose size follows its content. */
  private static final int USUAL_WIDTH = 230;

  private static final int USUAL_HEIGHT = 110;

  private Layouts() {}

  public static boolean canArrange(List<Box> boxes) {
    return layout(boxes).isPresent();
  }

  /** Arranges all boxes of a diagram. Notes stay where they are. */
  public static void arrange(List<Box> boxes) {
    List<Box> ordered =
        new ArrayList<>(boxes.stream().filter(box -> box.shows(EObject.class)).toList());
    if (!ordered.isEmpty()) {
      List<EObject> text = Lookup.all(ordered.get(0).view().subject().orElseThrow(), EObject.class);
      ordered.sort(
          Comparator.comparingInt(box -> text.indexOf(box.view().subject().orElseThrow())));
      layout(ordered).ifPresent(layout -> layout.accept(ordered));
    }
  }

  /** Puts those of the new nodes that lie directly on the diagram in rows below the others. */
  public static void append(View diagram, List<View> fresh) {
    List<Box> boxes = new ArrayList<>();
    int top = Grid.MARGIN;
    for (View node : diagram.children()) {
      if (fresh.contains(node)) {
        boxes.add(new Box(node, USUAL_WIDTH, USUAL_HEIGHT));
      } else {
        int height = node.bound("height") > 0 ? node.bound("height") : USUAL_HEIGHT;
        top = Math.max(top, node.bound("y") + height + Grid.GAP);
      }
    }
    Grid.arrange(boxes, top, Grid.PAGE_WIDTH);
  }

  private static Optional<Consumer<List<Box>>> layout(List<Box> boxes) {
    return boxes.stream().findFirst().flatMap(box -> box.view().diagramKind()).map(BY_DIAGRAM::get);
  }
}
