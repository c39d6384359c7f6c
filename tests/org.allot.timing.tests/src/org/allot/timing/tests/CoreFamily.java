package org.allot.timing.tests;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.allot.testing.ProblemBuilder;
import org.allot.timing.problem.EcuType.Scheduler;
import org.allot.timing.problem.Execution;
import org.allot.timing.problem.Limits;
import org.allot.timing.problem.Problem;

/** Seeded problems with one type, whose few tasks are meant for one core. */
enum CoreFamily {
  /** What the fast paths take. */
  PLAIN,
  /** Every entry of a task. */
  MIXED,
  /** Times near the largest, which differ by single units. */
  HUGE,
  /** A load of exactly 100 %, or of exactly the type's limit. */
  FULL,
  /** Jitter above the period. */
  JITTERY,
  /** What only a relaxation says. */
  RELAXED;

  /** Problems of each family and scheduler in one test. */
  static final int CASES = Integer.getInteger("cases", 200);

  private static final long HYPERPERIOD = 120;
  private static final long[] PERIODS = {6, 8, 10, 12, 15, 20, 24, 30, 40, 60};

  /** Under each scheduler in turn. */
  Stream<Problem> problems() {
    return IntStream.range(0, 2 * CASES).mapToObj(this::problem);
  }

  static List<Integer> tasksOf(Problem problem) {
    return IntStream.range(0, problem.tasks().size()).boxed().toList();
  }

  private Problem problem(int seed) {
    SplittableRandom random = new SplittableRandom(seed * 31L + ordinal());
    Scheduler scheduler = Scheduler.values()[seed % 2];
    int maxLoad = random.nextInt(4) == 0 ? 5 * random.nextInt(12, 20) : Limits.FULL_LOAD;
    ProblemBuilder builder = new ProblemBuilder();
    builder.type(1, 1, scheduler, maxLoad);
    int count = random.nextInt(1, 6);
    long unit = this == HUGE ? Limits.MAX_TIME / 400 : 1;
    double load = random.nextDouble(0.3, 1.05) / count;
    boolean isPlain = this == PLAIN || (this == HUGE || this == FULL) && random.nextInt(3) == 0;
    long idle = HYPERPERIOD * maxLoad / 100;
    for (int t = 0; t < count && idle > 0; t++) {
      long period =
          this == FULL || this == HUGE || random.nextBoolean()
              ? PERIODS[random.nextInt(PERIODS.length)]
              : random.nextLong(5, 60);
      long wcet = Math.max(1, Math.round(period * load * random.nextDouble(0.5, 1.5)));
      if (this == FULL) {
        if (t == count - 1 || wcet * HYPERPERIOD / period >= idle) {
          period = HYPERPERIOD;
          wcet = idle;
        }
        idle -= wcet * HYPERPERIOD / period;
      }
      long deadline =
          switch (random.nextInt(isPlain ? 2 : 4)) {
            case 0 -> period;
            case 1 -> random.nextLong(period / 2, period + 1);
            default -> random.nextLong(period, 4 * period);
          };
      Execution execution = isPlain ? Execution.PLAIN : execution(random, scheduler, period * unit);
      deadline = deadline * unit + (this == JITTERY ? execution.jitter() : 0);
      long noise = this == HUGE ? random.nextInt(-1, 2) : 0;
      builder.task(wcet * unit + noise, deadline, period * unit, execution);
      if (this == RELAXED && random.nextBoolean()) {
        long limit = random.nextLong(deadline / 2 + 1, 2 * deadline + 1);
        builder.change(t, task -> task.withLimit(limit));
      }
    }
    return builder.build();
  }

  private Execution execution(SplittableRandom random, Scheduler scheduler, long period) {
    // A full core never catches up with a delay, so most have none.
    int rarity = this == FULL ? 20 : 4;
    long jitter = random.nextInt(rarity) == 0 ? random.nextLong(period / 2) : 0;
    if (this == JITTERY && random.nextBoolean()) {
      jitter = random.nextLong(period, 3 * period + 1);
    }
    boolean nonPreemptive = random.nextInt(4) == 0;
    long section = random.nextInt(4) == 0 ? random.nextLong(period / 3) : 0;
    int priority = scheduler != Scheduler.EDF && random.nextInt(4) == 0 ? random.nextInt(3) : 0;
    boolean isLifted = this == RELAXED && random.nextBoolean();
    return new Execution(
        jitter,
        random.nextInt(rarity) == 0 ? random.nextLong(period / 3) : 0,
        nonPreemptive ? (isLifted ? 0 : Execution.WHOLE) : section,
        nonPreemptive,
        this == RELAXED && random.nextInt(3) == 0 ? Execution.ANY_PRIORITY : priority,
        false);
  }
}
