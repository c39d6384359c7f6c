package org.allot.exchange.table;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.allot.exchange.can.BusLoader;
import org.allot.exchange.can.StatedFrame;
import org.allot.exchange.draft.DraftNote;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.draft.Origin;
import org.allot.exchange.draft.Phrases;
import org.allot.timing.policy.CanFrames;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Limits;
import org.allot.timing.problem.Resolution;

/** The transmission times of a table's frames. In a model they follow from size and bit rate. */
final class StatedTimes {
  private static final long SLOWEST_RATE = 1000;

  private final BusLoader loader;
  private final Optional<Long> bitRate;
  private final Optional<Long> dataRate;
  private final Map<StatedFrame, BigDecimal> times = new LinkedHashMap<>();

  StatedTimes(BusLoader loader) {
    this.loader = loader;
    bitRate = loader.bitRate();
    dataRate = loader.dataRate().map(rate -> Math.min(rate, Limits.MAX_DATA_RATE));
  }

  void add(StatedFrame frame, BigDecimal time) {
    times.put(frame, time);
  }

  /** The fewest bytes with which a classic frame takes that long. */
  int bytesFor(BigDecimal time, boolean extended, Origin origin) {
    long rate =
        bitRate.orElseThrow(
            () ->
                new ImportException(
                    loader.bus().origin(),
                    "The frames have times but no sizes; give the rate of their bus with --bit-rate"));
    return IntStream.rangeClosed(0, CanFrames.CLASSIC_BYTES)
        .filter(bytes -> timeAt(rate, bytes, extended, false).compareTo(time) >= 0)
        .findFirst()
        .orElseThrow(
            () ->
                new ImportException(
                    origin,
                    "At this --bit-rate no CAN frame takes as long as " + Phrases.time(time)));
  }

  /** Without a given rate, the bus gets the fastest at which no frame is quicker than stated. */
  void finish() {
    if (times.isEmpty()) {
      return;
    }
    long rate = bitRate.orElseGet(this::fastestFittingRate);
    if (bitRate.isEmpty()) {
      loader.bus().setBitRate(BigDecimal.valueOf(rate));
      loader
          .bus()
          .notes()
          .warn(
              loader.bus().origin(),
              "The bit rate of "
                  + rate
                  + " bit/s is derived from the frames' times; --bit-rate gives another");
    }
    loader.state(
        DraftNote.Kind.CAVEAT,
        quickerThanStated(rate),
        "with a shorter time at its bit rate than the table states");
  }

  private long fastestFittingRate() {
    long low = SLOWEST_RATE;
    long high = Math.min(Limits.MAX_BIT_RATE, dataRate.orElse(Limits.MAX_BIT_RATE));
    while (low < high) {
      long middle = (low + high + 1) / 2;
      if (quickerThanStated(middle).isEmpty()) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    // Real rates are round, and the last digits come from rounded times.
    return low - low % 100;
  }

  private List<StatedFrame> quickerThanStated(long rate) {
    return times.entrySet().stream()
        .filter(entry -> timeAt(rate, entry.getKey()).compareTo(entry.getValue()) < 0)
        .map(Map.Entry::getKey)
        .toList();
  }

  private BigDecimal timeAt(long rate, StatedFrame frame) {
    int bytes = Math.min(frame.bytes(), frame.fd() ? CanFrames.FD_BYTES : CanFrames.CLASSIC_BYTES);
    return timeAt(
        rate, bytes, frame.extended() || frame.id() > BusLoader.LARGEST_STANDARD_ID, frame.fd());
  }

  private BigDecimal timeAt(long rate, int bytes, boolean extended, boolean fd) {
    Bus.Can bus = new Bus.Can("", List.of(), rate, dataRate.orElse(rate), false, Limits.FULL_LOAD);
    return BigDecimal.valueOf(CanFrames.time(bus, Resolution.NANOSECONDS, bytes, extended, !fd));
  }
}
