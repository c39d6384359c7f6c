package org.allot.exchange.output;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.allot.exchange.draft.DraftCore;
import org.allot.exchange.draft.DraftSystem;
import org.allot.exchange.draft.DraftTask;
import org.allot.exchange.draft.DraftType;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.draft.Notes;
import org.allot.exchange.draft.Phrases;
import org.allot.timing.problem.Limits;
import org.allot.timing.problem.Subsystem;

/** The model's ECU types and subsystems: the user's, else the source's, else marked defaults. */
final class EcuPlan {
  static final String CURE = "; edit it, or import with --hardware";

  private final DraftSystem draft;
  private final Notes typeNotes = new Notes();
  private final Notes subsystemNotes = new Notes();

  /** The model's type for each type of the source that it has. */
  private final Map<String, DraftType> matches = new LinkedHashMap<>();

  private final List<DraftType> types;
  private final List<Subsystem> subsystems;

  EcuPlan(DraftSystem draft, Optional<GivenHardware> hardware) {
    this.draft = draft;
    Optional<GivenHardware> withTypes = hardware.filter(given -> !given.typeNames().isEmpty());
    types = withTypes.isPresent() ? givenTypes(withTypes.get()) : ownTypes();
    List<Subsystem> given = hardware.map(it -> it.problem().subsystems()).orElse(List.of());
    subsystems = given.isEmpty() ? ownSubsystems(withTypes.isEmpty()) : given;
    checkTypes();
  }

  List<DraftType> types() {
    return types;
  }

  Notes typeNotes() {
    return typeNotes;
  }

  List<Subsystem> subsystems() {
    return subsystems;
  }

  List<String> subsystemNames() {
    return subsystems.stream().map(Subsystem::name).toList();
  }

  Notes subsystemNotes() {
    return subsystemNotes;
  }

  /**
   * By the name of the model's type, which takes the longest of the variants that it stands for.
   */
  Map<String, BigDecimal> wcets(DraftTask task) {
    Map<String, BigDecimal> wcets = new LinkedHashMap<>();
    task.wcets()
        .forEach(
            (type, time) -> {
              if (matches.containsKey(type)) {
                wcets.merge(matches.get(type).name(), time, BigDecimal::max);
              }
            });
    return wcets;
  }

  /** Whether a type of the model stands for variants of which only some may run the task. */
  boolean blursBinding(DraftTask task) {
    Set<String> usable = wcets(task).keySet();
    return matches.keySet().stream()
        .anyMatch(
            own -> !task.wcets().containsKey(own) && usable.contains(matches.get(own).name()));
  }

  /** A time that the language does not divide by the speed. */
  BigDecimal onSlowest(BigDecimal time) {
    return types.stream().map(type -> type.timeFor(time)).reduce(time, BigDecimal::max);
  }

  /** The one that the source names, else the only one, else the one that has the core's name. */
  Optional<DraftType> typeOf(DraftCore core) {
    return core.type()
        .map(matches::get)
        .or(
            () ->
                types.stream()
                    .filter(type -> types.size() == 1 || type.name().equalsIgnoreCase(core.name()))
                    .findFirst());
  }

  /** Whether the source runs the task under EDF, or the model has nothing else. */
  boolean isUnderEdf(DraftTask task) {
    return task.placement()
        .flatMap(placement -> typeOf(placement.core()))
        .map(DraftType::hasEdf)
        .orElseGet(() -> types.stream().allMatch(DraftType::hasEdf));
  }

  private List<DraftType> ownTypes() {
    matches.putAll(draft.types());
    List<DraftType> own =
        draft.types().isEmpty() && !(draft.tasks().isEmpty() && draft.cores().isEmpty())
            ? List.of(new DraftType("Ecu", draft.origin()))
            : List.copyOf(draft.types().values());
    List<String> unpriced =
        own.stream().filter(type -> type.cost().isEmpty()).map(DraftType::name).toList();
    if (unpriced.size() < own.size() && !unpriced.isEmpty()) {
      typeNotes.warn(
          draft.origin(), "The source has no cost for " + Phrases.list(unpriced) + "; it is 1");
    } else if (!unpriced.isEmpty()) {
      boolean unlimited = own.stream().allMatch(type -> type.memory().isEmpty());
      typeNotes.assume(
          draft.origin(),
          "Every ECU costs 1" + (unlimited ? " and has unlimited memory" : "") + CURE);
    }
    return own;
  }

  private List<DraftType> givenTypes(GivenHardware hardware) {
    List<DraftType> given = hardware.types();
    for (DraftType own : draft.types().values()) {
      Optional<DraftType> match = named(own.name(), given).or(() -> named(own.family(), given));
      if (match.isPresent()) {
        matches.put(own.name(), match.get());
        adopt(own, match.get());
      } else {
        typeNotes.warn(
            hardware.origin(),
            "The hardware has no ECU type "
                + Phrases.quote(own.name())
                + ", so the WCETs on it are left out");
      }
    }
    if (matches.isEmpty() && draft.tasks().stream().anyMatch(task -> !task.wcets().isEmpty())) {
      throw new ImportException(
          hardware.origin(),
          "The source has WCETs for "
              + Phrases.list(draft.types().keySet())
              + ", but this file's ECU types are "
              + Phrases.list(hardware.typeNames())
              + "; give them the same names");
    }
    return given;
  }

