package org.allot.exchange.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.allot.exchange.draft.DraftSystem;
import org.allot.exchange.draft.DraftTask;
import org.allot.exchange.draft.DraftType;
import org.allot.exchange.draft.Notes;
import org.allot.exchange.draft.Origin;
import org.allot.exchange.options.ImportOptions;

/** What the tables of one import share while they are read. */
final class TableContext {
  private final ImportOptions options;
  private final DraftSystem draft;
  private final List<String> givenTypes;
  private final GivenParts given;
  private final Faults faults = new Faults();
  private final Map<String, BigDecimal> clocks = new LinkedHashMap<>();
  private final Set<DraftTask> sporadic = new HashSet<>();
  private boolean hasCycles;

  TableContext(ImportOptions options, DraftSystem draft, GivenParts given) {
    this.options = options;
    this.draft = draft;
    this.given = given;
    givenTypes = given.types();
  }

  ImportOptions options() {
    return options;
  }

  DraftSystem draft() {
    return draft;
  }

  GivenParts given() {
    return given;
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

  /** By the name of the ECU type, for those that state one. The user's hardware wins. */
  Map<String, BigDecimal> speeds() {
    Map<String, BigDecimal> speeds = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    speeds.putAll(given.speeds());
    if (givenTypes.isEmpty()) {
      draft
          .types()
          .forEach((name, type) -> type.speed().ifPresent(speed -> speeds.put(name, speed)));
    }
    return speeds;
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
