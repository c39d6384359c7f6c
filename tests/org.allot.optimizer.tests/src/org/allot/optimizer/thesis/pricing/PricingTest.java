package org.allot.optimizer.thesis.pricing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.allot.optimizer.search.Search;
import org.allot.optimizer.thesis.formulation.Formulation;
import org.allot.optimizer.thesis.formulation.IntervalFormulation;
import org.allot.optimizer.thesis.formulation.ResponseTimeFormulation;
import org.allot.optimizer.thesis.formulation.UtilizationFormulation;
import org.allot.optimizer.thesis.formulation.WorkloadFormulation;
import org.allot.optimizer.thesis.pattern.Decomposition;
import org.allot.optimizer.thesis.pattern.Pattern;
import org.allot.optimizer.thesis.pattern.PatternPrices;
import org.allot.optimizer.thesis.pattern.Restrictions;
import org.allot.scip.Effort;
import org.allot.scip.Milp;
import org.allot.scip.MilpResult;
import org.allot.testing.RandomProblems;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Task;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each pricing MILP has the optimum that enumeration finds, for random duals. */
class PricingTest {
  private static final int CASES = Integer.getInteger("cases", 40);
  private static final double EPSILON = 1e-5;

  /** Table 5.1, by number of tasks. */
  private static final double[] UTILIZATION_BOUNDS = {1, 1, 0.82, 0.77, 0.75, 0.74, 0.73};

  private static final Consumer<String> NO_NOTES = Assertions::fail;

  private final Milp milp = new Milp(Effort.FAST, () -> false);

  @AfterEach
  void close() {
    milp.close();
  }

  @Test
  void workload() {
    checkSubsystems(new WorkloadFormulation());
  }

  @Test
  void responseTimes() {
    checkSubsystems(new ResponseTimeFormulation());
  }

  @Test
  void intervals() {
    checkSubsystems(new IntervalFormulation());
  }

  @Test
  void utilization() {
    requests(RandomProblems::tiny, false, false)
        .limit(CASES)
        .forEach(
            request -> {
              List<Task> tasks = request.node().decomposition().problem().tasks();
              Predicate<Ecu> withinBound =
                  ecu ->
                      ecu.tasks().stream()
                              .map(tasks::get)
                              .mapToDouble(
                                  task ->
                                      (double) task.wcet(ecu.type())
                                          / request.node().deadline(tasks.indexOf(task)))
                              .sum()
                          <= UTILIZATION_BOUNDS[ecu.tasks().size()] + 1e-9;
              assertRowsAlone(
                  enumeration(request).bestSubsystem(0, withinBound),
                  new SubsystemPricing(milp, request, new UtilizationFormulation(), NO_NOTES));
            });
  }

  @ParameterizedTest
  @ValueSource(classes = {Bus.TokenRing.class, Bus.Can.class, Bus.Tdma.class})
  void bus(Class<? extends Bus> kind) {
    Predicate<PricingRequest> ofKind =
        request -> kind.isInstance(request.node().decomposition().problem().buses().get(0));
    requests(RandomProblems::tiny, true, true)
        .filter(ofKind)
        .limit(CASES)
        .forEach(
            request ->
                assertRowsAlone(
                    enumeration(request).bestBus(), new BusPricing(milp, request, NO_NOTES)));
    requests(RandomProblems::awkward, true, true)
        .filter(ofKind)
        .limit(CASES / 2)
        .forEach(
            request ->
                assertBrackets(
                    enumeration(request).bestBus(),
                    request,
                    new BusPricing(milp, request, NO_NOTES).solveUnlessTrivial(1)));
  }

  private void checkSubsystems(Formulation formulation) {
    requests(RandomProblems::tiny, false, formulation.hasResponseTimes())
        .limit(CASES)
        .forEach(
            request ->
                assertRowsAlone(
                    enumeration(request).bestSubsystem(0, ecu -> true),
                    new SubsystemPricing(milp, request, formulation, NO_NOTES)));
    requests(RandomProblems::awkward, false, formulation.hasResponseTimes())
        .limit(CASES / 2)
        .forEach(
            request ->
                assertBrackets(
                    enumeration(request).bestSubsystem(0, ecu -> true),
                    request,
                    new SubsystemPricing(milp, request, formulation, NO_NOTES).solve(1)));
  }

  /** With small numbers the rows are exact, with no help from cuts. */
  private void assertRowsAlone(double expected, PricingProblem pricing) {
    milp.clear();
    assertTrue(pricing.build());
    MilpResult result = milp.solve();
    assertEquals(expected, result.bound(), EPSILON, pricing.problem::toString);
    if (Double.isFinite(expected)) {
      Pattern best = pricing.check(result.solutions().get(0)).orElseThrow();
      assertEquals(expected, pricing.prices.valueOf(pricing.decomposition, best), EPSILON);
    }
  }

  /** With numbers that have to be rounded, the bound stays below and the patterns are true. */
  private static void assertBrackets(
      double expected, PricingRequest request, PricingAnswer answer) {
    assertTrue(answer.bound() <= expected + EPSILON);
    assertEquals(Double.isFinite(expected), !answer.patterns().isEmpty());
    for (Pattern pattern : answer.patterns()) {
      assertTrue(request.node().filter(request.block()).test(pattern));
      assertTrue(
          request.prices().valueOf(request.node().decomposition(), pattern) >= expected - EPSILON);
    }
  }

  private static Enumeration enumeration(PricingRequest request) {
    return new Enumeration(request.node(), request.prices());
  }

  /** Endless requests for the bus or the first subsystem, at random nodes with random prices. */
  private static Stream<PricingRequest> requests(
      LongFunction<Problem> family, boolean bus, boolean responseTimes) {
    return LongStream.iterate(0, seed -> seed + 1)
        .boxed()
        .flatMap(
            seed -> {
              Random random = new Random(seed);
              Decomposition decomposition = new Decomposition(family.apply(seed));
              Restrictions node = new Restrictions(decomposition);
              node.place(
                  random.nextInt(decomposition.taskCount()),
                  random.nextInt(decomposition.busBlock()));
              int block = bus ? decomposition.busBlock() : 0;
              return node.propagate(Search.INFINITE) && block < decomposition.blockCount()
                  ? Stream.of(
                      new PricingRequest(
                          block,
                          node,
                          prices(node, random, responseTimes),
                          Double.POSITIVE_INFINITY,
                          PricingRequest.UNLIMITED))
                  : Stream.empty();
            });
  }

  private static PatternPrices prices(Restrictions node, Random random, boolean responseTimes) {
    Decomposition decomposition = node.decomposition();
    double[] delays = new double[decomposition.elementCount()];
    Arrays.setAll(
        delays,
        element ->
            decomposition.isChained(element)
                ? Math.max(0, random.nextDouble(-0.1, 0.5)) / node.deadline(element)
                : 0);
    return new PatternPrices(
        random.doubles(decomposition.taskCount(), -0.1, 1.5).toArray(),
        random
            .doubles(decomposition.problem().messages().size(), -0.1, 0.6)
            .map(price -> Math.max(0, price))
            .toArray(),
        random.doubles(decomposition.hops().size(), 0, 0.2).toArray(),
        delays,
        responseTimes);
  }
}
