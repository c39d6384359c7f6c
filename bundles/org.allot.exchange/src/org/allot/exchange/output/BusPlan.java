package org.allot.exchange.output;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.allot.exchange.draft.DraftBus;
import org.allot.exchange.draft.DraftFrame;
import org.allot.exchange.draft.DraftSystem;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.draft.Notes;
import org.allot.exchange.draft.Origin;
import org.allot.exchange.draft.Phrases;
import org.allot.model.wording.Figures;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Frame;
import org.allot.timing.problem.Limits;

/** The model's buses with their rates and frames: the user's, the source's, else one CAN bus. */
final class BusPlan {
  private static final long DEFAULT_BIT_RATE = 500_000;

  /** A bus of the model. The length of a TDMA slot is in nanoseconds. */
  record PlannedBus(Bus bus, Origin origin, List<DraftFrame> frames, Notes notes) {}

  private final DraftSystem draft;
  private final BusRates rates;
  private final List<String> subsystems;
  private final List<PlannedBus> lines = new ArrayList<>();

  /** For each subsystem, a number that it shares with those that it can reach. */
  private final int[] islands;

  BusPlan(DraftSystem draft, Optional<GivenHardware> hardware, EcuPlan platform, BusRates rates) {
    this.draft = draft;
    this.rates = rates;
    subsystems = platform.subsystemNames();
    islands = IntStream.range(0, subsystems.size()).toArray();
    hardware.ifPresent(this::addGiven);
    boolean isReplaced = !lines.isEmpty();
    for (DraftBus bus : draft.buses()) {
      if (bus.subsystems().isPresent()) {
        addStated(bus, isReplaced);
      }
    }
    int stated = lines.size();
    for (DraftBus bus : draft.buses()) {
      if (bus.subsystems().isEmpty() && !merge(bus, stated)) {
        add(bus, subsystems);
      }
    }
    if (lines.isEmpty() && !draft.messages().isEmpty()) {
      Notes notes = new Notes();
      notes.assume(draft.origin(), "The bus is CAN" + EcuPlan.CURE);
      List<Integer> all = IntStream.range(0, subsystems.size()).boxed().toList();
      lines.add(new PlannedBus(new Bus.Can("Bus", all), draft.origin(), List.of(), notes));
    }
    lines.replaceAll(this::withRates);
  }

  List<PlannedBus> lines() {
    return lines;
  }

  /** Whether a message can ever be on a bus. */
  boolean connects() {
    return lines.stream().anyMatch(line -> line.bus().subsystems().size() > 1);
  }

  /** The CAN buses that messages can take, or would with more subsystems. */
  List<Bus.Can> canBuses() {
    return lines.stream()
        .map(PlannedBus::bus)
        .filter(bus -> bus instanceof Bus.Can && (bus.subsystems().size() > 1 || lines.size() == 1))
        .map(Bus.Can.class::cast)
        .toList();
  }

  /** Whether some bus cannot tell a message's time from its size. */
  boolean needsTransmissions() {
    return lines.stream().anyMatch(line -> !(line.bus() instanceof Bus.Can));
  }

  long fallbackRate() {
    return rates.bitRate().map(BigDecimal::longValue).orElse(DEFAULT_BIT_RATE);
  }

  private void addGiven(GivenHardware hardware) {
    List<Bus> buses = hardware.problem().buses();
    for (int index = 0; index < buses.size(); index++) {
      Bus bus = buses.get(index);
      // A file without subsystems gives a bus for those of the source.
      List<Integer> ends =
          hardware.problem().subsystems().isEmpty() && buses.size() == 1
              ? IntStream.range(0, subsystems.size()).boxed().toList()
              : bus.subsystems();
      join(ends);
      Bus wired =
          bus instanceof Bus.Can can
              ? new Bus.Can(
                  can.name(), ends, can.bitRate(), can.dataRate(), can.extended(), can.maxLoad())
              : bus instanceof Bus.Tdma tdma
                  ? new Bus.Tdma(
                      bus.name(),
                      ends,
                      tdma.slots(),
                      hardware.nanoseconds(tdma.slotLength()).longValueExact())
                  : new Bus.TokenRing(bus.name(), ends);
      lines.add(
          new PlannedBus(
              wired, hardware.origin(), new ArrayList<>(hardware.framesOn(index)), new Notes()));
    }
  }

  /** The hardware's buses replace the source's, whose slowest rate serves where they have none. */
  private void addStated(DraftBus bus, boolean isReplaced) {
    if (!isReplaced) {
      List<String> ends = bus.subsystems().orElseThrow();
      add(bus, subsystems.containsAll(ends) ? ends : subsystems);
    } else if (!merge(bus, lines.size()) && !bus.frames().isEmpty()) {
      add(bus, List.of());
    }
  }

