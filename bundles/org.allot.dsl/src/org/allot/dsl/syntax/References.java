package org.allot.dsl.syntax;

import java.util.Optional;
import org.allot.dsl.text.Names;
import org.allot.model.NameIndex;
import org.allot.model.dsp.DspPackage;
import org.allot.model.dsp.Named;
import org.allot.model.dsp.SystemModel;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/**
 * Links a parsed model in one pass. An unknown name becomes a proxy that carries the name, for the
 * validator to report and the printer to keep.
 */
public final class References {
  private final NameIndex names;
  private final URI nowhere;

  private References(SystemModel model) {
    names = new NameIndex(model);
    // Within the model's own resource, so that resolving the proxy loads nothing.
    nowhere =
        Optional.ofNullable(model.eResource())
            .map(Resource::getURI)
            .orElse(URI.createURI("urn:allot:text"))
            .appendFragment("unknown");
  }

  public static void link(SystemModel model) {
    model.eAllContents().forEachRemaining(new References(model)::linkElement);
  }

  private void linkElement(EObject element) {
    ICompositeNode node = NodeModelUtils.getNode(element);
    if (node == null) {
      return;
    }
    for (EReference reference : element.eClass().getEAllReferences()) {
      if (!reference.isContainment() && element.eIsSet(reference)) {
        element.eUnset(reference);
      }
    }
    for (INode child : node.getChildren()) {
      if (child.getGrammarElement() instanceof CrossReference grammar) {
        String token = NodeModelUtils.getTokenText(child);
        if (!token.isEmpty()) {
          set(element, GrammarUtil.getReference(grammar, element.eClass()), Names.unquote(token));
        }
      }
    }
  }

  private void set(EObject element, EReference reference, String name) {
    EClass kind = reference.getEReferenceType();
    Named target = names.find(kind, name).orElseGet(() -> unknown(kind, name));
    if (reference.isMany()) {
      @SuppressWarnings("unchecked")
      InternalEList<EObject> list = (InternalEList<EObject>) element.eGet(reference, false);
      list.addUnique(target);
    } else {
      element.eSet(reference, target);
    }
  }

  private Named unknown(EClass kind, String name) {
    EClass concrete =
        switch (kind.getClassifierID()) {
          case DspPackage.PLACE -> DspPackage.Literals.SUBSYSTEM;
          case DspPackage.PATH_ELEMENT -> DspPackage.Literals.TASK;
          default -> kind;
        };
    Named proxy = (Named) EcoreUtil.create(concrete);
    proxy.setName(name);
    ((InternalEObject) proxy).eSetProxyURI(nowhere);
    return proxy;
  }
}