  /** The letter case matters only where it tells two types apart. */
  private Optional<DraftType> named(String name, List<DraftType> given) {
    List<DraftType> alike =
        given.stream().filter(type -> name.equalsIgnoreCase(type.name())).toList();
    boolean isUnique =
        alike.size() == 1
            && draft.types().keySet().stream().filter(name::equalsIgnoreCase).count() <= 1;
    return alike.stream().filter(type -> isUnique || type.name().equals(name)).findFirst();
  }

  private void adopt(DraftType own, DraftType given) {
    own.notes().all().forEach(given.notes()::add);
    given.limitLoad(own.maxLoad());
    if (own.hasEdf() && !given.hasEdf()) {
      given
          .notes()
          .caveat(
              own.origin(),
              "The source schedules "
                  + Phrases.quote(own.name())
                  + " by EDF, and the hardware by fixed priorities");
    }
  }

  private void checkTypes() {
    boolean runsAnywhere = draft.tasks().stream().anyMatch(task -> task.commonWcet().isPresent());
    if (runsAnywhere
        && types.size() > 1
        && draft.tasks().stream().allMatch(task -> task.wcets().isEmpty())
        && types.stream().allMatch(type -> type.speed().isEmpty())) {
      typeNotes.warn(
          draft.origin(),
          "One WCET serves the ECU types "
              + Phrases.list(types.stream().map(DraftType::name).toList())
              + " as if they were equally fast; give a type that takes three times as long"
              + " 'speed 0.33'");
    }
    Set<String> used = new HashSet<>();
    draft.tasks().forEach(task -> used.addAll(wcets(task).keySet()));
    for (DraftType type : types) {
      if (!runsAnywhere && !used.isEmpty() && !used.contains(type.name())) {
        type.notes()
            .warn(
                type.origin(),
                "The source has no WCETs for the ECU type "
                    + Phrases.quote(type.name())
                    + ", so it can run no task");
      }
    }
    if (types.stream().anyMatch(type -> type.memory().isPresent())
        && !draft.tasks().isEmpty()
        && draft.tasks().stream().allMatch(task -> task.memory().isEmpty())) {
      typeNotes.warn(
          types.get(0).origin(),
          "The ECU types have limited memory, but no task's memory is imported; add it with 'memory'");
    }
  }

  private List<Subsystem> ownSubsystems(boolean hasOwnTypes) {
    Map<String, List<DraftCore>> cores = new LinkedHashMap<>();
    draft.subsystems().forEach(name -> cores.put(name, new ArrayList<>()));
    for (DraftCore core : draft.cores()) {
      cores.computeIfAbsent(core.subsystemName(), key -> new ArrayList<>()).add(core);
    }
    if (cores.isEmpty() && types.isEmpty()) {
      return List.of();
    }
    if (cores.isEmpty()) {
      cores.put(DraftCore.MAIN, List.of());
    }
    String which =
        cores.size() == 1 ? "There is one subsystem" : "Each ECU of the source is a subsystem";
    int room = Math.max(1, Math.min(draft.tasks().size(), Limits.MAX_ECUS / cores.size()));
    if (!draft.isRoomStated()) {
      subsystemNotes.assume(
          draft.origin(),
          which
              + ", with room for "
              + Phrases.count(room, "ECU")
              + ", between which messages are free"
              + CURE);
    } else {
      subsystemNotes.remark(
          draft.origin(),
          which + ", with room for an ECU per core of the source; within it messages are free");
    }
    List<Subsystem> own = new ArrayList<>();
    cores.forEach(
        (name, within) -> {
          int most = draft.isRoomStated() ? within.size() : room;
          own.add(
              new Subsystem(name, most, List.of(), hasOwnTypes ? counts(within, most) : List.of()));
        });
    return own;
  }

  private List<Subsystem.TypeCount> counts(List<DraftCore> cores, int maxEcus) {
    boolean areTyped =
        draft.isRoomStated()
            && !cores.isEmpty()
            && cores.stream().allMatch(core -> typeOf(core).isPresent());
    List<Subsystem.TypeCount> counts = new ArrayList<>();
    for (int index = 0; index < types.size(); index++) {
      DraftType type = types.get(index);
      int present =
          (int) cores.stream().filter(core -> typeOf(core).equals(Optional.of(type))).count();
      int most = type.most().orElse(areTyped ? present : maxEcus);
      if (most < maxEcus) {
        counts.add(new Subsystem.TypeCount(index, 0, most));
      }
    }
    return counts;
  }
}
