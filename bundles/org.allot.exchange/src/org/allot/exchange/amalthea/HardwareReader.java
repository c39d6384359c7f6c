package org.allot.exchange.amalthea;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.allot.exchange.draft.Draft;
import org.allot.exchange.draft.Notes;
import org.allot.exchange.draft.Origin;
import org.allot.exchange.draft.Wording;

/** Takes the ECU types, the subsystems and the bit rate from the hardware model. */
final class HardwareReader {
  private final Model model;
  private final Draft draft;
  private final List<Element> elements;
  private final List<Element> units;

  HardwareReader(Model model, Draft draft) {
    this.model = model;
    this.draft = draft;
    elements = model.everything("hwModel");
    units =
        elements.stream()
            .filter(element -> element.tag().equals("modules") && element.is("ProcessingUnit"))
            .toList();
  }

  /**
   * Returns the processors for which times can be computed. The given clock serves where the model
   * has none.
   */
  List<Processor> read(Optional<BigDecimal> given) {
    List<Element> definitions =
        model.all("hwModel", "definitions").stream()
            .filter(definition -> definition.is("ProcessingUnitDefinition"))
            .toList();
    Map<Optional<Element>, TreeSet<BigDecimal>> clocks = new HashMap<>();
    for (Element unit : units) {
      Optional<Element> definition = model.target(unit, "definition");
      Optional<BigDecimal> clock = clock(unit).or(() -> given);
      if (clock.isPresent() && (definition.isPresent() || definitions.isEmpty())) {
        clocks.computeIfAbsent(definition, key -> new TreeSet<>()).add(clock.get());
      } else {
        draft
            .notes()
            .warn(
                unit.origin(),
                unit
                    + " has no "
                    + (clock.isPresent() ? "definition" : "clock frequency")
                    + " and is left out");
      }
    }
    List<Optional<Element>> kinds =
        definitions.isEmpty()
            ? List.of(Optional.empty())
            : definitions.stream().map(Optional::of).toList();
    List<Processor> processors = new ArrayList<>();
    for (Optional<Element> kind : kinds) {
      given.ifPresent(clock -> clocks.putIfAbsent(kind, new TreeSet<>(List.of(clock))));
      if (clocks.containsKey(kind)) {
        processors.add(addType(kind, clocks.get(kind)));
      } else {
        kind.ifPresent(
            definition ->
                draft
                    .notes()
                    .warn(
                        definition.origin(),
                        definition
                            + " is left out: no processing unit gives it a clock frequency; --clock does"));
      }
    }
    given
        .filter(clock -> clocks.values().stream().noneMatch(all -> all.contains(clock)))
        .ifPresent(
            clock ->
                draft
                    .notes()
                    .warn(
                        draft.origin(),
                        "--clock has no effect: the model gives every processor its clock"));
    readSubsystems();
    readBitRate();
    return processors;
  }

  private Optional<BigDecimal> clock(Element unit) {
    return model
        .target(unit, "frequencyDomain")
        .flatMap(domain -> domain.child("defaultValue"))
        .map(Quantities::hertz)
        .filter(hertz -> hertz.signum() > 0);
  }

  private Processor addType(Optional<Element> definition, TreeSet<BigDecimal> clocks) {
    Notes notes = definition.map(this::declare).orElse(draft.notes());
    Origin origin = definition.map(Element::origin).orElse(draft.origin());
    notes.remark(origin, "Ticks are counted at " + megahertz(clocks.first()));
    if (clocks.size() > 1) {
      notes.warn(
          origin,
          definition.map(Element::toString).orElse("The hardware")
              + " runs at "
              + megahertz(clocks.first())
              + " to "
              + megahertz(clocks.last())
              + "; the WCETs are for the slowest clock");
    }
    return new Processor(definition, clocks.first());
  }

  private Notes declare(Element definition) {
    if (draft.types().containsKey(definition.name())) {
      throw definition.error(definition + " is defined twice");
    }
    Notes notes = draft.addType(definition.name(), definition.origin()).notes();
    if (definition.has("puType", "GPU") || definition.has("puType", "Accelerator")) {
      notes.warn(
          definition.origin(),
          definition + " is no CPU, but is analysed like one, with preemptive fixed priorities");
    }
    return notes;
  }

  private static String megahertz(BigDecimal hertz) {
    return Wording.number(hertz.movePointLeft(6)) + " MHz";
  }

  /** The cores of an Amalthea ECU share memory, as the ECUs of a subsystem do. */
  private void readSubsystems() {
    for (Element unit : units) {
      Optional<Element> structure = unit.parent();
      while (structure.isPresent() && !structure.get().has("structureType", "ECU")) {
        structure = structure.get().parent();
      }
      structure.ifPresent(ecu -> draft.addSubsystem(ecu.name(), ecu.origin()));
    }
  }

  /** Of the slowest CAN bus. */
  private void readBitRate() {
    elements.stream()
        .filter(element -> element.tag().equals("modules") && element.is("ConnectionHandler"))
        .filter(
            handler ->
                handler.children("ports").stream()
                    .anyMatch(port -> port.has("portInterface", "CAN")))
        .flatMap(handler -> model.target(handler, "definition").stream())
        .flatMap(definition -> definition.child("dataRate").flatMap(Quantities::bits).stream())
        .min(BigDecimal::compareTo)
        .ifPresent(rate -> draft.addBus("Bus", draft.origin()).setBitRate(rate));
  }
}
