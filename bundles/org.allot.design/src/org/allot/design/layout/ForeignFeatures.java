package org.allot.design.layout;

import java.util.List;
import java.util.Optional;
import org.allot.model.edit.Lookup;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Follows the references of Sirius's and GMF's models, which are not known at compile time. */
public final class ForeignFeatures {
  private ForeignFeatures() {}

  /** None if the owner has no such reference. */
  static List<EObject> all(EObject owner, String name) {
    return owner.eClass().getEStructuralFeature(name) instanceof EReference reference
        ? Lookup.targets(owner, reference)
        : List.of();
  }

  static Optional<EObject> follow(EObject owner, String name) {
    return all(owner, name).stream().findFirst();
  }

  /** Empty if the owner has no such attribute, or no value for it. */
  static Optional<Object> value(EObject owner, String name) {
    return Optional.ofNullable(owner.eClass().getEStructuralFeature(name)).map(owner::eGet);
  }

  /** The id of one of Allot's diagrams in the viewpoint; empty for anything else. */
  public static Optional<String> diagramKind(EObject diagram) {
    return follow(diagram, "description")
        .filter(kind -> EcoreUtil.getURI(kind).segmentsList().contains("org.allot.design"))
        .flatMap(kind -> value(kind, "name"))
        .map(String.class::cast);
  }
}
