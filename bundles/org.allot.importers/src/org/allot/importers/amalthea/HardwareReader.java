package org.allot.importers.amalthea;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.allot.importers.draft.Draft;
import org.allot.importers.draft.Notes;
import org.allot.importers.draft.Wording;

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

  /** Returns the definitions for which times can be computed. */
  List<Processor> read() {
    Map<Element, TreeSet<BigDecimal>> clocks = new HashMap<>();
    for (Element unit : units) {
      Optional<Element> definition = model.target(unit, "definition");
      Optional<BigDecimal> clock = clock(unit);
      if (definition.isPresent() && clock.isPresent()) {
        clocks.computeIfAbsent(definition.get(), key -> new TreeSet<>()).add(clock.get());
      } else {
        draft
            .notes()
            .warn(
                unit.origin(),
                unit
                    + " has no "
                    + (definition.isEmpty() ? "definition" : "clock frequency")
                    + " and is left out");
      }
    }
    List<Processor> processors = new ArrayList<>();
    for (Element definition : model.all("hwModel", "definitions")) {
      if (clocks.containsKey(definition)) {
        processors.add(addType(definition, clocks.get(definition)));
      } else if (definition.is("ProcessingUnitDefinition")) {
        draft
            .notes()
            .warn(
                definition.origin(),
                definition + " is left out: no processing unit gives it a clock frequency");
      }
    }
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

  private Processor addType(Element definition, TreeSet<BigDecimal> clocks) {
    Processor processor = new Processor(definition, clocks.first());
    if (draft.types().containsKey(processor.name())) {
      throw definition.error(definition + " is defined twice");
    }
    Notes notes = draft.addType(processor.name(), definition.origin());
    notes.remark(definition.origin(), "Ticks are counted at " + megahertz(clocks.first()));
    if (clocks.size() > 1) {
      notes.warn(
          definition.origin(),
          definition
              + " runs at "
              + megahertz(clocks.first())
              + " to "
              + megahertz(clocks.last())
              + "; the WCETs are for the slowest clock");
    }
    if (definition.has("puType", "GPU") || definition.has("puType", "Accelerator")) {
      notes.warn(
          definition.origin(),
          definition + " is no CPU, but is analysed like one, with preemptive fixed priorities");
    }
    return processor;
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
        .ifPresent(draft::setBitRate);
  }
}
