package org.allot.design.edits;

import java.util.ArrayList;
import java.util.List;
import org.allot.model.dsp.Bus;
import org.allot.model.dsp.Chain;
import org.allot.model.dsp.ExistingEcu;
import org.allot.model.dsp.Message;
import org.allot.model.dsp.Send;
import org.allot.model.dsp.SystemModel;
import org.allot.model.dsp.TaskGroup;
import org.allot.model.edit.Lookup;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Deletes an element together with whatever makes no sense without it. */
public final class Removal {
  private Removal() {}

  public static void remove(EObject element) {
    if (!(EcoreUtil.getRootContainer(element) instanceof SystemModel system) || element == system) {
      return; // Already gone with another element of the same selection.
    }
    List<EObject> dependents = new ArrayList<>(element.eContents());
    if (element instanceof ExistingEcu ecu) {
      dependents.addAll(Lookup.installations(ecu));
    } else if (element instanceof Bus) {
      dependents.addAll(Lookup.all(system, Send.class));
      for (Message message : Lookup.all(system, Message.class)) {
        message.getSlots().clear();
        message.getNotSlots().clear();
      }
    }
    dependents.forEach(Removal::remove);
    for (EObject user : Lookup.all(system, EObject.class)) {
      for (EReference reference : user.eClass().getEAllReferences()) {
        if (!reference.isContainment() && Lookup.targets(user, reference).contains(element)) {
          unlink(user, reference, element);
        }
      }
    }
    EcoreUtil.remove(element);
  }

  /** Takes a target out of a reference, or deletes the owner if it cannot do without. */
  static void unlink(EObject owner, EReference reference, EObject target) {
    int left = Lookup.targets(owner, reference).size() - 1;
    int needed = owner instanceof TaskGroup ? 2 : reference.getLowerBound();
    if (owner instanceof Chain || left < needed) {
      remove(owner);
    } else {
      EcoreUtil.remove(owner, reference, target);
    }
  }
}
