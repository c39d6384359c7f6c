package org.allot.design.services;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.allot.design.analysis.AnalysedAllocation;
import org.allot.design.analysis.CheckedModel;
import org.allot.design.edits.CoreBlocks;
import org.allot.model.Elements;
import org.allot.model.dsp.AllocatedEcu;
import org.allot.model.dsp.Scheduler;
import org.allot.model.dsp.Subsystem;
import org.allot.model.dsp.Task;
import org.allot.model.edit.ListText;
import org.allot.model.edit.Lookup;
import org.eclipse.emf.ecore.EObject;

/**
 * The subsystems, ECUs and cores of the allocation diagram. A block is one of {@link CoreBlocks}.
 */
public final class EcuServices {
  public List<Subsystem> subsystems(EObject subject) {
    return Elements.all(Lookup.system(subject), Subsystem.class);
  }

  public List<AllocatedEcu> ecusIn(EObject subject, Subsystem subsystem) {
    return CheckedModel.shown(subject).stream()
        .flatMap(allocation -> allocation.getEcus().stream())
        .filter(ecu -> ecu.getSubsystem() == subsystem)
        .toList();
  }

  public List<Task> unplaced(EObject subject) {
    Set<Task> tasks = new LinkedHashSet<>(Elements.all(Lookup.system(subject), Task.class));
    CheckedModel.shown(subject).stream()
        .flatMap(shown -> shown.getEcus().stream())
        .flatMap(ecu -> Elements.cores(ecu).stream())
        .forEach(core -> core.forEach(tasks::remove));
    return List.copyOf(tasks);
  }

  public boolean isMulticore(AllocatedEcu ecu) {
    return CoreBlocks.count(ecu) > 1;
  }

  public List<EObject> blocks(AllocatedEcu ecu) {
    return CoreBlocks.blocks(ecu);
  }

  public String installedSpelling(AllocatedEcu ecu) {
    return ListText.of(ecu) + " : " + ListText.of(ecu.getType());
  }

  public String installedLabel(AllocatedEcu ecu) {
    return LabelParts.join(
        ecu.getName() + " : " + ecu.getType().getName(),
        ecu.getType().getScheduler() == Scheduler.EDF ? "EDF" : "",
        isMulticore(ecu) ? "" : load(ecu),
        analysis(ecu).flatMap(analysis -> analysis.cost(ecu)).orElse(""));
  }

  public String coreLabel(EObject block) {
    return LabelParts.join("core " + (CoreBlocks.index(block) + 1), load(block));
  }

  /** The cores after the last block share one compartment; empty if there are none. */
  public String idleLabel(AllocatedEcu ecu) {
    int first = CoreBlocks.blocks(ecu).size() + 1;
    int last = CoreBlocks.count(ecu);
    if (first > last) {
      return "";
    }
    return LabelParts.join(
        first == last ? "core " + first : "cores " + first + " to " + last, "idle");
  }

  /** Like {@link AllocationServices#verdict}, which for the first block is that of its ECU. */
  public String coreVerdict(EObject block) {
    return LabelParts.id(analysis(block).map(analysis -> analysis.worst(CoreBlocks.tasks(block))));
  }

  private static String load(EObject block) {
    return analysis(block)
        .flatMap(analysis -> analysis.load(CoreBlocks.ecu(block), CoreBlocks.index(block)))
        .orElse("");
  }

  private static Optional<AnalysedAllocation> analysis(EObject block) {
    return CheckedModel.analysisShown(CoreBlocks.ecu(block).eContainer());
  }
}
