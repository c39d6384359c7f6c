package org.allot.exchange.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.allot.exchange.draft.DraftCore;
import org.allot.exchange.draft.DraftSystem;
import org.allot.exchange.draft.DraftTask;
import org.allot.exchange.draft.DraftType;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.draft.Phrases;
import org.allot.timing.problem.Limits;

/** Turns the places that all rows give their tasks into cores, types and schedulers. */
final class TaskPlaces {
  private static final String ANY_TYPE = "Ecu";

  /**
   * What a row says.
   *
   * @param scheduler as written
   */
  record Place(
      Optional<String> ecu,
      Optional<String> core,
      Optional<String> type,
      Optional<String> scheduler,
      Optional<BigDecimal> urgency) {
    /** Empty if the row does not place its task. */
    String name() {
      return Stream.of(ecu, core).flatMap(Optional::stream).collect(Collectors.joining("_"));
    }
  }

  private final TableContext context;
  private final DraftSystem draft;
  private final Map<DraftTask, Place> places = new LinkedHashMap<>();
  private final Map<String, String> types = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Set<String> listedCores = new LinkedHashSet<>();
  private final Map<String, String> schedulers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  TaskPlaces(TableContext context) {
    this.context = context;
    draft = context.draft();
  }

  /** From a table of hardware, for a core or an ECU. */
  void setType(String resource, String type) {
    types.put(resource, type);
  }

  /** From a table of hardware, for a core, an ECU or a type. */
  void setScheduler(String resource, String scheduler) {
    schedulers.put(resource, scheduler);
  }

  /** From a table of hardware. It is there to be used, whether or not a task names it. */
  void addCore(String name) {
    listedCores.add(name);
  }

  Optional<String> statedType(Place place) {
    return place.type().or(() -> lookUp(types, place));
  }

  void add(DraftTask task, Place place) {
    places.put(task, place);
  }

  /** Takes whether tasks communicate. Messages are free within a subsystem, so not between ECUs. */
  void apply(boolean hasMessages) {
    boolean isOnlyMapping = draft.cores().isEmpty();
    Map<String, List<DraftTask>> byCore = new LinkedHashMap<>();
    Map<String, String> spellings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    places.forEach(
        (task, place) ->
            byCore
                .computeIfAbsent(
                    spellings.computeIfAbsent(place.name(), name -> name), key -> new ArrayList<>())
                .add(task));
    boolean isAllEdf =
        !places.isEmpty()
            && places.size() == draft.tasks().size()
            && places.keySet().stream().allMatch(task -> scheduling(task).isEdf());
    if (isAllEdf) {
      typeNames().forEach(name -> draft.addType(name, draft.origin()).setEdf());
    }
    List<String> candidates = typeNames();
    Map<String, Optional<String>> coreTypes = new HashMap<>();
    byCore.forEach((name, tasks) -> coreTypes.put(name, typeOf(name, tasks, candidates)));
    byCore.forEach(
        (name, tasks) -> {
          Optional<String> type = coreTypes.getOrDefault(name, Optional.empty());
          boolean isEdf =
              isAllEdf
                  || !name.isEmpty()
                      && type.isPresent()
                      && tasks.stream().allMatch(task -> scheduling(task).isEdf());
          tasks.forEach(task -> schedule(task, isEdf));
          coreTypes.put(name, isEdf ? type.map(this::underEdf) : type);
        });
    byCore.forEach(
        (name, tasks) -> {
          Optional<String> type =
              coreTypes.getOrDefault(name, Optional.empty()).filter(draft.types()::containsKey);
          if (!name.isEmpty()) {
            Place first = placeOf(tasks.get(0));
            Optional<String> subsystem =
                first.ecu().filter(ecu -> hasMessages || first.core().isPresent());
            place(tasks, new DraftCore(name, subsystem, type));
          } else if (byCore.size() == 1) {
            placeOnOneCore(tasks, type);
          }
        });
    places.forEach(
        (task, place) -> place.type().ifPresent(name -> context.addType(name, task.origin())));
    if (isOnlyMapping && draft.isRoomStated()) {
      addIdleCores(spellings.keySet());
      offerOtherTypes();
    }
  }

  /** Only where there is no doubt about their subsystem. */
  private void addIdleCores(Set<String> busy) {
    if (draft.subsystems().isEmpty()) {
      for (String name : listedCores) {
        if (!busy.contains(name)) {
          Optional<String> type = Optional.ofNullable(types.get(name));
          boolean isEdf = Scheduling.of(schedulers.getOrDefault(name, "")).isEdf();
          draft.add(
              new DraftCore(name, Optional.empty(), isEdf ? type.map(this::underEdf) : type),
              draft.origin());
        }
      }
    }
  }

