package org.allot.exchange.draft;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** A task, as far as the source describes it. */
public final class DraftTask {
  // Endings of sentences, so that every format says the same about the same thing.
  public static final String NOT_ANALYSED =
      "; the analysis leaves this out, so its results can be too optimistic";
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
    notes.warn(where, "Task " + Wording.quote(name) + " " + predicate);
  }

  /** Asks for a missing value with a sentence whose subject is this task. */
  public void ask(Origin where, String predicate) {
    notes.ask(where, "Task " + Wording.quote(name) + " " + predicate);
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

  /** Of several deadlines, the earliest holds. */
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
}
