package org.allot.exchange.amalthea;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.allot.exchange.amalthea.xmi.Quantities;
import org.allot.exchange.amalthea.xmi.XmiElement;
import org.allot.exchange.amalthea.xmi.XmiModel;
import org.allot.exchange.draft.Notes;
import org.allot.exchange.options.ImportOption;
import org.allot.exchange.options.ImportOptions;

/** The processing units of a model that have a clock, and the ECUs that they belong to. */
final class ProcessingUnits {
  private final XmiModel model;
  private final Notes notes;
  private final Map<XmiElement, ProcessingUnit> units = new LinkedHashMap<>();
  private final Map<XmiElement, String> ecus = new HashMap<>();
  private final Set<List<Object>> names = new HashSet<>();
  private final List<XmiElement> definitions;
  private final Optional<BigDecimal> givenClock;

  ProcessingUnits(XmiModel model, ImportOptions options, Notes notes) {
    this.model = model;
    this.notes = notes;
    definitions =
        model.all("hwModel", "definitions", "coreTypes").stream()
            .filter(definition -> definition.is("ProcessingUnitDefinition"))
            .toList();
    Optional<BigDecimal> forced = options.get(ImportOption.FORCE_CLOCK);
    givenClock = forced.or(() -> options.get(ImportOption.CLOCK));
    for (XmiElement element : model.everything("hwModel")) {
      if (element.is("ProcessingUnit") && element.get("href").isEmpty()) {
        add(element, forced.or(() -> clockOf(element)).or(() -> givenClock));
      }
    }
  }

  Collection<ProcessingUnit> all() {
    return Collections.unmodifiableCollection(units.values());
  }

  /** Those among the elements. */
  List<ProcessingUnit> among(Collection<XmiElement> elements) {
    return elements.stream().filter(units::containsKey).map(units::get).distinct().toList();
  }

  List<XmiElement> definitions() {
    return definitions;
  }

  /** The user's, for a definition that has no unit. */
  Optional<BigDecimal> givenClock() {
    return givenClock;
  }

  /** The name of the ECU that contains an element, if it has a processing unit. */
  Optional<String> ecuOf(XmiElement element) {
    return enclosingEcu(element).map(ecus::get);
  }

  /** The cores of an Amalthea ECU share memory, as the ECUs of a subsystem do. */
  static Optional<XmiElement> enclosingEcu(XmiElement element) {
    return element
        .parent()
        .flatMap(
            outer ->
                outer.has("structureType", "ECU") || outer.tag().equals("ecus")
                    ? Optional.of(outer)
                    : enclosingEcu(outer));
  }

  /** Of any module, as the source states it. */
  Optional<BigDecimal> clockOf(XmiElement module) {
    return model
        .target(module, "frequencyDomain")
        .flatMap(domain -> domain.child("defaultValue"))
        .map(Quantities::hertz)
        .or(() -> module.child("prescaler").flatMap(this::prescaled))
        .or(() -> quartzOf(module))
        .filter(hertz -> hertz.signum() > 0);
  }

  private Optional<BigDecimal> prescaled(XmiElement prescaler) {
    BigDecimal ratio = Quantities.amount(prescaler, "clockRatio", 0);
    Optional<BigDecimal> quartz = quartzOf(prescaler);
    if (ratio.signum() > 0) {
      return quartz.map(ratio::multiply);
    }
    if (quartz.isPresent()) {
      notes.warn(
          prescaler.origin(),
          prescaler.parent().orElseThrow()
              + " has no clock ratio and is taken to run at its quartz");
    }
    return quartz;
  }

  /** At first its frequency had no unit. */
  private Optional<BigDecimal> quartzOf(XmiElement user) {
    return model
        .target(user, "quartz")
        .flatMap(
            quartz ->
                quartz
                    .child("frequency")
                    .map(
                        frequency ->
                            frequency.get("unit").isEmpty()
                                ? Quantities.amount(frequency, "value", 0)
                                : Quantities.hertz(frequency))
                    .or(() -> Quantities.number(quartz, "frequency")));
  }

  private void add(XmiElement element, Optional<BigDecimal> clock) {
    Optional<XmiElement> definition =
        model.target(element, "definition").or(() -> model.target(element, "coreType"));
    if (clock.isEmpty() || definition.isEmpty() && !definitions.isEmpty()) {
      String lacking = clock.isPresent() ? "definition" : "clock frequency";
      notes.warn(element.origin(), element + " has no " + lacking + " and is left out");
      return;
    }
    Optional<String> ecu =
        enclosingEcu(element)
            .map(outer -> ecus.computeIfAbsent(outer, key -> unique(model, key.name())));
    units.put(
        element,
        new ProcessingUnit(element, unique(ecu, element.name()), ecu, definition, clock.get()));
  }

  private String unique(Object scope, String wanted) {
    String name = wanted;
    for (int number = 2; !names.add(List.of(scope, name)); number++) {
      name = wanted + "_" + number;
    }
    return name;
  }
}
