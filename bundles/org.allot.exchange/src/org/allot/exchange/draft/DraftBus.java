package org.allot.exchange.draft;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** A CAN bus, as far as the source describes it. Rates are in bits per second. */
public final class DraftBus {
  private final String name;
  private final Origin origin;
  private final Notes notes = new Notes();
  private final List<DraftFrame> frames = new ArrayList<>();
  private Optional<List<String>> subsystems = Optional.empty();
  private Optional<BigDecimal> bitRate = Optional.empty();
  private Optional<BigDecimal> dataRate = Optional.empty();

  DraftBus(String name, Origin origin) {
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

  public List<DraftFrame> frames() {
    return Collections.unmodifiableList(frames);
  }

  void add(DraftFrame frame) {
    frames.add(frame);
  }

  /**
   * What it connects. A bus that does not say is the other bus of its name if there is one, and
   * else connects all subsystems.
   */
  public Optional<List<String>> subsystems() {
    return subsystems;
  }

  public void connect(Collection<String> names) {
    subsystems = Optional.of(List.copyOf(names));
  }

  public Optional<BigDecimal> bitRate() {
    return bitRate;
  }

  public void setBitRate(BigDecimal rate) {
    bitRate = Optional.of(rate);
  }

  public Optional<BigDecimal> dataRate() {
    return dataRate;
  }

  /** Makes it a CAN FD bus. */
  public void setDataRate(BigDecimal rate) {
    dataRate = Optional.of(rate);
  }
}
