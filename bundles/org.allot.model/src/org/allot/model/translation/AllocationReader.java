package org.allot.model.translation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.allot.model.Elements;
import org.allot.model.NameIndex;
import org.allot.model.dsp.AllocatedEcu;
import org.allot.model.dsp.DspPackage;
import org.allot.model.dsp.Named;
import org.allot.model.dsp.Task;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.problem.Allocation;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.Send;

/** Reads as much of a stored allocation as still means something. */
final class AllocationReader {
  private final Translation source;
  private final NameIndex names;

  /** By frame: how many frames of its bus rank above a message that follows it. */
  private final int[] ranks;

  AllocationReader(Translation source) {
    this.source = source;
    names = new NameIndex(source.model());
    ranks = new int[source.frames().size()];
    for (int bus = 0; bus < source.buses().size(); bus++) {
      int rank = 0;
      for (int frame : source.problem().framesOn(bus)) {
        ranks[frame] = ++rank;
      }
    }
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
      intact &= ecu.isPresent() && isWhole(ecu.get(), stored);
    }
    List<Send> sends = element.getSends().stream().flatMap(send -> read(send).stream()).toList();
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
        new Ecu(
            ecu.getName(),
            subsystem,
            existing.map(source::indexOf).orElse(Ecu.NEW),
            type,
            Elements.cores(ecu).stream().map(this::known).toList()));
  }

  /** Surplus blocks with tasks are the analysis's matter; idle ones it never sees. */
  private boolean isWhole(Ecu ecu, AllocatedEcu stored) {
    List<List<Task>> blocks = Elements.cores(stored);
    int cores = source.problem().ecuTypes().get(ecu.type()).cores();
    return ecu.tasks().size() == blocks.stream().mapToInt(List::size).sum()
        && (blocks.size() <= cores || ecu.cores().size() > cores);
  }

  private List<Integer> known(List<Task> tasks) {
    return tasks.stream().map(source::indexOf).filter(task -> task >= 0).toList();
  }

  private Optional<Send> read(org.allot.model.dsp.Send send) {
    int message = source.indexOf(send.getMessage());
    int bus = source.busOf(send);
    if (message < 0 || bus < 0) {
      return Optional.empty();
    }
    if (send.getAfter() == null) {
      return Optional.of(new Send(message, bus, 0, send.getSlots()));
    }
    int frame = source.indexOf(send.getAfter());
    return frame >= 0 && source.problem().frames().get(frame).bus() == bus
        ? Optional.of(new Send(message, bus, ranks[frame], send.getSlots()))
        : Optional.empty();
  }
}
