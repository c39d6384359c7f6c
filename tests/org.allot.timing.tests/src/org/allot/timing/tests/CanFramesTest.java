package org.allot.timing.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.LongStream;
import org.allot.testing.ProblemBuilder;
import org.allot.testing.ReferenceTiming;
import org.allot.timing.policy.CanFrames;
import org.allot.timing.policy.Carrier;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Limits;
import org.allot.timing.problem.Message;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Resolution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CanFramesTest {
  @ParameterizedTest
  @CsvSource({
    // Classic: 55 or 80 bits, and 10 a byte.
    "500000, 0, 0, false, false, 110",
    "500000, 0, 8, false, false, 270",
    "125000, 0, 8, true, false, 1280",
    "800000, 0, 1, false, false, 82",
    "500000, 0, 9, false, false, 0",
    // CAN FD: 32 or 56 slow bits, and the length raised to the next that a frame has.
    "500000, 2000000, 8, false, false, 122",
    "500000, 2000000, 9, false, false, 142",
    "500000, 2000000, 16, false, false, 162",
    "500000, 2000000, 17, false, false, 184",
    "500000, 2000000, 64, true, false, 452",
    "500000, 2000000, 65, false, false, 0",
    "500000, 2000000, 8, false, true, 270",
    "500000, 2000000, 9, false, true, 0"
  })
  void aFrameTakesItsBitsInWholeMicroseconds(
      long bitRate, long dataRate, int size, boolean extended, boolean classic, long expected) {
    assertEquals(
        expected,
        CanFrames.time(bus(bitRate, dataRate), Resolution.MICROSECONDS, size, extended, classic));
  }

  @Test
  void theExtremeRatesAreExact() {
    Resolution unit = Resolution.NANOSECONDS;
    assertEquals(
        56_000 + 13_600,
        CanFrames.time(bus(Limits.MAX_BIT_RATE, Limits.MAX_DATA_RATE), unit, 64, true, false));
    assertEquals(160_000_000_000L, CanFrames.time(bus(1, 0), unit, 8, true, false));
  }

  @Test
  void aBitTimeIsRoundedUp() {
    assertEquals(2, CanFrames.bitTime(bus(800_000, 0), Resolution.MICROSECONDS));
    assertEquals(1, CanFrames.bitTime(bus(800_000, 0), Resolution.MILLISECONDS));
  }

  @ParameterizedTest
  @EnumSource
  void aMessageTakesWhatTheReferenceSays(Resolution unit) {
    ProblemBuilder builder = new ProblemBuilder();
    builder.resolution(unit);
    builder.type(1);
    builder.bus(bus(83_333, 0));
    builder.bus(new Bus.Can("Fd", List.of(), 833_333, 3_333_333, true, Limits.FULL_LOAD));
    builder.bus(new Bus.Can("Plain", List.of()));
    builder.bus(new Bus.Ideal("Ideal", List.of()));
    int task = builder.task(1, 10, 10);
    LongStream.rangeClosed(Message.NO_SIZE, 66).forEach(n -> builder.message(task, task, 7, n));
    Problem problem = builder.build();
    for (int bus = 0; bus < problem.buses().size(); bus++) {
      for (int message : BusFamily.messagesOf(problem)) {
        assertEquals(
            new ReferenceTiming(problem).transmission(bus, message),
            Carrier.transmission(problem, bus, message));
      }
    }
  }

  private static Bus.Can bus(long bitRate, long dataRate) {
    return new Bus.Can("B", List.of(), bitRate, dataRate, false, Limits.FULL_LOAD);
  }
}
