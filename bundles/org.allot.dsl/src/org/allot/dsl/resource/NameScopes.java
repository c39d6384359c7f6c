package org.allot.dsl.resource;

import org.allot.model.NameIndex;
import org.allot.model.dsp.SystemModel;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.scoping.Scopes;

/** A reference sees every element of its type in the same model. */
public final class NameScopes implements IScopeProvider {
  @Override
  public IScope getScope(EObject context, EReference reference) {
    return EcoreUtil.getRootContainer(context) instanceof SystemModel model
        ? Scopes.scopeFor(
            new NameIndex(model).candidates(reference.getEReferenceType()),
            element -> QualifiedName.create(element.getName()),
            IScope.NULLSCOPE)
        : IScope.NULLSCOPE;
  }
}
