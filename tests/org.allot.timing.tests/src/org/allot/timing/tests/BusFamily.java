package org.allot.timing.tests;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.allot.testing.ProblemBuilder;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Frame;
import org.allot.timing.problem.Limits;
import org.allot.timing.problem.Message;
import org.allot.timing.problem.Problem;

/** Seeded problems with one bus, and a few messages that all have a time on it. */
enum BusFamily {
  TOKEN_RING,
  TDMA,
  CAN_WITHOUT_RATE,
  CAN,
  CAN_FD,
  IDEAL;

  private static final long[] PERIODS = {300, 400, 500, 600, 750, 1000, 1500, 3000};
  private static final long[] BIT_RATES = {1_000_000, 1_000_000, 800_000, 500_000};

  Stream<Problem> problems() {
    return IntStream.range(0, CoreFamily.CASES).mapToObj(this::problem);
  }

  static List<Integer> messagesOf(Problem problem) {
    return IntStream.range(0, problem.messages().size()).boxed().toList();
  }

  private Problem problem(int seed) {
    SplittableRandom random = new SplittableRandom(seed * 31L + ordinal());
    ProblemBuilder builder = new ProblemBuilder();
    builder.type(1);
    int slots = random.nextInt(2, 7);
    builder.bus(bus(random, slots));
    boolean hasRate = this == CAN || this == CAN_FD;
    int count = random.nextInt(1, this == TDMA || hasRate ? 4 : 5);
    for (int m = 0; m < count; m++) {
      // An ideal bus holds even messages that would fill any other.
      long period = this == IDEAL ? random.nextInt(2, 5) : PERIODS[random.nextInt(PERIODS.length)];
      int sender = builder.task(1, period, period);
      boolean isReserved = this == TDMA && m < slots && random.nextInt(4) == 0;
      boolean isBarred = this == TDMA && !isReserved && random.nextInt(3) == 0;
      builder.add(
          new Message(
              "M" + m,
              sender,
              List.of(sender),
              random.nextInt(8) == 0 ? 1 : random.nextInt(20, this == TDMA ? 101 : 160),
              hasRate && random.nextInt(3) > 0 ? size(random, false) : Message.NO_SIZE,
              deadline(random, period),
              isReserved ? List.of(slots - m) : List.of(),
              isBarred ? List.of(random.nextInt(1, slots + 1)) : List.of()));
    }
    for (int f = hasRate ? random.nextInt(4) : 0; f > 0; f--) {
      long period = PERIODS[random.nextInt(2, PERIODS.length)];
      boolean extended = random.nextInt(3) == 0;
      boolean classic = this == CAN_FD && random.nextInt(3) == 0;
      builder.add(
          new Frame(
              "F" + f,
              0,
              extended ? (random.nextInt(5) << 18) + f : f,
              extended,
              classic,
              period,
              deadline(random, period),
              random.nextInt(3) == 0 ? random.nextLong(period / 3) : 0,
              size(random, classic)));
    }
    return builder.build();
  }

  private Bus bus(SplittableRandom random, int slots) {
    int maxLoad = random.nextInt(4) == 0 ? 5 * random.nextInt(6, 20) : Limits.FULL_LOAD;
    long bitRate = BIT_RATES[random.nextInt(BIT_RATES.length)];
    boolean extended = random.nextInt(4) == 0;
    long none = Bus.Can.NO_RATE;
    return switch (this) {
      case TOKEN_RING -> new Bus.TokenRing("B", List.of());
      case TDMA -> new Bus.Tdma("B", List.of(), slots, 100);
      case CAN_WITHOUT_RATE -> new Bus.Can("B", List.of(), none, none, false, maxLoad);
      case CAN -> new Bus.Can("B", List.of(), bitRate, none, extended, maxLoad);
      case CAN_FD -> new Bus.Can("B", List.of(), bitRate, 3_000_000, extended, maxLoad);
      case IDEAL -> new Bus.Ideal("B", List.of());
    };
  }

  private int size(SplittableRandom random, boolean classic) {
    return random.nextInt(this == CAN_FD && !classic ? 65 : 9);
  }

  private static long deadline(SplittableRandom random, long period) {
    return random.nextBoolean() ? period : random.nextLong(period / 2, period + 1);
  }
}
