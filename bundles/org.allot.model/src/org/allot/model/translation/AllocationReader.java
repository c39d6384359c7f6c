package org.allot.model.translation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.allot.model.NameIndex;
import org.allot.model.dsp.AllocatedEcu;
import org.allot.model.dsp.DspPackage;
import org.allot.model.dsp.Named;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.problem.Allocation;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.Send;

/** Reads as much of a stored allocation as still means something. */
final class AllocationReader {
  private final Translation source;
  private final NameIndex names;

  AllocationReader(Translation source) {
    this.source = source;
    names = new NameIndex(source.model());
  }

  StoredAllocation read(org.allot.model.dsp.Allocation element) {
    List<AllocatedEcu> kept = new ArrayList<>();
    List<Ecu> ecus = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    boolean intact = true;
    for (AllocatedEcu stored : element.getEcus()) {
      Optional<Ecu> ecu = read(stored).filter(found -> taken.add(found.name()));
      if (ecu.isPresent()) {
        kept.add(stored);
        ecus.add(ecu.get());
      }
      intact &= ecu.isPresent() && ecu.get().tasks().size() == stored.getTasks().size();
    }
    List<Send> sends =
        element.getSends().stream()
            .map(send -> new Send(source.indexOf(send.getMessage()), send.getSlots()))
            .filter(send -> send.message() >= 0)
            .toList();
    return new StoredAllocation(
        element,
        kept,
        Analysis.of(source.problem(), new Allocation(ecus, sends)),
        intact && sends.size() == element.getSends().size());
  }

  private Optional<Ecu> read(AllocatedEcu ecu) {
    int subsystem = source.indexOf(ecu.getSubsystem());
    int type = source.indexOf(ecu.getType());
    if (subsystem < 0 || type < 0) {
      return Optional.empty();
    }
    Optional<Named> existing = names.find(DspPackage.Literals.PLACE, ecu.getName());
    if (existing.isPresent() && existing.get().eContainer() != ecu.getSubsystem()) {
      return Optional.empty();
    }
    return Optional.of(
        Ecu.flat(
            ecu.getName(),
            subsystem,
            existing.map(source::indexOf).orElse(Ecu.NEW),
            type,
            ecu.getTasks().stream().map(source::indexOf).filter(task -> task >= 0).toList()));
  }
}