  /** Into the CAN bus of the same name among the first lines. */
  private boolean merge(DraftBus bus, int among) {
    for (int index = 0; index < among; index++) {
      PlannedBus line = lines.get(index);
      if (line.bus() instanceof Bus.Can can && can.name().equalsIgnoreCase(bus.name())) {
        Set<Long> taken = new HashSet<>();
        line.frames().forEach(frame -> taken.add(Frame.arbitration(frame.id(), frame.extended())));
        for (DraftFrame frame : bus.frames()) {
          if (!taken.add(Frame.arbitration(frame.id(), frame.extended()))) {
            throw new ImportException(
                frame.origin(),
                "The identifier of "
                    + Phrases.quote(frame.name())
                    + " is taken on the bus "
                    + Phrases.quote(can.name())
                    + " of "
                    + line.origin().file());
          }
        }
        line.frames().addAll(bus.frames());
        bus.notes().all().forEach(line.notes()::add);
        Bus.Can merged =
            new Bus.Can(
                can.name(),
                can.subsystems(),
                can.hasBitRate() ? can.bitRate() : rate(bus.bitRate()),
                can.hasDataRate() ? can.dataRate() : rate(bus.dataRate()),
                can.extended(),
                can.maxLoad());
        lines.set(index, new PlannedBus(merged, line.origin(), line.frames(), line.notes()));
        return true;
      }
    }
    return false;
  }

  private void add(DraftBus bus, List<String> names) {
    List<Integer> ends = names.stream().distinct().map(subsystems::indexOf).toList();
    if (ends.stream().map(end -> islands[end]).distinct().count() < ends.size()) {
      bus.notes()
          .caveat(
              bus.origin(),
              "Bus "
                  + Phrases.quote(bus.name())
                  + " would close a cycle, so it connects nothing and carries no message");
      ends = List.of();
    }
    join(ends);
    Bus.Can can =
        new Bus.Can(
            bus.name(), ends, rate(bus.bitRate()), rate(bus.dataRate()), false, Limits.FULL_LOAD);
    lines.add(new PlannedBus(can, bus.origin(), new ArrayList<>(bus.frames()), bus.notes()));
  }

  private void join(List<Integer> ends) {
    Set<Integer> joined = ends.stream().map(end -> islands[end]).collect(Collectors.toSet());
    for (int index = 0; index < islands.length; index++) {
      if (joined.contains(islands[index])) {
        islands[index] = Collections.min(joined);
      }
    }
  }

  private static long rate(Optional<BigDecimal> rate) {
    return rate.map(value -> value.min(BigDecimal.valueOf(Long.MAX_VALUE)).longValue())
        .orElse(Bus.Can.NO_RATE);
  }

  private PlannedBus withRates(PlannedBus line) {
    if (!(line.bus() instanceof Bus.Can can)) {
      return line;
    }
    long bitRate =
        rates.bitRate().isPresent()
            ? rate(rates.bitRate())
            : can.hasBitRate() ? can.bitRate() : missingRate(line);
    if (bitRate > Limits.MAX_BIT_RATE) {
      throw new ImportException(
          line.origin(),
          "Classic CAN ends at 1 Mbit/s, and bus "
              + Phrases.quote(can.name())
              + " has "
              + Figures.rate(bitRate)
              + "; for CAN FD give both rates, as in --bit-rate 500k --data-rate 2M");
    }
    long dataRate =
        rates.dataRate().isPresent()
            ? rate(rates.dataRate())
            : !can.hasDataRate() && line.frames().stream().anyMatch(DraftFrame::fd)
                ? bitRate
                : can.dataRate();
    if (dataRate != Bus.Can.NO_RATE && (dataRate < bitRate || dataRate > Limits.MAX_DATA_RATE)) {
      throw new ImportException(
          line.origin(),
          "The data rate of bus "
              + Phrases.quote(can.name())
              + ", "
              + Figures.rate(dataRate)
              + ", is not between its bit rate of "
              + Figures.rate(bitRate)
              + " and "
              + Figures.rate(Limits.MAX_DATA_RATE));
    }
    Bus.Can rated =
        new Bus.Can(can.name(), can.subsystems(), bitRate, dataRate, can.extended(), can.maxLoad());
    return new PlannedBus(rated, line.origin(), line.frames(), line.notes());
  }

  private long missingRate(PlannedBus line) {
    boolean hasMessages = line.bus().subsystems().size() > 1 && !draft.messages().isEmpty();
    Optional<BigDecimal> slowest =
        draft.buses().stream()
            .filter(bus -> bus.subsystems().isPresent() && !bus.origin().equals(line.origin()))
            .flatMap(bus -> bus.bitRate().stream())
            .min(BigDecimal::compareTo)
            .filter(rate -> line.frames().isEmpty());
    long rate = slowest.isPresent() ? rate(slowest) : DEFAULT_BIT_RATE;
    String text =
        "Bus "
            + Phrases.quote(line.bus().name())
            + " has no bit rate and is taken to run at "
            + Figures.rate(rate)
            + "; --bit-rate gives it one";
    if (hasMessages || !line.frames().isEmpty()) {
      line.notes().caveat(line.origin(), text);
    } else {
      line.notes().assume(line.origin(), text);
    }
    return rate;
  }
}
