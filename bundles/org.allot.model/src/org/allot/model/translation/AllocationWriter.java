package org.allot.model.translation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.allot.model.Elements;
import org.allot.model.dsp.AllocatedEcu;
import org.allot.model.dsp.Allocation;
import org.allot.model.dsp.DspFactory;
import org.allot.model.dsp.Message;
import org.allot.model.dsp.Send;
import org.allot.timing.problem.Ecu;
import org.eclipse.emf.ecore.util.InternalEList;

/** Makes the allocation {@value Translation#OPTIMIZED} of a model say what a result says. */
final class AllocationWriter {
  private final Translation target;
  private final Map<String, AllocatedEcu> oldEcus = new HashMap<>();
  private final Map<Message, Send> oldSends = new HashMap<>();

  AllocationWriter(Translation target) {
    this.target = target;
  }

  Allocation write(org.allot.timing.problem.Allocation result) {
    Allocation stored =
        Elements.all(target.model(), Allocation.class).stream()
            .filter(allocation -> Translation.OPTIMIZED.equals(allocation.getName()))
            .findFirst()
            .orElseGet(this::append);
    stored.getEcus().forEach(ecu -> oldEcus.putIfAbsent(ecu.getName(), ecu));
    stored.getSends().forEach(send -> oldSends.putIfAbsent(send.getMessage(), send));
    boolean unnamed = result.ecus().stream().anyMatch(ecu -> ecu.name().isEmpty());
    List<Ecu> ecus = (unnamed ? result.named(target.problem()) : result).ecus();
    replace(stored.getEcus(), ecus.stream().map(this::ecu).toList());
    replace(stored.getSends(), result.sends().stream().map(this::send).toList());
    return stored;
  }

  private Allocation append() {
    Allocation created = DspFactory.eINSTANCE.createAllocation();
    created.setName(Translation.OPTIMIZED);
    target.model().getDeclarations().add(created);
    return created;
  }

  private AllocatedEcu ecu(Ecu ecu) {
    AllocatedEcu element =
        Optional.ofNullable(oldEcus.remove(ecu.name()))
            .orElseGet(DspFactory.eINSTANCE::createAllocatedEcu);
    element.setName(ecu.name());
    element.setSubsystem(target.subsystems().get(ecu.subsystem()));
    element.setType(target.ecuTypes().get(ecu.type()));
    replace(element.getTasks(), ecu.tasks().stream().map(target.tasks()::get).toList());
    return element;
  }

  private Send send(org.allot.timing.problem.Send send) {
    Message message = target.messages().get(send.message());
    Send element =
        Optional.ofNullable(oldSends.remove(message)).orElseGet(DspFactory.eINSTANCE::createSend);
    element.setMessage(message);
    replace(element.getSlots(), send.slots());
    return element;
  }

  private static <T> void replace(List<T> list, List<T> content) {
    if (!list.equals(content)) {
      list.clear();
      // Without the check for duplicates, which takes quadratic time.
      ((InternalEList<T>) list).addAllUnique(content);
    }
  }
}
