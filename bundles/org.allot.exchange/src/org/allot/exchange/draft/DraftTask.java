package org.allot.exchange.draft;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A task, as far as the source describes it. */
public final class DraftTask {
  // Endings of sentences, so that every format says the same about the same thing.
  public static final String OFFSET_DROPPED =
      "; it is dropped, and all tasks are taken to start together, which is the worst case";
  public static final String GIVE_PERIOD =
      "; give the shortest time between two of its activations as its period";

  private final String name;
  private final Origin origin;
  private final Notes notes = new Notes();
  private final Map<String, BigDecimal> wcets = new LinkedHashMap<>();
  private Optional<BigDecimal> commonWcet = Optional.empty();
  private Optional<BigDecimal> period = Optional.empty();
  private Optional<BigDecimal> deadline = Optional.empty();
  private Optional<BigDecimal> memory = Optional.empty();

  private BigDecimal jitter = BigDecimal.ZERO;
  private BigDecimal blocking = BigDecimal.ZERO;
  private BigDecimal section = BigDecimal.ZERO;
  private boolean nonPreemptive;
  private boolean interrupt;
  private boolean let;
  private boolean triggered;
  private Optional<SourcePlace> placement = Optional.empty();
  private final Set<String> forbiddenSubsystems = new LinkedHashSet<>();
  private final Map<String, Origin> caveats = new LinkedHashMap<>();

  /**
   * Where the source runs a task.
   *
   * @param urgency the larger runs first, whatever the source's direction; empty if it gives none
   */
  public record SourcePlace(DraftCore core, Optional<BigDecimal> urgency) {}

  public DraftTask(String name, Origin origin) {
    this.name = name;
    this.origin = origin;
  }

  public String name() {
    return name;
  }

  public Origin origin() {
    return origin;
  }

  public Notes notes() {
    return notes;
  }

  /** Warns with a sentence whose subject is this task. */
  public void warn(Origin where, String predicate) {
    notes.warn(where, "Task " + Phrases.quote(name) + " " + predicate);
  }

  /**
   * States what the model leaves out, by a sentence whose subject is this task. Tasks with the same
   * predicate share one caveat.
   */
  public void caveat(Origin where, String predicate) {
    caveats.putIfAbsent(predicate, where);
  }

  /** The predicates with their places in the source. */
  public Map<String, Origin> caveats() {
    return Collections.unmodifiableMap(caveats);
  }

  /** Asks for a missing value with a sentence whose subject is this task. */
  public void ask(Origin where, String predicate) {
    notes.ask(where, "Task " + Phrases.quote(name) + " " + predicate);
  }

  public Optional<BigDecimal> period() {
    return period;
  }

  public void setPeriod(BigDecimal time) {
    period = Optional.of(time);
  }

  public Optional<BigDecimal> deadline() {
    return deadline;
  }

  /** It counts from the arrival and may exceed the period. Of several, the earliest holds. */
  public void addDeadline(BigDecimal time) {
    deadline = Optional.of(deadline.orElse(time).min(time));
  }

  /** The WCET on every type, where the source does not tell types apart. */
  public Optional<BigDecimal> commonWcet() {
    return commonWcet;
  }

  public void setCommonWcet(BigDecimal time) {
    commonWcet = Optional.of(time);
  }

  /** By the name of the ECU type. */
  public Map<String, BigDecimal> wcets() {
    return wcets;
  }

  /** In bytes. */
  public Optional<BigDecimal> memory() {
    return memory;
  }

  public void setMemory(BigDecimal bytes) {
    memory = Optional.of(bytes);
  }

  /** Zero if there is none, as for the blocking and the section. */
  public BigDecimal jitter() {
    return jitter;
  }

  public void setJitter(BigDecimal time) {
    jitter = time;
  }

  public boolean isTriggered() {
    return triggered;
  }

  /** Another task releases it, up to this much later. Its deadline moves by as much. */
  public void delay(BigDecimal time) {
    triggered = true;
    jitter = jitter.add(time);
    deadline = deadline.or(this::period).map(time::add);
  }

  public BigDecimal blocking() {
    return blocking;
  }

  public void setBlocking(BigDecimal time) {
    blocking = time;
  }

  public BigDecimal section() {
    return section;
  }

  /** Of several stretches without preemption, the longest counts. */
  public void addSection(BigDecimal time) {
    section = section.max(time);
  }

  public boolean isNonPreemptive() {
    return nonPreemptive;
  }

  /** No task preempts it, but interrupts still do. */
  public void setNonPreemptive() {
    nonPreemptive = true;
  }

  public boolean isInterrupt() {
    return interrupt;
  }

  /** It ranks above all other tasks in every allocation. */
  public void setInterrupt() {
    interrupt = true;
  }

  public boolean hasLet() {
    return let;
  }

  public void setLet() {
    let = true;
  }

  public Optional<SourcePlace> placement() {
    return placement;
  }

  /** For the allocation Source alone: it does not bind the optimizer. */
  public void place(DraftCore core, Optional<BigDecimal> urgency) {
    placement = Optional.of(new SourcePlace(core, urgency));
  }

  /** By name. */
  public Set<String> forbiddenSubsystems() {
    return forbiddenSubsystems;
  }
}
