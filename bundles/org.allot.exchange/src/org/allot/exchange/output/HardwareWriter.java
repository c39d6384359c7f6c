package org.allot.exchange.output;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.allot.dsl.Names;
import org.allot.exchange.draft.Draft;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.draft.Notes;
import org.allot.exchange.draft.Wording;
import org.allot.model.values.MemoryValue;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.EcuType;
import org.allot.timing.problem.Limits;
import org.allot.timing.problem.Subsystem;

/**
 * Writes the ECU types, the subsystems and the bus: the user's, and marked defaults for the rest.
 */
final class HardwareWriter {
  private static final String CURE = "; edit it, or import with --hardware";

  private final Draft draft;
  private final Optional<Hardware> hardware;
  private final Script script;
  private final List<String> givenTypes;

  HardwareWriter(Draft draft, Optional<Hardware> hardware, Script script) {
    this.draft = draft;
    this.hardware = hardware;
    this.script = script;
    givenTypes = hardware.map(Hardware::typeNames).orElse(List.of());
  }

  /** Returns the model's type for each type of the source that it has. */
  Map<String, String> write(Times times) {
    hardware.ifPresent(given -> script.comment("The hardware is from " + given.origin().brief()));
    Map<String, String> types =
        givenTypes.isEmpty() ? writeDefaultTypes() : writeTypes(hardware.orElseThrow());
    script.line("");
    List<Subsystem> subsystems =
        hardware.map(given -> given.problem().subsystems()).orElse(List.of());
    subsystems.forEach(this::writeSubsystem);
    if (subsystems.isEmpty()) {
      writeDefaultSubsystems();
    }
    script.line("");
    writeBus(times);
    return types;
  }

  private Map<String, String> writeDefaultTypes() {
    Notes notes = new Notes();
    notes.assume(draft.origin(), "Every ECU costs 1 and has unlimited memory" + CURE);
    script.comment(notes);
    Map<String, String> types = new HashMap<>();
    (draft.types().isEmpty() ? Map.of("Ecu", new Notes()) : draft.types())
        .forEach(
            (name, onType) -> {
              script.comment(onType);
              script.declare("ecuType " + Names.quote(name), List.of("cost 1"));
              types.put(name, name);
            });
    return types;
  }

  private Map<String, String> writeTypes(Hardware given) {
    Map<String, String> types = match(given);
    warnOfUnusedMemory(given);
    boolean runsAnywhere = draft.tasks().stream().anyMatch(task -> task.commonWcet().isPresent());
    for (EcuType type : given.problem().ecuTypes()) {
      types.keySet().stream()
          .filter(name -> types.get(name).equals(type.name()))
          .forEach(name -> script.comment(draft.types().get(name)));
      if (!runsAnywhere && !types.containsValue(type.name())) {
        Notes notes = new Notes();
        notes.warn(
            given.origin(),
            "The source has no WCETs for the ECU type "
                + Wording.quote(type.name())
                + ", so it can run no task");
        script.comment(notes);
      }
      List<String> entries = new ArrayList<>(List.of("cost " + type.cost()));
      if (type.hasMemoryLimit()) {
        entries.add("memory " + MemoryValue.of(type.memory()));
      }
      script.declare("ecuType " + Names.quote(type.name()), entries);
    }
    return types;
  }

  private void warnOfUnusedMemory(Hardware given) {
    Notes notes = new Notes();
    if (given.problem().ecuTypes().stream().anyMatch(EcuType::hasMemoryLimit)
        && draft.tasks().stream().allMatch(task -> task.memory().isEmpty())) {
      notes.warn(
          given.origin(),
          "The ECU types have limited memory, but no task's memory is imported; add it with 'memory'");
    }
    script.comment(notes);
  }

  /** By name; the letter case matters only where it tells two types apart. */
  private Map<String, String> match(Hardware given) {
    Map<String, String> types = new LinkedHashMap<>();
    Notes notes = new Notes();
    for (String name : draft.types().keySet()) {
      List<String> alike = givenTypes.stream().filter(name::equalsIgnoreCase).toList();
      if (alike.contains(name)) {
        types.put(name, name);
      } else if (alike.size() == 1
          && draft.types().keySet().stream().filter(name::equalsIgnoreCase).count() == 1) {
        types.put(name, alike.get(0));
      } else {
        notes.warn(
            given.origin(),
            "The hardware has no ECU type "
                + Wording.quote(name)
                + ", so the WCETs on it are left out");
      }
    }
    if (types.isEmpty() && !draft.types().isEmpty()) {
      throw new ImportException(
          given.origin(),
          "The source has WCETs for "
              + Wording.list(draft.types().keySet())
              + ", but this file's ECU types are "
              + Wording.list(givenTypes)
              + "; give them the same names");
    }
    script.comment(notes);
    return types;
  }

  private void writeSubsystem(Subsystem subsystem) {
    List<String> entries = new ArrayList<>(List.of("maxEcus " + subsystem.maxEcus()));
    for (Subsystem.ExistingEcu ecu : subsystem.existingEcus()) {
      String types = ecu.types().stream().map(this::givenType).collect(Collectors.joining(", "));
      entries.add("ecu " + Names.quote(ecu.name()) + (types.isEmpty() ? "" : " : " + types));
    }
    for (Subsystem.TypeCount count : subsystem.counts()) {
      entries.add("count " + givenType(count.type()) + " " + count.least() + ".." + count.most());
    }
    String head = "subsystem " + Names.quote(subsystem.name());
    if (entries.size() == 1) {
      script.declare(head, entries);
    } else {
      script.declareInLines(head, entries);
    }
  }

  private String givenType(int index) {
    return Names.quote(givenTypes.get(index));
  }

  private void writeDefaultSubsystems() {
    Set<String> names = draft.subsystems().isEmpty() ? Set.of("Main") : draft.subsystems();
    int room = Math.min(draft.tasks().size(), Limits.MAX_ECUS / names.size());
    Notes notes = new Notes();
    notes.assume(
        draft.origin(),
        (names.size() == 1 ? "There is one subsystem" : "Each ECU of the source is a subsystem")
            + ", with room for "
            + Wording.count(room, "ECU")
            + ", between which messages are free"
            + CURE);
    script.comment(notes);
    names.forEach(
        name -> script.declare("subsystem " + Names.quote(name), List.of("maxEcus " + room)));
  }

  private void writeBus(Times times) {
    Bus bus = hardware.map(given -> given.problem().bus()).orElse(new Bus.None());
    Notes notes = new Notes();
    if (bus instanceof Bus.Can can) {
      script.line("bus can " + Names.quote(can.name()));
    } else if (bus instanceof Bus.TokenRing ring) {
      script.line("bus tokenRing " + Names.quote(ring.name()));
    } else if (bus instanceof Bus.Tdma tdma) {
      Hardware given = hardware.orElseThrow();
      String length =
          times.up(given.slotLength().orElseThrow(), "slot length", given.origin(), notes);
      script.comment(notes);
      script.declare(
          "bus tdma " + Names.quote(tdma.name()),
          List.of("slots " + tdma.slots(), "slotLength " + length));
    } else if (!draft.messages().isEmpty()) {
      notes.assume(draft.origin(), "The bus is CAN" + CURE);
      script.comment(notes);
      script.line("bus can Bus");
    }
  }
}
