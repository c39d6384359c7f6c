package org.allot.design.services;

import org.allot.design.analysis.CheckedModel;
import org.allot.design.edits.AllocationEdits;
import org.allot.design.edits.BusOrder;
import org.allot.design.edits.CoreBlocks;
import org.allot.design.edits.HardwareEdits;
import org.allot.design.edits.SendUpdates;
import org.allot.design.edits.TermEdits;
import org.allot.model.dsp.AllocatedEcu;
import org.allot.model.dsp.Allocation;
import org.allot.model.dsp.Bus;
import org.allot.model.dsp.BusKind;
import org.allot.model.dsp.Scheduler;
import org.allot.model.dsp.Send;
import org.allot.model.dsp.Subsystem;
import org.allot.model.dsp.Task;
import org.allot.model.edit.Lookup;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/** The tools of the allocation diagram. A block is one of {@link CoreBlocks}. */
public final class PlacementServices {
  public EObject install(EObject subject, Subsystem subsystem) {
    return ToolRunner.create(subject, () -> AllocationEdits.install(subject, subsystem));
  }

  public EObject editInstalled(AllocatedEcu ecu, @Nullable String text) {
    return ToolRunner.change(ecu, () -> HardwareEdits.editEcu(ecu, "type", ToolRunner.typed(text)));
  }

  public EObject place(Task task, EObject block) {
    return ToolRunner.change(
        task, () -> AllocationEdits.place(task, CoreBlocks.ecu(block), CoreBlocks.index(block)));
  }

  /** On the first of the cores that have no block yet. */
  public EObject placeOnIdleCore(Task task, AllocatedEcu ecu) {
    return ToolRunner.change(
        task, () -> AllocationEdits.place(task, ecu, CoreBlocks.blocks(ecu).size()));
  }

  public EObject unplace(Task task, EObject holder) {
    return ToolRunner.change(
        task,
        () -> {
          if (CoreBlocks.isBlock(holder)) {
            AllocationEdits.unplace(task, (Allocation) CoreBlocks.ecu(holder).eContainer());
          }
        });
  }

  /** Moves a task on its core, or a send on its bus, towards the lowest priority. */
  public EObject shift(EObject element, EObject holder, Integer places) {
    return ToolRunner.change(
        element,
        () -> {
          if (element instanceof Send send) {
            BusOrder.shift(send, (Bus) holder, places);
          } else {
            AllocationEdits.shift(CoreBlocks.tasks(holder), (Task) element, places);
          }
        });
  }

  public boolean isPlaced(EObject element, EObject holder) {
    return element instanceof Task && CoreBlocks.isBlock(holder);
  }

  /** Whether its place in what holds it matters: that of a task without EDF, or a send on CAN. */
  public boolean hasPriority(EObject element, EObject holder) {
    return isPlaced(element, holder)
            && CoreBlocks.ecu(holder).getType().getScheduler() != Scheduler.EDF
        || element instanceof Send && holder instanceof Bus bus && bus.getKind() == BusKind.CAN;
  }

  public EObject pin(Task task, EObject block) {
    return ToolRunner.change(task, () -> AllocationEdits.pin(task, CoreBlocks.ecu(block)));
  }

  public EObject updateSends(EObject subject) {
    return ToolRunner.change(
        subject, () -> CheckedModel.shown(subject).ifPresent(SendUpdates::update));
  }

  public EObject addReserve(EObject element) {
    return ToolRunner.create(element, () -> TermEdits.addReserve(Lookup.system(element)));
  }

  public EObject addCaveat(EObject element) {
    return ToolRunner.create(element, () -> TermEdits.addCaveat(Lookup.system(element)));
  }
}
