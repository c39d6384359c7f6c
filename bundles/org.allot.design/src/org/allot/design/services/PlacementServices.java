package org.allot.design.services;

import org.allot.design.edits.Hardware;
import org.allot.design.edits.Placement;
import org.allot.design.edits.Sends;
import org.allot.model.dsp.AllocatedEcu;
import org.allot.model.dsp.Allocation;
import org.allot.model.dsp.Bus;
import org.allot.model.dsp.BusKind;
import org.allot.model.dsp.Send;
import org.allot.model.dsp.Subsystem;
import org.allot.model.dsp.Task;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/** The tools of the allocation diagram. */
public final class PlacementServices {
  public EObject install(EObject subject, Subsystem subsystem) {
    return Tools.create(subject, () -> Placement.install(subject, subsystem));
  }

  public EObject editInstalled(AllocatedEcu ecu, @Nullable String text) {
    return Tools.change(ecu, () -> Hardware.editEcu(ecu, "type", Tools.typed(text)));
  }

  public EObject place(Task task, AllocatedEcu ecu) {
    return Tools.change(task, () -> Placement.place(task, ecu));
  }

  public EObject unplace(Task task, AllocatedEcu ecu) {
    return Tools.change(task, () -> Placement.unplace(task, (Allocation) ecu.eContainer()));
  }

  /** Moves a task on its ECU, or a send on the bus, towards the lowest priority. */
  public EObject shift(EObject element, EObject holder, Integer places) {
    return Tools.change(
        element,
        () -> {
          if (element instanceof Send send) {
            Placement.shift(((Allocation) send.eContainer()).getSends(), send, places);
          } else {
            Placement.shift(((AllocatedEcu) holder).getTasks(), (Task) element, places);
          }
        });
  }

  /** Whether the element has a priority in what holds it: a task on an ECU, or a send on CAN. */
  public boolean hasPriority(EObject element, EObject holder) {
    return element instanceof Task && holder instanceof AllocatedEcu
        || element instanceof Send && holder instanceof Bus bus && bus.getKind() == BusKind.CAN;
  }

  public EObject pin(Task task, AllocatedEcu ecu) {
    return Tools.change(task, () -> Placement.pin(task, ecu));
  }

  public EObject updateSends(EObject subject) {
    return Tools.change(subject, () -> Placement.shown(subject).ifPresent(Sends::update));
  }
}
