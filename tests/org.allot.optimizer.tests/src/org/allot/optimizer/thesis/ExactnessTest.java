package org.allot.optimizer.thesis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.allot.optimizer.Method;
import org.allot.optimizer.Options;
import org.allot.optimizer.Result;
import org.allot.optimizer.Status;
import org.allot.optimizer.run.Optimizer;
import org.allot.testing.ExhaustiveSearch;
import org.allot.testing.ProblemBuilder;
import org.allot.testing.RandomProblems;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.problem.EcuType;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Subsystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The methods of the thesis against exhaustive search, and on the edges of the problem. */
class ExactnessTest {
  private static final Set<Method> HEURISTICS = Set.of(Method.UTILIZATION, Method.TWO_TIER);

  private static final List<Problem> PROBLEMS =
      LongStream.range(0, 40)
          .boxed()
          .flatMap(
              seed ->
                  Stream.of(
                      RandomProblems.tiny(seed), RandomProblems.awkward(seed), withHeadroom(seed)))
          .toList();

  private static final List<OptionalLong> OPTIMA =
      PROBLEMS.stream().map(ExhaustiveSearch::optimum).toList();

  /** With the entries that these methods fold into their input: a reserve and load limits. */
  private static Problem withHeadroom(long seed) {
    Problem problem =
        seed % 3 == 0 ? RandomProblems.awkward(100 + seed) : RandomProblems.tiny(100 + seed);
    SplittableRandom random = new SplittableRandom(seed);
    List<EcuType> types =
        problem.ecuTypes().stream()
            .map(type -> type.withMaxLoad(5 * random.nextInt(11, 21)))
            .toList();
    return problem
        .withHardware(types, problem.subsystems())
        .withReserve(random.nextBoolean() ? 0 : random.nextInt(1, 25));
  }

  static Stream<Method> methods() {
    return Arrays.stream(Method.values()).filter(method -> method != Method.AUTO);
  }

  private static Options bare(Method method) {
    return Options.defaults().withMethod(method).withPhases(false, false, false);
  }

  @ParameterizedTest
  @MethodSource("methods")
  void theExactPhaseAloneAgreesWithExhaustiveSearch(Method method) {
    for (int i = 0; i < PROBLEMS.size(); i++) {
      assertAgrees(OPTIMA.get(i), PROBLEMS.get(i), bare(method).withThreads(1 + i / 2 % 2));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"COLGEN_L", "COLGEN_E", "COLGEN_N"})
  void everyCombinationOfPhasesAgreesWithExhaustiveSearch(Method method) {
    for (int i = 0; i < PROBLEMS.size() / 2; i++) {
      int phases = 1 + i % 7;
      assertAgrees(
          OPTIMA.get(i),
          PROBLEMS.get(i),
          bare(method).withPhases((phases & 1) != 0, (phases & 2) != 0, (phases & 4) != 0));
    }
  }

  private static void assertAgrees(OptionalLong optimum, Problem problem, Options options) {
    Result result = Optimizer.optimize(problem, options);
    if (optimum.isPresent()) {
      assertNotEquals(Status.INFEASIBLE, result.status(), problem::toString);
      assertTrue(result.lowerBound() <= optimum.getAsLong(), problem::toString);
    }
    if (!HEURISTICS.contains(options.method())) {
      assertEquals(
          optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE,
          result.status(),
          problem::toString);
      assertEquals(
          optimum.orElse(-1), result.best().map(Analysis::cost).orElse(-1L), problem::toString);
    }
  }

  @ParameterizedTest
  @MethodSource("methods")
  void contradictionsAreProvenInfeasible(Method method) {
    List<Consumer<ProblemBuilder>> contradictions =
        List.of(
            builder -> {
              builder.together(List.of(0, 1));
              builder.apart(List.of(1, 0));
            },
            builder -> builder.task(11, 10, 10),
            builder ->
                builder.add(
                    new Subsystem(
                        "Full",
                        1,
                        List.of(new Subsystem.ExistingEcu("Old", List.of(0))),
                        List.of(new Subsystem.TypeCount(1, 1, 1)))),
            builder -> builder.chain(List.of(0, 1), List.of(builder.message(0, 1, 1)), 11));
    for (Consumer<ProblemBuilder> contradiction : contradictions) {
      ProblemBuilder builder = new ProblemBuilder();
      builder.type(3);
      builder.type(5);
      builder.subsystem(2);
      builder.subsystem(2);
      builder.task(1, 10, 10);
      builder.task(1, 10, 10);
      contradiction.accept(builder);
      assertEquals(Status.INFEASIBLE, Optimizer.optimize(builder.build(), bare(method)).status());
    }
  }

