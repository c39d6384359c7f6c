package org.allot.design.edits;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.allot.design.figures.Times;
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
import org.allot.model.translation.Translation;
import org.allot.model.values.TimeValue;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/** Edits of an allocation. */
public final class Placement {
  private Placement() {}

  /** The allocation itself; for a system, the optimized one or else its first. */
  public static Optional<Allocation> shown(EObject subject) {
    if (subject instanceof Allocation allocation) {
      return Optional.of(allocation);
    }
    List<Allocation> all =
        Lookup.system(subject).getDeclarations().stream()
            .filter(Allocation.class::isInstance)
            .map(Allocation.class::cast)
            .toList();
    return Lookup.named(all, Translation.OPTIMIZED).or(() -> all.stream().findFirst());
  }

  public static Optional<AllocatedEcu> ecuOf(Allocation allocation, Task task) {
    return allocation.getEcus().stream().filter(ecu -> ecu.getTasks().contains(task)).findFirst();
  }

  /**
   * Installs the subsystem's next existing ECU that the allocation lacks, or else a new one, with
   * the cheapest type. The first ECU starts an allocation.
   */
  public static AllocatedEcu install(EObject subject, Subsystem subsystem) {
    List<AllocatedEcu> installed =
        shown(subject).<List<AllocatedEcu>>map(Allocation::getEcus).orElse(List.of());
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
        shown(subject)
            .orElseGet(
                () ->
                    Declarations.addNamed(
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

  /** Moves a task to an ECU, above the first task there with a longer deadline. */
  public static void place(Task task, AllocatedEcu ecu) {
    if (ecu.getTasks().contains(task)) {
      return;
    }
    Allocation allocation = (Allocation) ecu.eContainer();
    allocation.getEcus().forEach(other -> other.getTasks().remove(task));
    Comparator<@Nullable TimeValue> order = Times.order(task);
    long above =
        ecu.getTasks().stream()
            .takeWhile(other -> order.compare(Times.deadline(other), Times.deadline(task)) <= 0)
            .count();
    ecu.getTasks().add((int) above, task);
    Sends.update(allocation);
  }

  public static void unplace(Task task, Allocation allocation) {
    allocation.getEcus().forEach(ecu -> ecu.getTasks().remove(task));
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
