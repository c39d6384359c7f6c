package org.allot.exchange.output;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.allot.dsl.text.Names;
import org.allot.exchange.draft.DraftCore;
import org.allot.exchange.draft.DraftSystem;
import org.allot.exchange.draft.DraftTask;
import org.allot.exchange.draft.DraftType;
import org.allot.exchange.draft.Notes;
import org.allot.exchange.draft.Phrases;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Resolution;
import org.allot.timing.problem.Routes;
import org.allot.timing.problem.Subsystem;

/** Writes the source's own mapping and priorities as an allocation. */
final class SourceAllocation {
  /** An ECU with the cores of the source that it stands for. */
  private record InstalledEcu(String name, int subsystem, DraftType type, List<DraftCore> cores) {}

  private final DraftSystem draft;
  private final EcuPlan platform;
  private final BusPlan network;
  private final Notes notes = new Notes();
  private final Map<DraftCore, List<DraftTask>> tasks = new HashMap<>();
  private final List<InstalledEcu> installedEcus = new ArrayList<>();
  private final Namespace places = new Namespace();

  SourceAllocation(DraftSystem draft, EcuPlan platform, BusPlan network) {
    this.draft = draft;
    this.platform = platform;
    this.network = network;
    for (DraftTask task : draft.tasks()) {
      task.placement()
          .ifPresent(it -> tasks.computeIfAbsent(it.core(), key -> new ArrayList<>()).add(task));
    }
  }

  /** Takes the names of the tasks and the buses as they are spelt. Returns whether it wrote. */
  boolean write(
      Map<DraftTask, String> names,
      List<MessagePlan.Part> messages,
      List<String> buses,
      DspText script) {
    if (tasks.isEmpty()) {
      return false;
    }
    List<String> homeless = install();
    if (!homeless.isEmpty()) {
      notes.warn(
          draft.origin(),
          "The source's mapping is not imported, since the type or the subsystem of "
              + Phrases.list(homeless)
              + " is open; give the hardware existing ECUs of these names, with one type each");
      script.comment(notes);
      return false;
    }
    Set<DraftTask> chained = new HashSet<>();
    draft.chains().forEach(chain -> chained.addAll(chain.tasks()));
    List<String> entries = new ArrayList<>();
    installedEcus.forEach(installed -> entries.add(spell(installed, names, chained)));
    entries.addAll(sends(messages, buses));
    script.comment("The source's own mapping, highest priority first");
    script.comment(notes);
    script.declareInLines("allocation " + ModelWriter.SOURCE, entries);
    return true;
  }

  /** Returns the busy cores for which the hardware has no certain place. */
  private List<String> install() {
    Map<String, InstalledEcu> existing = new LinkedHashMap<>();
    List<String> subsystems = platform.subsystemNames();
    subsystems.forEach(places::claim);
    for (int index = 0; index < subsystems.size(); index++) {
      for (Subsystem.ExistingEcu ecu : platform.subsystems().get(index).existingEcus()) {
        String name = places.claim(ecu.name());
        Optional<DraftType> type = typeOf(ecu);
        if (type.isPresent()) {
          existing.put(ecu.name(), new InstalledEcu(name, index, type.get(), new ArrayList<>()));
        }
      }
    }
    installedEcus.addAll(existing.values());
    List<DraftCore> others = new ArrayList<>();
    for (DraftCore core : draft.cores()) {
      if (tasks.containsKey(core) && existing.containsKey(core.name())) {
        existing.get(core.name()).cores().add(core);
      } else if (tasks.containsKey(core)) {
        others.add(core);
      }
    }
    List<String> homeless = new ArrayList<>();
    for (DraftCore core : others) {
      int subsystem = subsystems.size() == 1 ? 0 : subsystems.indexOf(core.subsystemName());
      Optional<DraftType> type = platform.typeOf(core);
      if (subsystem < 0 || type.isEmpty()) {
        homeless.add(core.name());
      } else {
        ecuFor(core, subsystem, type.get()).cores().add(core);
      }
    }
    return homeless;
  }

