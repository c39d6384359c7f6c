package org.allot.exchange.draft;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.allot.timing.problem.Limits;

/** Everything that the sources say. */
public final class DraftSystem {
  private static final int MAX_CHAINS = 100_000;

  private final Origin origin;
  private final Notes notes = new Notes();
  private final Map<String, DraftType> types = new LinkedHashMap<>();
  private final Set<String> subsystems = new LinkedHashSet<>();
  private final Map<String, DraftTask> tasks = new LinkedHashMap<>();
  private final List<DraftMessage> messages = new ArrayList<>();
  private final List<DraftChain> chains = new ArrayList<>();
  private final Set<DraftCore> cores = new LinkedHashSet<>();
  private final List<DraftBus> buses = new ArrayList<>();
  private final Set<DraftGroup> groups = new LinkedHashSet<>();
  private int frames;
  private boolean isRoomOpen;

  /** Takes the origin of what concerns the whole model. */
  public DraftSystem(Origin origin) {
    this.origin = origin;
  }

  public Origin origin() {
    return origin;
  }

  /** On the model as a whole. */
  public Notes notes() {
    return notes;
  }

  /** By name. */
  public Map<String, DraftType> types() {
    return Collections.unmodifiableMap(types);
  }

  /** Returns the type, which may be known already. */
  public DraftType addType(String name, Origin where) {
    DraftType type = types.computeIfAbsent(name, key -> new DraftType(name, where));
    requireAtMost(Limits.MAX_ECU_TYPES, types.size(), "ECU types", where);
    return type;
  }

  public Set<String> subsystems() {
    return Collections.unmodifiableSet(subsystems);
  }

  public void addSubsystem(String name, Origin where) {
    subsystems.add(name);
    requireAtMost(Limits.MAX_SUBSYSTEMS, subsystems.size(), "subsystems", where);
  }

  public Collection<DraftTask> tasks() {
    return Collections.unmodifiableCollection(tasks.values());
  }

  public Optional<DraftTask> task(String name) {
    return Optional.ofNullable(tasks.get(name));
  }

  public DraftTask addTask(String name, Origin where) {
    task(name)
        .ifPresent(
            first -> {
              throw new ImportException(
                  where,
                  "Task " + Phrases.quote(name) + " is already defined at " + first.origin());
            });
    DraftTask task = new DraftTask(name, where);
    tasks.put(name, task);
    requireAtMost(Limits.MAX_TASKS, tasks.size(), "tasks", where);
    return task;
  }

  public List<DraftMessage> messages() {
    return Collections.unmodifiableList(messages);
  }

  public void add(DraftMessage message) {
    messages.add(message);
    requireAtMost(Limits.MAX_MESSAGES, messages.size(), "messages", message.origin());
  }

  public List<DraftChain> chains() {
    return Collections.unmodifiableList(chains);
  }

  public void add(DraftChain chain) {
    chains.add(chain);
    requireAtMost(MAX_CHAINS, chains.size(), "chains", chain.origin());
  }

  /** The source's cores, idle ones too. The model has room for as many ECUs. */
  public Set<DraftCore> cores() {
    return Collections.unmodifiableSet(cores);
  }

  /** Adds its subsystem too. Returns the core, which may be known already. */
  public DraftCore add(DraftCore core, Origin where) {
    core.subsystem().ifPresent(name -> addSubsystem(name, where));
    cores.add(core);
    requireAtMost(Limits.MAX_ECUS, cores.size(), "cores", where);
    return core;
  }

  /** Whether the cores say how many ECUs there is room for. */
  public boolean isRoomStated() {
    return !cores.isEmpty() && !isRoomOpen;
  }

  /** For a source whose cores are only supposed. */
  public void leaveRoomOpen() {
    isRoomOpen = true;
  }

  public List<DraftBus> buses() {
    return Collections.unmodifiableList(buses);
  }

  /** Always a new bus. */
  public DraftBus addBus(String name, Origin where) {
    DraftBus bus = new DraftBus(name, where);
    buses.add(bus);
    requireAtMost(Limits.MAX_BUSES, buses.size(), "buses", where);
    return bus;
  }

  public int frameCount() {
    return frames;
  }

  public void add(DraftBus bus, DraftFrame frame) {
    bus.add(frame);
    requireAtMost(Limits.MAX_FRAMES, ++frames, "frames", frame.origin());
  }

  public Set<DraftGroup> groups() {
    return Collections.unmodifiableSet(groups);
  }

  public void add(DraftGroup group) {
    groups.add(group);
  }

  private static void requireAtMost(int limit, int count, String things, Origin where) {
    if (count > limit) {
      throw new ImportException(
          where, "There are more than " + limit + " " + things + ", the limit of a model");
    }
  }
}
