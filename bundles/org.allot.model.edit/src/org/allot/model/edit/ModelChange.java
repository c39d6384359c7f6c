package org.allot.model.edit;

import java.util.Collection;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.ChangeCommand;

/** Any change of a model as one undoable command. */
public final class ModelChange extends ChangeCommand {
  private final EObject subject;
  private final Runnable change;

  public ModelChange(String label, EObject subject, Runnable change) {
    super(EcoreUtil.getRootContainer(subject));
    this.subject = subject;
    this.change = change;
    setLabel(label);
  }

  @Override
  protected void doExecute() {
    change.run();
  }

  @Override
  public Collection<?> getAffectedObjects() {
    return List.of(subject);
  }
}