  /** That of the source's core of the same name, if the ECU may have it, else its only one. */
  private Optional<DraftType> typeOf(Subsystem.ExistingEcu ecu) {
    List<DraftType> allowed = ecu.types().stream().map(platform.types()::get).toList();
    return allowed.size() == 1
        ? Optional.of(allowed.get(0))
        : draft.cores().stream()
            .filter(core -> core.name().equals(ecu.name()))
            .flatMap(core -> platform.typeOf(core).stream())
            .filter(allowed::contains)
            .findFirst();
  }

  /** An ECU that has a core to spare, else a new one. */
  private InstalledEcu ecuFor(DraftCore core, int subsystem, DraftType type) {
    for (InstalledEcu installed : installedEcus) {
      if (installed.subsystem() == subsystem
          && installed.type().equals(type)
          && installed.cores().size() < type.cores()) {
        return installed;
      }
    }
    String home = platform.subsystemNames().get(subsystem);
    String name =
        home.equals(core.name())
            ? home + "1"
            : (places.isTaken(core.name()) ? home + "_" : "") + core.name();
    InstalledEcu installed =
        new InstalledEcu(places.claim(name), subsystem, type, new ArrayList<>());
    installedEcus.add(installed);
    return installed;
  }

  private String spell(
      InstalledEcu installed, Map<DraftTask, String> names, Set<DraftTask> chained) {
    StringBuilder line =
        new StringBuilder("ecu ")
            .append(installed.name())
            .append(" in ")
            .append(Names.quote(platform.subsystems().get(installed.subsystem()).name()))
            .append(" : ")
            .append(Names.quote(installed.type().name()));
    for (DraftCore core : installed.cores()) {
      List<DraftTask> ranked =
          installed.type().hasEdf()
              ? Ranks.byDeadline(tasks.get(core))
              : Ranks.of(core.name(), tasks.get(core), chained, notes);
      line.append(ranked.stream().map(names::get).collect(Collectors.joining(", ", " { ", " }")));
    }
    return installed.cores().isEmpty() ? line + " { }" : line.toString();
  }

  /** No source says which identifier a message has. The slots of TDMA are left open. */
  private List<String> sends(List<MessagePlan.Part> messages, List<String> buses) {
    Map<DraftCore, Integer> homes = new HashMap<>();
    installedEcus.forEach(
        installed -> installed.cores().forEach(core -> homes.put(core, installed.subsystem())));
    Function<DraftTask, Optional<Integer>> home =
        task -> task.placement().map(placement -> homes.get(placement.core()));
    Routes routes = routes();
    List<String> sends = new ArrayList<>();
    boolean areRanked = false;
    for (MessagePlan.Part part : byPeriod(messages)) {
      Set<Integer> taken = new TreeSet<>();
      for (DraftTask receiver : part.data().receivers()) {
        Optional<Integer> from = home.apply(part.data().sender());
        Optional<Integer> to = home.apply(receiver);
        if (from.isPresent() && to.isPresent()) {
          Arrays.stream(routes.between(from.get(), to.get())).forEach(taken::add);
        }
      }
      for (int bus : taken) {
        BusPlan.PlannedBus line = network.lines().get(bus);
        if (!(line.bus() instanceof Bus.Tdma)) {
          areRanked |=
              line.bus() instanceof Bus.Can && !(sends.isEmpty() && line.frames().isEmpty());
          sends.add("send " + part.name() + (buses.size() > 1 ? " on " + buses.get(bus) : ""));
        }
      }
    }
    if (areRanked) {
      notes.caveat(
          draft.origin(),
          "The source gives its messages no identifiers; in Source the shorter period ranks higher,"
              + " above all frames");
    }
    return sends;
  }

  private static List<MessagePlan.Part> byPeriod(List<MessagePlan.Part> messages) {
    return messages.stream()
        .sorted(Comparator.comparing(part -> part.data().sender().period().orElse(BigDecimal.ZERO)))
        .toList();
  }

  private Routes routes() {
    return new Routes(
        new Problem(
            "",
            Resolution.NANOSECONDS,
            0,
            0,
            List.of(),
            platform.subsystems(),
            network.lines().stream().map(BusPlan.PlannedBus::bus).toList(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of()));
  }
}
