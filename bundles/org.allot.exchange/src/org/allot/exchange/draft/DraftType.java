package org.allot.exchange.draft;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.OptionalInt;
import org.allot.timing.problem.Limits;

/** An ECU type, as far as the source describes it. */
public final class DraftType {
  private final String name;
  private final Origin origin;
  private final Notes notes = new Notes();
  private Optional<String> family = Optional.empty();
  private Optional<BigDecimal> cost = Optional.empty();
  private Optional<BigDecimal> memory = Optional.empty();
  private Optional<BigDecimal> speed = Optional.empty();
  private OptionalInt most = OptionalInt.empty();
  private int cores = 1;
  private int maxLoad = Limits.FULL_LOAD;
  private boolean edf;

  public DraftType(String name, Origin origin) {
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

  /** The source's name for it, which it may share with its variants. */
  public String family() {
    return family.orElse(name);
  }

  public void setFamily(String value) {
    family = Optional.of(value);
  }

  public Optional<BigDecimal> cost() {
    return cost;
  }

  public void setCost(BigDecimal value) {
    cost = Optional.of(value);
  }

  /** In bytes. */
  public Optional<BigDecimal> memory() {
    return memory;
  }

  public void setMemory(BigDecimal bytes) {
    memory = Optional.of(bytes);
  }

  public Optional<BigDecimal> speed() {
    return speed;
  }

  /** Above zero. It is rounded down to the four decimals of the language. */
  public void setSpeed(BigDecimal value) {
    BigDecimal rounded = value.setScale(4, RoundingMode.FLOOR);
    if (rounded.signum() <= 0) {
      throw new ImportException(
          origin, "The speed of " + Phrases.quote(name) + " is below 0.0001, the limit of a model");
    }
    speed = Optional.of(rounded);
  }

  /** How long work that names no type takes here, rounded up to nanoseconds. */
  public BigDecimal timeFor(BigDecimal time) {
    return speed.map(factor -> time.divide(factor, 0, RoundingMode.CEILING)).orElse(time);
  }

  /** How many there may be in a subsystem. */
  public OptionalInt most() {
    return most;
  }

  public void setMost(int count) {
    most = OptionalInt.of(count);
  }

  public int cores() {
    return cores;
  }

  public void setCores(int count) {
    cores = count;
  }

  /** In percent. */
  public int maxLoad() {
    return maxLoad;
  }

  /** Of several limits, the lowest holds. */
  public void limitLoad(int percent) {
    maxLoad = Math.min(maxLoad, percent);
  }

  public boolean hasEdf() {
    return edf;
  }

  public void setEdf() {
    edf = true;
  }
}
