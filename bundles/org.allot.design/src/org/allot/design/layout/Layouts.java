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

  private static Optional<Consumer<List<Box>>> layout(List<Box> boxes) {
    return boxes.stream().findFirst().flatMap(box -> box.view().diagramKind()).map(BY_DIAGRAM::get);
  }
}
