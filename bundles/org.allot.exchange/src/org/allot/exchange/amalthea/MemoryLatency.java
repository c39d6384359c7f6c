package org.allot.exchange.amalthea;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.allot.exchange.amalthea.xmi.Quantities;
import org.allot.exchange.amalthea.xmi.XmiElement;
import org.allot.exchange.amalthea.xmi.XmiModel;
import org.allot.exchange.draft.Origin;

/** The slowest way from any processing unit to any memory, at which every access is counted. */
final class MemoryLatency {
  private static final int DECIMALS = 9;

  /**
   * Cycles of a clock.
   *
   * @param hertz empty for the clock of the unit that waits
   */
  private record Delay(TickBound cycles, Optional<BigDecimal> hertz) {}

  /**
   * A way to a memory.
   *
   * @param width the bits that one transfer moves, if the source tells
   * @param rate in bits per second, if the source tells
   */
  private record Way(List<Delay> delays, Optional<BigDecimal> width, Optional<BigDecimal> rate) {}

  private final XmiModel model;
  private final ProcessingUnits units;
  private final Set<Way> ways = new LinkedHashSet<>();
  private final Map<List<Object>, TickBound> known = new HashMap<>();
  private Optional<Origin> origin = Optional.empty();

  MemoryLatency(XmiModel model, ProcessingUnits units) {
    this.model = model;
    this.units = units;
    for (XmiElement element : model.everything("hwModel")) {
      if (element.tag().equals("accessElements")) {
        List<XmiElement> parts = new ArrayList<>(List.of(element));
        element.children("accessPath").forEach(it -> parts.addAll(model.known(it, "pathElements")));
        parts.addAll(model.known(element, "destination"));
        add(element, parts, widthOf(element.parent().orElseThrow()));
      } else if (element.is("Memory") || element.is("MemoryDefinition")) {
        add(element, List.of(element), Optional.empty());
      } else if (element.tag().equals("latencies")) {
        add(element, List.of(element), positive(element, "transferSize"));
      } else if (element.is("ComplexPort") && model.all("hwModel", "accessPaths").isEmpty()) {
        add(element, List.of(element), positive(element, "bitWidth"));
      }
    }
  }

  /** Where the source first says that an access takes time. */
  Optional<Origin> origin() {
    return origin;
  }

  /** In ticks of a unit with this clock. Data without a size are one transfer. */
  TickBound of(Optional<BigDecimal> bits, BigDecimal hertz) {
    return known.computeIfAbsent(
        List.of(bits, hertz),
        key ->
            ways.stream().map(way -> of(way, bits, hertz)).reduce(TickBound.NONE, TickBound::max));
  }

  private static TickBound of(Way way, Optional<BigDecimal> bits, BigDecimal hertz) {
    TickBound transfer = TickBound.NONE;
    for (Delay delay : way.delays()) {
      BigDecimal ratio = hertz.divide(delay.hertz().orElse(hertz), DECIMALS, RoundingMode.CEILING);
      transfer = transfer.plus(delay.cycles().times(ratio));
    }
    BigDecimal size = bits.orElse(BigDecimal.ONE);
    BigDecimal streaming =
        way.rate()
            .map(rate -> size.multiply(hertz).divide(rate, DECIMALS, RoundingMode.CEILING))
            .orElse(BigDecimal.ZERO);
    return transfer
        .times(size.divide(way.width().orElse(size), 0, RoundingMode.CEILING))
        .plus(new TickBound.Bounded(streaming));
  }

  private void add(XmiElement start, List<XmiElement> parts, Optional<BigDecimal> width) {
    List<Delay> delays = new ArrayList<>();
    List<BigDecimal> rates = new ArrayList<>();
    for (XmiElement part : parts) {
      for (XmiElement owner :
          Stream.concat(Stream.of(part), model.known(part, "definition").stream()).toList()) {
        TickBound cycles = cyclesOf(owner);
        if (!(cycles instanceof TickBound.Bounded bounded) || bounded.ticks().signum() > 0) {
          delays.add(new Delay(cycles, units.clockOf(part)));
        }
        owner.child("dataRate").flatMap(Quantities::bits).ifPresent(rates::add);
      }
    }
    if (!delays.isEmpty() || !rates.isEmpty()) {
      ways.add(new Way(delays, width, rates.stream().min(BigDecimal::compareTo)));
      origin = origin.or(() -> Optional.of(start.origin()));
    }
  }

  /** The longer of a read and a write. */
  private TickBound cyclesOf(XmiElement owner) {
    if (owner.children("accessPath").stream()
        .anyMatch(path -> model.dangles(path, "pathElements"))) {
      return new TickBound.Unknown(owner, "passes something that is in none of the files");
    }
    if (owner.tag().equals("latencies")) {
      return NeedConverter.largest(owner, owner);
    }
    BigDecimal ofPort =
        Quantities.amount(owner, "readCycles", 0).max(Quantities.amount(owner, "writeCycles", 0));
    return owner.children("accessLatency", "readLatency", "writeLatency").stream()
        .map(latency -> NeedConverter.largest(latency, latency))
        .reduce(new TickBound.Bounded(ofPort), TickBound::max);
  }

  private static Optional<BigDecimal> widthOf(XmiElement unit) {
    return unit.children("ports").stream()
        .flatMap(port -> positive(port, "bitWidth").stream())
        .min(BigDecimal::compareTo);
  }

  private static Optional<BigDecimal> positive(XmiElement element, String attribute) {
    return Quantities.number(element, attribute).filter(value -> value.signum() > 0);
  }
}