  @ParameterizedTest
  @MethodSource("methods")
  void theSmallestProblemsAreSolved(Method method) {
    ProblemBuilder builder = new ProblemBuilder();
    assertOptimal(0, builder, method);
    builder.type(7);
    builder.task(10, 10, 10);
    assertEquals(Status.INFEASIBLE, Optimizer.optimize(builder.build(), bare(method)).status());
    builder.subsystem(3);
    assertOptimal(7, builder, method);

    ProblemBuilder idle = new ProblemBuilder();
    idle.add(
        new Subsystem("S", 2, List.of(), List.of(new Subsystem.TypeCount(idle.type(4), 2, 2))));
    assertOptimal(8, idle, method);
  }

  private static void assertOptimal(long cost, ProblemBuilder builder, Method method) {
    Result result = Optimizer.optimize(builder.build(), bare(method));
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(cost, result.lowerBound());
  }

  @ParameterizedTest
  @EnumSource(names = {"COLGEN_L", "COLGEN_E", "COLGEN_N"})
  void oneNanosecondInASecondDecides(Method method) {
    for (int excess = 0; excess <= 1; excess++) {
      ProblemBuilder builder = new ProblemBuilder();
      builder.type(999_999_999);
      builder.type(1_000_000_000);
      builder.subsystem(2);
      builder.task(1, 4, 4);
      builder.task(250, 1000, 1000);
      builder.task(500_000_000 + excess, 1_000_000_000, 1_000_000_000);
      assertOptimal(999_999_999L * (1 + excess), builder, method);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"COLGEN_L", "COLGEN_E", "COLGEN_N"})
  void oneNanosecondOverTheLoadLimitDecidesWithTheReserve(Method method) {
    for (int excess = 0; excess <= 1; excess++) {
      ProblemBuilder builder = new ProblemBuilder();
      builder.reserve(20);
      builder.type(5, 1, EcuType.Scheduler.FIXED_PRIORITY, 60);
      builder.subsystem(2);
      builder.task(250, 1000, 1000);
      builder.task(250_000_000 + excess, 1_000_000_000, 1_000_000_000);
      assertOptimal(5 * (1 + excess), builder, method);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"COLGEN_L", "COLGEN_E", "COLGEN_N"})
  void aChainOverridesDeadlineMonotonicOrder(Method method) {
    ProblemBuilder builder = new ProblemBuilder();
    builder.type(1);
    builder.subsystem(2);
    int urgent = builder.task(10, 20, 20);
    int first = builder.task(2, 50, 50);
    int second = builder.task(3, 50, 50);
    builder.chain(List.of(first, second), List.of(builder.message(first, second, 1)), 57);
    Result result = Optimizer.optimize(builder.build(), bare(method));
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(
        List.of(first, second, urgent),
        result.best().orElseThrow().allocation().ecus().get(0).tasks());
  }

  @Test
  void utilizationDoesNotCallItsFailureInfeasible() {
    ProblemBuilder builder = new ProblemBuilder();
    builder.type(1);
    builder.subsystem(1);
    builder.task(5, 10, 10);
    builder.task(10, 20, 20);
    assertEquals(
        Status.UNKNOWN,
        Optimizer.optimize(builder.build(), Options.defaults().withMethod(Method.UTILIZATION))
            .status());
    assertOptimal(1, builder, Method.TWO_TIER);
  }

  @Test
  void twoTierFindsMostOptimaOfSmallProblems() {
    long feasible = OPTIMA.stream().filter(OptionalLong::isPresent).count();
    long found =
        IntStream.range(0, PROBLEMS.size())
            .filter(
                i ->
                    Optimizer.optimize(PROBLEMS.get(i), bare(Method.TWO_TIER))
                        .best()
                        .filter(best -> best.cost() == OPTIMA.get(i).orElseThrow())
                        .isPresent())
            .count();
    assertTrue(found >= 0.9 * feasible, found + " of " + feasible);
  }
}
