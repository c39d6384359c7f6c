package org.allot.timing.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.allot.testing.ProblemBuilder;
import org.allot.testing.ReferenceTiming;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Routes;
import org.junit.jupiter.api.Test;

class RoutesTest {
  @Test
  void everyWayIsThatOfTheReference() {
    SplittableRandom random = new SplittableRandom(1);
    Tally connected = new Tally();
    for (int round = 0; round < CoreFamily.CASES; round++) {
      Problem problem = forest(random);
      Routes routes = new Routes(problem);
      ReferenceTiming reference = new ReferenceTiming(problem);
      for (int from = 0; from < problem.subsystems().size(); from++) {
        for (int to = 0; to < problem.subsystems().size(); to++) {
          Optional<List<Integer>> way = reference.route(from, to);
          assertEquals(connected.count(way.isPresent()), routes.connects(from, to));
          assertEquals(
              way.orElse(List.of()),
              Arrays.stream(routes.between(from, to)).boxed().toList(),
              problem::toString);
          assertEquals(
              busesOf(problem, from).equals(busesOf(problem, to)),
              routes.attachmentOf(from) == routes.attachmentOf(to));
        }
      }
    }
    connected.assertBothAreCommon();
  }

  @Test
  void aMessageNeedsTheBusesToAllItsPlacedReceivers() {
    ProblemBuilder builder = new ProblemBuilder();
    IntStream.range(0, 5).forEach(s -> builder.subsystem(1));
    builder.can(500_000, List.of(0, 1));
    builder.can(500_000, List.of(1, 2));
    builder.can(500_000, List.of(1, 3));
    Routes routes = new Routes(builder.build());
    assertEquals("true {0, 1, 2}", collect(routes, 0, 2, 3));
    assertEquals("true {}", collect(routes, 2, 2, -1));
    assertEquals("true {1, 2}", collect(routes, -1, 2, 3));
    assertEquals("false {}", collect(routes, 0, 4, 1));
    assertEquals("false {}", collect(routes, 0, 1, 4));
  }

  private static String collect(Routes routes, int... homes) {
    BitSet buses = new BitSet();
    return routes.collect(IntStream.range(0, homes.length).toArray(), homes, buses) + " " + buses;
  }

  private static List<Bus> busesOf(Problem problem, int subsystem) {
    return problem.buses().stream().filter(bus -> bus.subsystems().contains(subsystem)).toList();
  }

  private static Problem forest(SplittableRandom random) {
    List<Integer> names =
        new ArrayList<>(IntStream.range(0, random.nextInt(1, 10)).boxed().toList());
    Collections.shuffle(names, new Random(random.nextLong()));
    List<List<Integer>> stops = new ArrayList<>();
    for (int s = 1; s < names.size(); s++) {
      int choice = random.nextInt(8);
      if (choice < 3 && !stops.isEmpty()) {
        stops.get(random.nextInt(stops.size())).add(names.get(s));
      } else if (choice < 7) {
        stops.add(new ArrayList<>(List.of(names.get(random.nextInt(s)), names.get(s))));
      }
    }
    Collections.shuffle(stops, new Random(random.nextLong()));
    ProblemBuilder builder = new ProblemBuilder();
    names.forEach(name -> builder.subsystem(1));
    stops.forEach(connected -> builder.can(500_000, connected));
    return builder.build();
  }
}
