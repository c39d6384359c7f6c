package org.allot.design.layout;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.elk.core.math.ElkRectangle;
import org.eclipse.elk.core.math.KVector;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** A node or edge of GMF's notation model, read and written through EMF's reflection. */
public record NotationView(EObject notation) {
  private static final int LETTER_WIDTH = 7;
  private static final int ROW_HEIGHT = 16;

  /** The model element that is shown; empty for a note. */
  public Optional<EObject> subject() {
    return element().flatMap(element -> ForeignFeatures.follow(element, "target"));
  }

  /** Its element in Sirius's model. */
  public Optional<EObject> element() {
    return ForeignFeatures.follow(notation, "element");
  }

  List<NotationView> outgoing() {
    return views("sourceEdges").toList();
  }

  List<NotationView> incoming() {
    return views("targetEdges").toList();
  }

  public List<NotationView> children() {
    return Stream.concat(views("children"), views("transientChildren")).toList();
  }

  private Stream<NotationView> views(String reference) {
    return ForeignFeatures.all(notation, reference).stream().map(NotationView::new);
  }

  /** Whether it is a box of compartments. */
  public boolean isStack() {
    return element()
        .flatMap(box -> ForeignFeatures.value(box, "childrenPresentation"))
        .filter(presentation -> presentation.toString().endsWith("Stack"))
        .isPresent();
  }

  boolean hasRows() {
    return !rows().isEmpty();
  }

  private List<EObject> rows() {
    return element().map(box -> ForeignFeatures.all(box, "ownedElements")).orElse(List.of());
  }

  /** About the size that its title and rows need, for a box that is not drawn at the moment. */
  SizedNode estimate() {
    int letters =
        Stream.concat(element().stream(), rows().stream())
            .mapToInt(part -> ForeignFeatures.value(part, "name").orElse("").toString().length())
            .max()
            .orElse(0);
    return new SizedNode(this, 30 + LETTER_WIDTH * letters, 30 + ROW_HEIGHT * rows().size());
  }

  /** Where it is, with the estimate for a size that follows the content. */
  ElkRectangle bounds() {
    SizedNode estimate = estimate();
    return new ElkRectangle(
        bound("x"),
        bound("y"),
        bound("width") > 0 ? bound("width") : estimate.width(),
        bound("height") > 0 ? bound("height") : estimate.height());
  }

  /** The stored "x", "y", "width" or "height"; -1 for a size that follows the content. */
  int bound(String name) {
    return ForeignFeatures.follow(notation, "layoutConstraint")
        .flatMap(bounds -> ForeignFeatures.value(bounds, name))
        .map(Integer.class::cast)
        .orElse(-1);
  }

  /** Lets the "width" or "height" follow the content. */
  void unfix(String size) {
    if (bound(size) != -1) {
      set(ForeignFeatures.follow(notation, "layoutConstraint").orElseThrow(), size, "-1");
    }
  }

  NotationView source() {
    return new NotationView(ForeignFeatures.follow(notation, "source").orElseThrow());
  }

  NotationView target() {
    return new NotationView(ForeignFeatures.follow(notation, "target").orElseThrow());
  }

  /** The id of the Allot diagram on which this node lies directly; empty for any other node. */
  Optional<String> diagramKind() {
    return ForeignFeatures.follow(notation.eContainer(), "element")
        .flatMap(ForeignFeatures::diagramKind);
  }

  void moveTo(double x, double y) {
    EObject bounds = ForeignFeatures.follow(notation, "layoutConstraint").orElseThrow();
    set(bounds, "x", Long.toString(Math.round(x)));
    set(bounds, "y", Long.toString(Math.round(y)));
  }

  void widen(int width) {
    set(
        ForeignFeatures.follow(notation, "layoutConstraint").orElseThrow(),
        "width",
        Integer.toString(width));
  }

  /** Leads an edge along points, of which the first and the last lie in or on its boxes. */
  void route(ElkRectangle source, ElkRectangle target, List<KVector> points) {
    KVector start = points.get(0);
    KVector end = points.get(points.size() - 1);
    anchor("sourceAnchor", source, start);
    anchor("targetAnchor", target, end);
    set(
        ForeignFeatures.follow(notation, "bendpoints").orElseThrow(),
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
}
