package org.allot.model.translation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.allot.model.Elements;
import org.allot.model.dsp.AllocatedEcu;
import org.allot.model.dsp.Allocation;
import org.allot.model.dsp.Core;
import org.allot.model.dsp.DspFactory;
import org.allot.model.dsp.Send;
import org.allot.model.dsp.Task;
import org.allot.timing.problem.Ecu;
import org.eclipse.emf.ecore.util.InternalEList;

/** Makes an allocation of a model say what a result says. */
final class AllocationWriter {
  private record Crossing(int message, int bus) {}

  private final Translation target;
  private final Map<String, AllocatedEcu> oldEcus = new HashMap<>();
  private final Map<Crossing, Send> oldSends = new HashMap<>();
  private final Map<Integer, List<Integer>> framesOfBus = new HashMap<>();

  AllocationWriter(Translation target) {
    this.target = target;
  }

  Allocation write(String name, org.allot.timing.problem.Allocation result) {
    Allocation stored =
        Elements.all(target.model(), Allocation.class).stream()
            .filter(allocation -> name.equals(allocation.getName()))
            .findFirst()
            .orElseGet(() -> append(name));
    stored.getEcus().forEach(ecu -> oldEcus.putIfAbsent(ecu.getName(), ecu));
    stored
        .getSends()
        .forEach(
            send ->
                oldSends.putIfAbsent(
                    new Crossing(target.indexOf(send.getMessage()), target.busOf(send)), send));
    boolean unnamed = result.ecus().stream().anyMatch(ecu -> ecu.name().isEmpty());
    List<Ecu> ecus = (unnamed ? result.named(target.problem()) : result).ecus();
    replace(stored.getEcus(), ecus.stream().map(this::ecu).toList());
    replace(stored.getSends(), result.sends().stream().map(this::send).toList());
    return stored;
  }

  private Allocation append(String name) {
    Allocation created = DspFactory.eINSTANCE.createAllocation();
    created.setName(name);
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
    List<Core> more = element.getMoreCores();
    int needed = Math.max(0, ecu.cores().size() - 1);
    more.subList(Math.min(needed, more.size()), more.size()).clear();
    while (more.size() < needed) {
      more.add(DspFactory.eINSTANCE.createCore());
    }
    List<List<Task>> cores = Elements.cores(element);
    for (int core = 0; core < cores.size(); core++) {
      replace(cores.get(core), ecu.core(core).stream().map(target.tasks()::get).toList());
    }
    return element;
  }

  private Send send(org.allot.timing.problem.Send send) {
    Send element =
        Optional.ofNullable(oldSends.remove(new Crossing(send.message(), send.bus())))
            .orElseGet(DspFactory.eINSTANCE::createSend);
    element.setMessage(target.messages().get(send.message()));
    if (target.buses().size() > 1) {
      element.setBus(target.buses().get(send.bus()));
    }
    List<Integer> frames = framesOfBus.computeIfAbsent(send.bus(), target.problem()::framesOn);
    element.setAfter(
        send.framesAbove() == 0 ? null : target.frames().get(frames.get(send.framesAbove() - 1)));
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