  /** A type that no core has is on offer, so the cores do not limit its count. */
  private void offerOtherTypes() {
    Set<String> present =
        draft.cores().stream().flatMap(core -> core.type().stream()).collect(Collectors.toSet());
    for (DraftType type : draft.types().values()) {
      if (!present.contains(type.name()) && type.most().isEmpty()) {
        type.setMost(Limits.MAX_ECUS);
      }
    }
  }

  /**
   * Priorities without a mapping describe one processor, which says nothing about room for more.
   */
  private void placeOnOneCore(List<DraftTask> tasks, Optional<String> type) {
    if (draft.cores().isEmpty()
        && tasks.stream().anyMatch(task -> placeOf(task).urgency().isPresent())) {
      context
          .notes()
          .warn(
              tasks.get(0).origin(),
              "There are priorities but no cores, so Source has all tasks on one");
      draft.leaveRoomOpen();
      place(tasks, new DraftCore("Core", Optional.empty(), type));
    }
  }

  private void place(List<DraftTask> tasks, DraftCore core) {
    draft.add(core, tasks.get(0).origin());
    tasks.forEach(task -> task.place(core, placeOf(task).urgency()));
  }

  /** The stated one, else the namesake, else the only one that can run all its tasks. */
  private Optional<String> typeOf(String core, List<DraftTask> tasks, List<String> candidates) {
    List<String> stated =
        tasks.stream()
            .flatMap(task -> statedType(placeOf(task)).stream())
            .distinct()
            .map(name -> context.addType(name, draft.origin()).name())
            .distinct()
            .toList();
    if (stated.size() > 1 && !core.isEmpty()) {
      throw new ImportException(
          tasks.get(0).origin(),
          "The tasks on "
              + Phrases.quote(core)
              + " give it several types: "
              + Phrases.list(stated));
    }
    List<String> able =
        candidates.stream()
            .filter(
                type ->
                    tasks.stream()
                        .allMatch(
                            task ->
                                task.commonWcet().isPresent() || task.wcets().containsKey(type)))
            .toList();
    return only(stated).or(() -> context.typeNamed(core)).or(() -> only(able));
  }

  /** The type itself, or a twin of it where others of its cores have fixed priorities. */
  private String underEdf(String name) {
    DraftType plain = draft.addType(name, draft.origin());
    String twinName = name + "_EDF";
    if (plain.hasEdf() || draft.types().containsKey(twinName)) {
      return plain.hasEdf() ? name : twinName;
    }
    DraftType twin = draft.addType(twinName, plain.origin());
    twin.setFamily(name);
    twin.setEdf();
    plain.cost().ifPresent(twin::setCost);
    plain.memory().ifPresent(twin::setMemory);
    plain.speed().ifPresent(twin::setSpeed);
    twin.setCores(plain.cores());
    twin.limitLoad(plain.maxLoad());
    draft
        .tasks()
        .forEach(
            task ->
                Optional.ofNullable(task.wcets().get(name))
                    .ifPresent(time -> task.wcets().put(twinName, time)));
    return twinName;
  }

  private void schedule(DraftTask task, boolean isCoreEdf) {
    Scheduling scheduling = scheduling(task);
    if (scheduling.isNonPreemptive()) {
      task.setNonPreemptive();
    }
    if (scheduling == Scheduling.OTHER || scheduling.isEdf() && !isCoreEdf) {
      task.caveat(
          task.origin(),
          "has the scheduler "
              + Phrases.quote(scheduler(task))
              + ", but is analysed with fixed priorities");
    }
  }

  private Scheduling scheduling(DraftTask task) {
    return Scheduling.of(scheduler(task));
  }

  private String scheduler(DraftTask task) {
    Place place = placeOf(task);
    return place
        .scheduler()
        .or(() -> lookUp(schedulers, place))
        .or(() -> statedType(place).map(schedulers::get))
        .orElse("");
  }

  private List<String> typeNames() {
    return context.typeNames().isEmpty() ? List.of(ANY_TYPE) : context.typeNames();
  }

  private Place placeOf(DraftTask task) {
    return Optional.ofNullable(places.get(task)).orElseThrow();
  }

  private static Optional<String> lookUp(Map<String, String> byResource, Place place) {
    return Stream.of(Optional.of(place.name()), place.core(), place.ecu())
        .flatMap(Optional::stream)
        .flatMap(name -> Stream.ofNullable(byResource.get(name)))
        .findFirst();
  }

  private static Optional<String> only(List<String> names) {
    return names.stream().filter(name -> names.size() == 1).findFirst();
  }
}
