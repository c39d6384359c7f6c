package org.allot.exchange.amalthea;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.allot.exchange.amalthea.xmi.XmiElement;
import org.allot.exchange.draft.DraftCore;
import org.allot.exchange.draft.DraftSystem;
import org.allot.exchange.draft.DraftType;
import org.allot.exchange.draft.Origin;
import org.allot.exchange.draft.Phrases;
import org.allot.timing.problem.Limits;

/**
 * Makes a core of each processing unit, and an ECU type of those that are alike: in definition,
 * clock, scheduler and load limit, and in the tasks that may use them.
 */
final class HardwareReader {
  private static final String NAMELESS = "Ecu";

  private record Kind(
      Optional<XmiElement> definition,
      BigDecimal hertz,
      boolean edf,
      int maxLoad,
      List<OsProcess> barred) {}

  private final DraftSystem draft;
  private final ProcessingUnits units;
  private final Map<Kind, List<ProcessingUnit>> kinds = new LinkedHashMap<>();
  private final Map<ProcessingUnit, DraftCore> cores = new LinkedHashMap<>();
  private final List<UnitKind> processors = new ArrayList<>();

  HardwareReader(
      DraftSystem draft,
      ProcessingUnits units,
      ProcessMapping mapping,
      Requirements requirements,
      Map<OsProcess, Set<ProcessingUnit>> forbidden) {
    this.draft = draft;
    this.units = units;
    for (ProcessingUnit unit : units.all()) {
      Kind kind =
          new Kind(
              unit.definition(),
              unit.hertz().stripTrailingZeros(),
              mapping.hasEdf(unit),
              requirements.maxLoadOf(unit),
              forbidden.keySet().stream().filter(it -> forbidden.get(it).contains(unit)).toList());
      kinds.computeIfAbsent(kind, key -> new ArrayList<>()).add(unit);
    }
    Set<String> names = new HashSet<>();
    for (XmiElement definition : units.definitions()) {
      if (!names.add(definition.name())) {
        throw definition.error(definition + " is defined twice");
      }
      addVariants(Optional.of(definition));
    }
    if (units.definitions().isEmpty()) {
      addVariants(Optional.empty());
    }
    Map<ProcessingUnit, Optional<String>> types = new HashMap<>();
    processors.forEach(kind -> kind.units().forEach(unit -> types.put(unit, kind.type())));
    for (ProcessingUnit unit : units.all()) {
      DraftCore core =
          new DraftCore(unit.name(), unit.ecu(), types.getOrDefault(unit, Optional.empty()));
      cores.put(unit, draft.add(core, unit.element().origin()));
    }
  }

  /** Those for which times can be computed. */
  List<UnitKind> processors() {
    return processors;
  }

  Map<ProcessingUnit, DraftCore> cores() {
    return cores;
  }

  private void addVariants(Optional<XmiElement> definition) {
    List<Kind> variants =
        kinds.keySet().stream().filter(kind -> kind.definition().equals(definition)).toList();
    if (variants.isEmpty() && units.givenClock().isPresent()) {
      variants =
          List.of(
              new Kind(definition, units.givenClock().get(), false, Limits.FULL_LOAD, List.of()));
    } else if (variants.isEmpty() && definition.isPresent()) {
      draft
          .notes()
          .warn(
              definition.get().origin(),
              definition.get()
                  + " is left out: no processing unit gives it a clock frequency; --clock does");
    }
    boolean differInClock =
        variants.stream().map(Kind::hertz).distinct().count() == variants.size();
    for (Kind kind : variants) {
      List<ProcessingUnit> members = kinds.getOrDefault(kind, List.of());
      String suffix =
          variants.size() == 1
              ? ""
              : "_"
                  + (differInClock
                      ? megahertz(kind).replace('.', '_') + "MHz"
                      : members.get(0).name());
      boolean isAnyType =
          definition.isEmpty()
              && variants.size() == 1
              && !kind.edf()
              && kind.maxLoad() == Limits.FULL_LOAD
              && kind.barred().isEmpty();
      Optional<DraftType> type = isAnyType ? Optional.empty() : Optional.of(declare(kind, suffix));
      type.map(DraftType::notes)
          .orElse(draft.notes())
          .remark(draft.origin(), "Ticks are counted at " + megahertz(kind) + " MHz");
      processors.add(new UnitKind(type.map(DraftType::name), definition, kind.hertz(), members));
    }
  }

  private DraftType declare(Kind kind, String suffix) {
    String family = kind.definition().map(XmiElement::name).orElse(NAMELESS);
    Origin origin = kind.definition().map(XmiElement::origin).orElse(draft.origin());
    String name = family + suffix;
    for (int number = 2; draft.types().containsKey(name); number++) {
      name = family + suffix + "_" + number;
    }
    DraftType type = draft.addType(name, origin);
    type.setFamily(family);
    type.limitLoad(kind.maxLoad());
    if (kind.edf()) {
      type.setEdf();
    }
    kind.definition()
        .filter(it -> it.has("puType", "GPU") || it.has("puType", "Accelerator"))
        .ifPresent(it -> type.notes().caveat(origin, it + " is no CPU, but is analysed like one"));
    return type;
  }

  private static String megahertz(Kind kind) {
    return Phrases.number(kind.hertz().movePointLeft(6));
  }
}
