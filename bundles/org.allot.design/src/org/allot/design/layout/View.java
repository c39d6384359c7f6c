package org.allot.design.layout;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.allot.model.edit.Lookup;
import org.eclipse.elk.core.math.ElkRectangle;
import org.eclipse.elk.core.math.KVector;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** A node or edge of GMF's notation model, read and written through EMF's reflection. */
public record View(EObject notation) {
  /** The model element that is shown; empty for a note. */
  public Optional<EObject> subject() {
    return follow(notation, "element").flatMap(element -> follow(element, "target"));
  }

  List<View> outgoing() {
    EReference edges = (EReference) notation.eClass().getEStructuralFeature("sourceEdges");
    return Lookup.targets(notation, edges).stream().map(View::new).toList();
  }

  List<View> children() {
    return Stream.of("children", "transientChildren")
        .map(name -> (EReference) notation.eClass().getEStructuralFeature(name))
        .flatMap(children -> Lookup.targets(notation, children).stream())
        .map(View::new)
        .toList();
  }

  /** The stored "x", "y", "width" or "height"; -1 for a size that follows the content. */
  int bound(String name) {
    return follow(notation, "layoutConstraint")
        .flatMap(
            bounds ->
                Optional.ofNullable(bounds.eClass().getEStructuralFeature(name)).map(bounds::eGet))
        .map(Integer.class::cast)
        .orElse(-1);
  }

  View target() {
    return new View(follow(notation, "target").orElseThrow());
  }

  /** The id of the Allot diagram on which this node lies directly; empty for any other node. */
  Optional<String> diagramKind() {
    return follow(notation.eContainer(), "element")
        .flatMap(diagram -> follow(diagram, "description"))
        .filter(kind -> EcoreUtil.getURI(kind).segmentsList().contains("org.allot.design"))
        .map(kind -> (String) kind.eGet(kind.eClass().getEStructuralFeature("name")));
  }

  void moveTo(double x, double y) {
    EObject bounds = follow(notation, "layoutConstraint").orElseThrow();
    set(bounds, "x", Long.toString(Math.round(x)));
    set(bounds, "y", Long.toString(Math.round(y)));
  }

  void widen(int width) {
    set(follow(notation, "layoutConstraint").orElseThrow(), "width", Integer.toString(width));
  }

  /** Leads an edge along points, of which the first and the last lie on its boxes' borders. */
  void route(ElkRectangle source, ElkRectangle target, List<KVector> points) {
    KVector start = points.get(0);
    KVector end = points.get(points.size() - 1);
    anchor("sourceAnchor", source, start);
    anchor("targetAnchor", target, end);
    set(
        follow(notation, "bendpoints").orElseThrow(),
        "points",
        points.stream()
            .map(point -> offset(point, start) + ", " + offset(point, end))
            .collect(Collectors.joining("]$[", "[", "]")));
  }

  private static String offset(KVector point, KVector from) {
    return Math.round(point.x - from.x) + ", " + Math.round(point.y - from.y);
  }

  private void anchor(String end, ElkRectangle box, KVector point) {
    EPackage metamodel = notation.eClass().getEPackage();
    EObject anchor = EcoreUtil.create((EClass) metamodel.getEClassifier("IdentityAnchor"));
    set(
        anchor,
        "id",
        "(" + (point.x - box.x) / box.width + "," + (point.y - box.y) / box.height + ")");
    notation.eSet(notation.eClass().getEStructuralFeature(end), anchor);
  }

  private static void set(EObject owner, String attribute, String literal) {
    EAttribute feature = (EAttribute) owner.eClass().getEStructuralFeature(attribute);
    owner.eSet(feature, EcoreUtil.createFromString(feature.getEAttributeType(), literal));
  }

  private static Optional<EObject> follow(EObject owner, String name) {
    return owner.eClass().getEStructuralFeature(name) instanceof EReference reference
        ? Lookup.targets(owner, reference).stream().findFirst()
        : Optional.empty();
  }
}
