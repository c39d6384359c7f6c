package org.allot.design.edits;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.allot.design.analysis.CheckedModel;
import org.allot.model.Elements;
import org.allot.model.dsp.AllocatedEcu;
import org.allot.model.dsp.Allocation;
import org.allot.model.dsp.DspFactory;
import org.allot.model.dsp.EcuType;
import org.allot.model.dsp.ExistingEcu;
import org.allot.model.dsp.Place;
import org.allot.model.dsp.Subsystem;
import org.allot.model.dsp.Task;
import org.allot.model.edit.Lookup;
import org.allot.model.edit.Naming;
import org.allot.model.edit.Refusal;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;

/** Edits of an allocation. */
public final class AllocationEdits {
  private AllocationEdits() {}

  /**
   * Installs the subsystem's next existing ECU that the allocation lacks, or else a new one, with
   * the cheapest type. The first ECU starts an allocation.
   */
  public static AllocatedEcu install(EObject subject, Subsystem subsystem) {
    List<AllocatedEcu> installed =
        CheckedModel.shown(subject).<List<AllocatedEcu>>map(Allocation::getEcus).orElse(List.of());
    Optional<ExistingEcu> existing =
        subsystem.getEcus().stream()
            .filter(ecu -> Lookup.named(installed, ecu.getName()).isEmpty())
            .findFirst();
    EcuType type =
        existing
            .<List<EcuType>>map(ExistingEcu::getTypes)
            .filter(types -> !types.isEmpty())
            .orElse(Lookup.all(subject, EcuType.class))
            .stream()
            .min(
                Comparator.comparing(EcuType::getCost, Comparator.nullsLast(BigDecimal::compareTo)))
            .orElseThrow(() -> new Refusal("Add an ECU type to the architecture first"));
    Allocation allocation =
        CheckedModel.shown(subject)
            .orElseGet(
                () ->
                    DeclarationOrder.addNamed(
                        Lookup.system(subject), DspFactory.eINSTANCE.createAllocation()));
    AllocatedEcu ecu = DspFactory.eINSTANCE.createAllocatedEcu();
    ecu.setName(
        existing
            .map(ExistingEcu::getName)
            .orElse(Naming.fresh(allocation, ecu.eClass(), subsystem.getName())));
    ecu.setSubsystem(subsystem);
    ecu.setType(type);
    allocation.getEcus().add(ecu);
    return ecu;
  }

  /**
   * Moves a task to a core, counted from 0: above the first task there with a lower {@code
   * priority}, or with the same and a longer deadline.
   */
  public static void place(Task task, AllocatedEcu ecu, int core) {
    List<Task> tasks = CoreBlocks.tasks(CoreBlocks.provide(ecu, core));
    if (tasks.contains(task)) {
      return;
    }
    Allocation allocation = (Allocation) ecu.eContainer();
    takeOff(task, allocation);
    Comparator<Task> urgency =
        Comparator.<Task>comparingInt(one -> one.getPriority() == null ? 0 : -one.getPriority())
            .thenComparing(
                (one, other) ->
                    WrittenTimes.order(task)
                        .compare(WrittenTimes.deadline(one), WrittenTimes.deadline(other)));
    long above = tasks.stream().takeWhile(other -> urgency.compare(other, task) <= 0).count();
    tasks.add((int) above, task);
    allocation.getEcus().forEach(CoreBlocks::trim);
    SendUpdates.update(allocation);
  }

  public static void unplace(Task task, Allocation allocation) {
    takeOff(task, allocation);
    allocation.getEcus().forEach(CoreBlocks::trim);
  }

  private static void takeOff(Task task, Allocation allocation) {
    allocation.getEcus().forEach(ecu -> Elements.cores(ecu).forEach(core -> core.remove(task)));
  }

  /** Moves an element of a priority order by some places, as far as the order goes. */
  public static <T> void shift(EList<T> order, T element, int places) {
    int position = order.indexOf(element) + places;
    order.move(Math.max(0, Math.min(order.size() - 1, position)), element);
  }

  /** Pins a task to its ECU. A new ECU has no name outside the allocation, so its subsystem is. */
  public static void pin(Task task, AllocatedEcu ecu) {
    task.setOn(Lookup.existing(ecu).<Place>map(existing -> existing).orElse(ecu.getSubsystem()));
  }
}
