package org.allot.exchange.draft;

import java.math.BigDecimal;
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
public final class Draft {
  private static final int MAX_CHAINS = 100_000;

  private final Origin origin;
  private final Notes notes = new Notes();
  private final Map<String, Notes> types = new LinkedHashMap<>();
  private final Set<String> subsystems = new LinkedHashSet<>();
  private final Map<String, DraftTask> tasks = new LinkedHashMap<>();
  private final List<DraftMessage> messages = new ArrayList<>();
  private final List<DraftChain> chains = new ArrayList<>();
  private Optional<BigDecimal> bitRate = Optional.empty();

  /** Takes the origin of what concerns the whole model. */
  public Draft(Origin origin) {
    this.origin = origin;
  }

  public Origin origin() {
    return origin;
  }

  /** On the model as a whole. */
  public Notes notes() {
    return notes;
  }

  /** The names of the ECU types, with the notes on each. */
  public Map<String, Notes> types() {
    return Collections.unmodifiableMap(types);
  }

  /** Returns the notes on the type, which may be known already. */
  public Notes addType(String name, Origin where) {
    Notes onType = types.computeIfAbsent(name, key -> new Notes());
    requireAtMost(Limits.MAX_ECU_TYPES, types.size(), "ECU types", where);
    return onType;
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
                  "Task " + Wording.quote(name) + " is already defined at " + first.origin());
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

  /** Of the bus, in bits per second. */
  public Optional<BigDecimal> bitRate() {
    return bitRate;
  }

  public void setBitRate(BigDecimal bitsPerSecond) {
    bitRate = Optional.of(bitsPerSecond);
  }

  private static void requireAtMost(int limit, int count, String things, Origin where) {
    if (count > limit) {
      throw new ImportException(
          where, "There are more than " + limit + " " + things + ", the limit of a model");
    }
  }
}
