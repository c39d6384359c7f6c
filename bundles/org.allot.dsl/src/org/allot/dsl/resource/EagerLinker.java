package org.allot.dsl.resource;

import org.allot.dsl.syntax.References;
import org.allot.model.dsp.SystemModel;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.diagnostics.IDiagnosticConsumer;
import org.eclipse.xtext.linking.ILinker;

/** A model never refers to another file, so it is linked as soon as it is parsed. */
public final class EagerLinker implements ILinker {
  @Override
  public void linkModel(EObject root, IDiagnosticConsumer diagnostics) {
    if (root instanceof SystemModel model) {
      References.link(model);
    }
  }
}
