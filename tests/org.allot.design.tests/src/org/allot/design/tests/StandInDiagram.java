package org.allot.design.tests;

import java.util.List;
import org.allot.design.layout.NotationView;
import org.allot.model.dsp.Named;
import org.eclipse.elk.core.math.ElkRectangle;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** A diagram with those features of Sirius's and GMF's models that the layouts use. */
final class StandInDiagram {
  private final EClass part = EcoreFactory.eINSTANCE.createEClass();
  private final EObject rowMapping;
  final EObject diagram;
  final NotationView notation;

  StandInDiagram(EObject subject) {
    EPackage metamodel = EcoreFactory.eINSTANCE.createEPackage();
    part.setName("IdentityAnchor"); // The one class that is asked for by name.
    metamodel.getEClassifiers().add(part);
    references(
        1,
        "target source element data actualMapping layoutConstraint bendpoints sourceAnchor targetAnchor");
    references(
        -1,
        "ownedDiagramElements ownedElements ownedAnnotationEntries children sourceEdges targetEdges");
    attributes(EcorePackage.Literals.EINT, "x y width height");
    attributes(EcorePackage.Literals.ESTRING, "name childrenPresentation points id");
    rowMapping = create();
    diagram = create("target", subject);
    notation = new NotationView(create("element", diagram));
    list(diagram, "ownedAnnotationEntries").add(create("data", notation.notation()));
  }

  private void references(int most, String names) {
    for (String name : names.split(" ")) {
      EReference reference = EcoreFactory.eINSTANCE.createEReference();
      reference.setName(name);
      reference.setEType(EcorePackage.Literals.EOBJECT);
      reference.setUpperBound(most);
      part.getEStructuralFeatures().add(reference);
    }
  }

  private void attributes(EDataType type, String names) {
    for (String name : names.split(" ")) {
      EAttribute attribute = EcoreFactory.eINSTANCE.createEAttribute();
      attribute.setName(name);
      attribute.setEType(type);
      part.getEStructuralFeatures().add(attribute);
    }
  }

  /** For names of features, each followed by its value. */
  private EObject create(Object... entries) {
    EObject created = EcoreUtil.create(part);
    for (int i = 0; i < entries.length; i += 2) {
      created.eSet(part.getEStructuralFeature((String) entries[i]), entries[i + 1]);
    }
    return created;
  }

  @SuppressWarnings("unchecked")
  private List<EObject> list(EObject owner, String name) {
    return (List<EObject>) owner.eGet(part.getEStructuralFeature(name));
  }

  NotationView add(NotationView parent, Named subject, String presentation, ElkRectangle at) {
    EObject element =
        create("target", subject, "name", subject.getName(), "childrenPresentation", presentation);
    EObject bounds =
        create(
            "x", (int) at.x, "y", (int) at.y, "width", (int) at.width, "height", (int) at.height);
    EObject node = create("element", element, "layoutConstraint", bounds);
    list(parent.element().orElseThrow(), "ownedDiagramElements").add(element);
    list(parent.notation(), "children").add(node);
    return new NotationView(node);
  }

  void addRows(NotationView box, EObject... subjects) {
    for (EObject subject : subjects) {
      list(box.element().orElseThrow(), "ownedElements")
          .add(create("target", subject, "actualMapping", rowMapping));
    }
  }

  void link(NotationView source, NotationView target) {
    EObject edge =
        create("source", source.notation(), "target", target.notation(), "bendpoints", create());
    list(source.notation(), "sourceEdges").add(edge);
    list(target.notation(), "targetEdges").add(edge);
  }

  List<Object> rows(NotationView box) {
    return list(box.element().orElseThrow(), "ownedElements").stream()
        .map(row -> get(row, "target"))
        .toList();
  }

  ElkRectangle bounds(NotationView node) {
    EObject bounds = (EObject) get(node.notation(), "layoutConstraint");
    return new ElkRectangle(
        (int) get(bounds, "x"),
        (int) get(bounds, "y"),
        (int) get(bounds, "width"),
        (int) get(bounds, "height"));
  }

  private Object get(EObject owner, String name) {
    return owner.eGet(part.getEStructuralFeature(name));
  }
}
