package org.allot.tradeoff;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.allot.model.Elements;
import org.allot.model.dsp.AllocatedEcu;
import org.allot.model.translation.StoredAllocation;
import org.allot.model.translation.Translation;
import org.allot.optimizer.Moves;
import org.allot.timing.problem.Allocation;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.Problem;

/**
 * A stored allocation that others are compared with. It may be partial or broken. An ECU whose type
 * is gone from the model can stay with another; one whose subsystem is gone loses all its tasks.
 */
public final class Baseline {
  private final String name;
  private final Problem problem;
  private final Moves moves;
  private final Set<String> withoutType = new HashSet<>();

  /** The names of the ECUs that cannot stay. */
  private final List<String> lostEcus = new ArrayList<>();

  /** By task: which of the {@link #lostEcus} it was on. */
  private final Map<Integer, String> lostHomes = new HashMap<>();

  public Baseline(Translation source, StoredAllocation stored) {
    name = stored.name();
    problem = source.problem();
    Map<String, Ecu> ecus = new LinkedHashMap<>();
    stored.allocation().ecus().forEach(ecu -> ecus.put(ecu.name(), ecu));
    Set<AllocatedEcu> read = new HashSet<>(stored.ecus());
    for (AllocatedEcu element : stored.element().getEcus()) {
      if (!read.contains(element)) {
        recover(source, element, ecus);
      }
    }
    moves =
        new Moves(problem, new Allocation(List.copyOf(ecus.values()), stored.allocation().sends()));
    lostHomes.keySet().removeIf(task -> moves.originOf(task) != Moves.NOWHERE);
  }

  /** Takes in an ECU that the analysis has left out. */
  private void recover(Translation source, AllocatedEcu element, Map<String, Ecu> ecus) {
    List<List<Integer>> cores =
        Elements.cores(element).stream()
            .map(core -> core.stream().map(source::indexOf).filter(task -> task >= 0).toList())
            .toList();
    String ecu = element.getName();
    int subsystem = source.indexOf(element.getSubsystem());

    Optional<Integer> existing = subsystem < 0 ? Optional.empty() : existingEcu(ecu, subsystem);
    if (ecus.containsKey(ecu) && ecus.get(ecu).subsystem() == subsystem) {
      Ecu namesake = ecus.get(ecu);
      List<List<Integer>> both = new ArrayList<>(namesake.cores());
      both.addAll(cores);
      ecus.put(ecu, namesake.withCores(List.of(both.stream().flatMap(List::stream).toList())));
    } else if (!ecus.containsKey(ecu) && existing.isPresent() && !problem.ecuTypes().isEmpty()) {
      withoutType.add(ecu);
      ecus.put(ecu, new Ecu(ecu, subsystem, existing.get(), 0, cores));
    } else {
      lostEcus.add(ecu);
      cores.forEach(core -> core.forEach(task -> lostHomes.putIfAbsent(task, ecu)));
    }
  }

  /** Its index or {@link Ecu#NEW}; empty if the name belongs to a place outside the subsystem. */
  private Optional<Integer> existingEcu(String ecu, int subsystem) {
    for (int s = 0; s < problem.subsystems().size(); s++) {
      List<String> names =
          problem.subsystems().get(s).existingEcus().stream().map(each -> each.name()).toList();
      if (names.contains(ecu) && s == subsystem) {
        return Optional.of(names.indexOf(ecu));
      } else if (names.contains(ecu) || problem.subsystems().get(s).name().equals(ecu)) {
        return Optional.empty();
      }
    }
    return Optional.of(Ecu.NEW);
  }

  public String name() {
    return name;
  }

  Moves moves() {
    return moves;
  }

  /** How many tasks move in any case. */
  int homeless() {
    return lostHomes.size();
  }

  /** How many tasks may stay or move. */
  int housed() {
    return (int)
        moves.reference().ecus().stream().flatMap(ecu -> ecu.tasks().stream()).distinct().count();
  }

  /** From this to a complete allocation, under the names that it has. */
  public Changes changesTo(Allocation allocation) {
    Map<Integer, String> homes = new HashMap<>();
    allocation.ecus().forEach(ecu -> ecu.tasks().forEach(task -> homes.put(task, ecu.name())));
    Set<Integer> left = new HashSet<>(moves.moved(allocation));
    List<Changes.Move> moved = new ArrayList<>();
    List<Changes.Arrival> placed = new ArrayList<>();
    for (int task = 0; task < problem.tasks().size(); task++) {
      String title = problem.tasks().get(task).name();
      String to = homes.getOrDefault(task, "");
      if (lostHomes.containsKey(task)) {
        moved.add(new Changes.Move(title, lostHomes.get(task), to));
      } else if (moves.originOf(task) == Moves.NOWHERE) {
        placed.add(new Changes.Arrival(title, to));
      } else if (left.contains(task)) {
        String from = moves.reference().ecus().get(moves.originOf(task)).name();
        moved.add(new Changes.Move(title, from, to));
      }
    }
    return new Changes(moved, placed, ecuChanges(allocation));
  }

  private List<Changes.EcuChange> ecuChanges(Allocation allocation) {
    Map<String, Ecu> olds = new LinkedHashMap<>();
    moves.reference().ecus().forEach(ecu -> olds.put(ecu.name(), ecu));
    List<Changes.EcuChange> changes = new ArrayList<>();
    for (Ecu ecu : allocation.ecus()) {
      Optional<Ecu> old = Optional.ofNullable(olds.remove(ecu.name()));
      Optional<String> now = Optional.of(problem.ecuTypes().get(ecu.type()).name());
      if (old.isEmpty()) {
        changes.add(new Changes.EcuChange(ecu.name(), Changes.Fate.ADDED, Optional.empty(), now));
      } else if (!typeOf(old.get()).equals(now)) {
        changes.add(
            new Changes.EcuChange(ecu.name(), Changes.Fate.CHANGED, typeOf(old.get()), now));
      }
    }
    olds.values().forEach(old -> changes.add(removal(old.name(), typeOf(old))));
    lostEcus.forEach(ecu -> changes.add(removal(ecu, Optional.empty())));
    return changes;
  }

  private static Changes.EcuChange removal(String ecu, Optional<String> type) {
    return new Changes.EcuChange(ecu, Changes.Fate.REMOVED, type, Optional.empty());
  }

  private Optional<String> typeOf(Ecu old) {
    return withoutType.contains(old.name())
        ? Optional.empty()
        : Optional.of(problem.ecuTypes().get(old.type()).name());
  }
}
