package org.allot.design.edits;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.allot.model.Elements;
import org.allot.model.dsp.AllocatedEcu;
import org.allot.model.dsp.Allocation;
import org.allot.model.dsp.Bus;
import org.allot.model.dsp.BusKind;
import org.allot.model.dsp.Chain;
import org.allot.model.dsp.Core;
import org.allot.model.dsp.ExistingEcu;
import org.allot.model.dsp.Frame;
import org.allot.model.dsp.Message;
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
    } else if (element instanceof Frame frame) {
      BusOrder.release(frame);
    } else if (element instanceof Bus bus) {
      removeTraffic(system, bus);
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

  /** All at once, since a bus may have thousands of frames. */
  private static void removeTraffic(SystemModel system, Bus bus) {
    Set<Frame> frames = new HashSet<>(BusOrder.declaredFrames(bus));
    for (Allocation allocation : Elements.all(system, Allocation.class)) {
      allocation.getSends().removeAll(BusOrder.sends(allocation, bus));
      allocation.getSends().stream()
          .filter(send -> frames.contains(send.getAfter()))
          .forEach(send -> send.setAfter(null));
    }
    system.getDeclarations().removeAll(frames);
    if (Elements.all(system, Bus.class).stream()
        .noneMatch(other -> other != bus && other.getKind() == BusKind.TDMA)) {
      for (Message message : Elements.all(system, Message.class)) {
        message.getSlots().clear();
        message.getNotSlots().clear();
      }
    }
  }

  /** Takes a target out of a reference, or deletes the owner if it cannot do without. */
  static void unlink(EObject owner, EReference reference, EObject target) {
    int left = Lookup.targets(owner, reference).size() - 1;
    int needed = owner instanceof TaskGroup ? 2 : reference.getLowerBound();
    if (owner instanceof Chain || left < needed) {
      remove(owner);
      return;
    }
    EcoreUtil.remove(owner, reference, target);
    if (owner instanceof Core core && core.eContainer() instanceof AllocatedEcu ecu) {
      CoreBlocks.trim(ecu);
    } else if (owner instanceof Bus bus && left == 1 && Lookup.all(bus, Bus.class).size() > 1) {
      // A model's only bus would connect everything instead, so that one stays, as an error.
      bus.getConnects().clear();
    }
  }
}
