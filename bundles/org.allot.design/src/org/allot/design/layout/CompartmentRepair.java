package org.allot.design.layout;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.allot.design.analysis.CheckedModel;
import org.allot.design.edits.BusOrder;
import org.allot.design.edits.CoreBlocks;
import org.allot.model.dsp.Bus;
import org.allot.model.dsp.SystemModel;
import org.allot.model.edit.Lookup;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Mends what a refresh of Sirius leaves behind in the boxes that list things. */
public final class CompartmentRepair {
  private CompartmentRepair() {}

  /** For a diagram of Sirius's model. */
  public static void tidy(EObject diagram) {
    ForeignFeatures.follow(diagram, "target")
        .filter(subject -> EcoreUtil.getRootContainer(subject) instanceof SystemModel)
        .ifPresent(
            subject -> {
              Map<EObject, Integer> text = positions(Lookup.all(subject, EObject.class));
              ForeignFeatures.all(diagram, "ownedDiagramElements")
                  .forEach(box -> sort(subject, text, box));
            });
    for (EObject annotation : ForeignFeatures.all(diagram, "ownedAnnotationEntries")) {
      ForeignFeatures.follow(annotation, "data")
          .ifPresent(
              notation -> new NotationView(notation).children().forEach(node -> fit(node, false)));
    }
  }

  /**
   * Sirius moves a row only if its old index differs from the new one, although other rows may have
   * come, gone or moved before it. Here the order of the rows is that of their priorities.
   */
  private static void sort(EObject subject, Map<EObject, Integer> text, EObject box) {
    Map<EObject, Integer> ranks =
        positions(
            ForeignFeatures.follow(box, "target")
                .map(holder -> ranked(subject, holder))
                .orElse(List.of()));
    for (String name : List.of("ownedElements", "ownedDiagramElements")) {
      List<EObject> rows = ForeignFeatures.all(box, name);
      if (rows.size() > 1) {
        List<Optional<EObject>> mappings =
            rows.stream().map(CompartmentRepair::mapping).distinct().toList();
        @SuppressWarnings("unchecked")
        EList<EObject> live = (EList<EObject>) box.eGet(box.eClass().getEStructuralFeature(name));
        ECollections.setEList(
            live,
            rows.stream()
                .sorted(
                    Comparator.<EObject>comparingInt(row -> mappings.indexOf(mapping(row)))
                        .thenComparingInt(row -> position(ranks, row))
                        .thenComparingInt(row -> position(text, row)))
                .toList());
      }
      rows.forEach(row -> sort(subject, text, row));
    }
  }

  private static List<? extends EObject> ranked(EObject subject, EObject holder) {
    if (holder instanceof Bus bus && bus.eContainer() != null) {
      return CheckedModel.shown(subject)
          .<List<? extends EObject>>map(allocation -> BusOrder.of(allocation, bus))
          .orElseGet(() -> BusOrder.frames(bus));
    }
    return CoreBlocks.isBlock(holder) ? CoreBlocks.tasks(holder) : List.<EObject>of();
  }

  private static Optional<EObject> mapping(EObject row) {
    return ForeignFeatures.follow(row, "actualMapping");
  }

  private static int position(Map<EObject, Integer> positions, EObject row) {
    return ForeignFeatures.follow(row, "target")
        .map(shown -> positions.getOrDefault(shown, 0))
        .orElse(0);
  }

  private static Map<EObject, Integer> positions(List<? extends EObject> order) {
    Map<EObject, Integer> positions = new HashMap<>();
    order.forEach(element -> positions.putIfAbsent(element, positions.size()));
    return positions;
  }

  /**
   * A box that has once been given a size keeps it, and would hide new rows behind a scroll bar. So
   * a stack and its compartments always follow their content, and a list does once it is too low.
   */
  private static void fit(NotationView node, boolean isCompartment) {
    boolean follows = isCompartment || node.isStack();
    if (follows) {
      node.unfix("width");
    }
    if (follows || node.hasRows() && node.bound("height") < node.estimate().height()) {
      node.unfix("height");
    }
    node.children().forEach(child -> fit(child, follows));
  }
}
