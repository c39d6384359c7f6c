package org.allot.optimizer.auto;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.allot.optimizer.auto.heuristics.LocalSearch;
import org.allot.optimizer.auto.master.Context;
import org.allot.testing.ProblemBuilder;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Place;
import org.allot.timing.problem.Problem;
import org.junit.jupiter.api.Test;

/** Local search, where the bus can carry only a few of the messages. */
class ScarceBusTest {
  private static final int ZONES = 30;
  private static final int FUNCTIONS = 4 * ZONES;
  private static final long PERIOD = 10_000;
  private static final long COST = 10;

  @Test
  void theFirstAttemptsKeepTheFunctionsTogether() {
    for (int seed = 0; seed < 3; seed++) {
      Problem problem = vehicle(new Random(seed));
      Context context = StalledSearchTest.context(problem, true);
      double load = problem.tasks().stream().mapToDouble(task -> task.wcet(0)).sum() / PERIOD;
      context.search().raiseLowerBound(COST * (long) load);
      try (LocalSearch local = new LocalSearch(context, seed)) {
        local.attempt();
        local.attempt();
      }
      long cost = context.search().upperBound();
      assertTrue(
          cost < 1.25 * COST * load, "seed " + seed + ": " + cost + " for a load of " + load);
    }
  }

  /** Functions of five tasks, each wired to a zone. The ring holds one message in twenty. */
  private static Problem vehicle(Random random) {
    ProblemBuilder builder = new ProblemBuilder();
    builder.type(COST);
    List<Integer> zones = IntStream.range(0, ZONES).mapToObj(zone -> builder.subsystem(6)).toList();
    builder.bus(new Bus.TokenRing("Ring", zones));
    for (int function = 0; function < FUNCTIONS; function++) {
      for (int step = 0; step < 5; step++) {
        Optional<Place> on = step == 0 ? Optional.of(Place.of(function % ZONES)) : Optional.empty();
        int task = builder.task(500 + random.nextInt(2000), PERIOD, PERIOD, on);
        if (step > 0) {
          builder.message(task - 1, task, PERIOD / 25);
        }
      }
    }
    return builder.build();
  }
}
