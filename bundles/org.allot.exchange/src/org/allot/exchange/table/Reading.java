package org.allot.exchange.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.allot.exchange.draft.Draft;
import org.allot.exchange.draft.DraftTask;
import org.allot.exchange.draft.DraftType;
import org.allot.exchange.draft.Notes;
import org.allot.exchange.draft.Origin;
import org.allot.exchange.options.ImportOptions;

/** What the tables of one import share while they are read. */
final class Reading {
  private final ImportOptions options;
  private final Draft draft;
  private final List<String> givenTypes;
  private final Faults faults = new Faults();
  private final Map<String, BigDecimal> clocks = new LinkedHashMap<>();
  private final Set<DraftTask> sporadic = new HashSet<>();
  private boolean hasCycles;

  /** Takes the names of the ECU types of the user's hardware. */
  Reading(ImportOptions options, Draft draft, List<String> givenTypes) {
    this.options = options;
    this.draft = draft;
    this.givenTypes = givenTypes;
  }

  ImportOptions options() {
    return options;
  }

  Draft draft() {
    return draft;
  }

  Notes notes() {
    return draft.notes();
  }

  Faults faults() {
    return faults;
  }

  /** The sources' own, then the hardware's others. */
  List<String> typeNames() {
    List<String> names = new ArrayList<>(draft.types().keySet());
    givenTypes.stream()
        .filter(name -> names.stream().noneMatch(name::equalsIgnoreCase))
        .toList()
        .forEach(names::add);
    return names;
  }

  /** The known type that is spelt so, in whatever letter case. */
  Optional<String> typeNamed(String name) {
    return draft.types().containsKey(name)
            || givenTypes.contains(name)
                && givenTypes.stream().filter(name::equalsIgnoreCase).count() > 1
        ? Optional.of(name)
        : typeNames().stream().filter(name::equalsIgnoreCase).findFirst();
  }

  DraftType addType(String name, Origin origin) {
    return draft.addType(typeNamed(name).orElse(name), origin);
  }

  /** In hertz, by the name of the ECU type. */
  Map<String, BigDecimal> clocks() {
    return clocks;
  }

  /** The tasks whose period is only their least distance. */
  Set<DraftTask> sporadic() {
    return sporadic;
  }

  /** Whether some cell has needed a clock. */
  boolean hasCycles() {
    return hasCycles;
  }

  void noteCycles() {
    hasCycles = true;
  }
}
