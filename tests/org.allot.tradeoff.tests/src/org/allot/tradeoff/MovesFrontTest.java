package org.allot.tradeoff;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.allot.dsl.DspDocument;
import org.allot.optimizer.Status;
import org.allot.testing.ExhaustiveSearch;
import org.allot.testing.ProblemText;
import org.allot.timing.problem.Allocation;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Subsystem;
import org.junit.jupiter.api.Test;

class MovesFrontTest {
  private static final int SEEDS = Integer.getInteger("allot.seeds", 60);

  @Test
  void theFrontIsThatOfExhaustiveSearch() {
    int longer = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      DspDocument bare = DspDocument.parse(ProblemText.of(Samples.random(seed)));
      Problem problem = bare.problem().orElseThrow();
      int[] origins = new int[problem.tasks().size()];
      Allocation old = anyAllocation(problem, origins, new Random(seed));
      Front front = Samples.overMoves(Samples.edited(bare, bare.storeAll(Map.of("Old", old))));
      List<List<Long>> expected = new ArrayList<>();
      for (int moves = 0; moves <= origins.length; moves++) {
        long cost = ExhaustiveSearch.optimum(problem, origins, moves).orElse(Long.MAX_VALUE);
        if (cost < (expected.isEmpty() ? Long.MAX_VALUE : expected.get(0).get(0))) {
          expected.add(0, List.of(cost, (long) moves));
        }
      }
      String label = "seed " + seed;
      assertEquals(
          expected,
          front.points().stream().map(each -> List.of(each.cost(), (long) each.value())).toList(),
          label);
      assertEquals(expected.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL, front.status(), label);
      for (FrontPoint point : front.points()) {
        assertTrue(point.isProven() && point.analysis().isValid(), label);
        assertEquals(point.value(), moves(old, point.analysis().allocation()), label);
        assertEquals(point.value(), point.changes().orElseThrow().moved().size(), label);
      }
      longer += expected.size() > 1 ? 1 : 0;
    }
    assertTrue(longer > SEEDS / 10, "only " + longer + " fronts have several points");
  }

  /** Partial and mostly broken. The origins count the places for ECUs, subsystem by subsystem. */
  private static Allocation anyAllocation(Problem problem, int[] origins, Random random) {
    int places = problem.subsystems().stream().mapToInt(Subsystem::maxEcus).sum();
    for (int task = 0; task < origins.length; task++) {
      origins[task] = random.nextInt(8) == 0 || places == 0 ? -1 : random.nextInt(places);
    }
    List<Ecu> ecus = new ArrayList<>();
    for (int s = 0; s < problem.subsystems().size(); s++) {
      Subsystem subsystem = problem.subsystems().get(s);
      for (int e = 0; e < subsystem.maxEcus(); e++) {
        int place = ecus.size();
        boolean exists = e < subsystem.existingEcus().size();
        ecus.add(
            new Ecu(
                exists ? subsystem.existingEcus().get(e).name() : "Old" + place,
                s,
                exists ? e : Ecu.NEW,
                random.nextInt(problem.ecuTypes().size()),
                List.of(
                    IntStream.range(0, origins.length)
                        .filter(task -> origins[task] == place)
                        .boxed()
                        .toList())));
      }
    }
    ecus.removeIf(ecu -> ecu.tasks().isEmpty());
    return new Allocation(ecus, List.of());
  }

  private static long moves(Allocation old, Allocation now) {
    Map<Integer, Ecu> homes = new HashMap<>();
    now.ecus().forEach(ecu -> ecu.tasks().forEach(task -> homes.put(task, ecu)));
    return old.ecus().stream()
        .flatMap(ecu -> ecu.tasks().stream().filter(task -> !isSame(ecu, homes.get(task))))
        .count();
  }

  private static boolean isSame(Ecu old, Ecu now) {
    return old.name().equals(now.name()) && old.subsystem() == now.subsystem();
  }

  @Test
  void aNewTaskIsFittedInAndIsNoMove() {
    Front front = front("ecu Left in Z : Board { A } ecu Right in Z : Board { C, D }");
    assertEquals(
        List.of("A: Left to Right", "B: new on Right", "ECU Left: removed (Board)"),
        lines(front, 0));
    assertEquals(List.of(1, 0), front.points().stream().map(FrontPoint::value).toList());
  }

  @Test
  void anEcuStaysWhenItsTypeIsGone() {
    Front front = front("ecu Box in Z : Discontinued { A, B, C, D }");
    assertEquals(0, front.points().get(0).value());
    assertEquals(List.of("ECU Box: changed to Board"), lines(front, 0));
  }

  @Test
  void theTasksOfASubsystemThatIsGoneMove() {
    Front front = front("ecu Box in Z : Board { A, B, C } ecu Far in Trailer : Board { D }");
    assertEquals(Status.OPTIMAL, front.status());
    assertEquals(1, front.points().get(0).value());
    assertEquals(List.of("D: Far to Box", "ECU Far: removed"), lines(front, 0));
    assertEquals(Optional.empty(), new FrontWording(front).end());
  }

  @Test
  void anEcuThatIsNamedTwiceHasTheTasksOfBoth() {
    Front front = front("ecu Box in Z : Board { A, B } ecu Box in Z : Board { C, D }");
    assertEquals(List.of(), lines(front, 0));
  }

  @Test
  void tasksThatStayKeepTheirRanksWhereTheyCan() {
    Front front = front("ecu Box in Z : Board { D, B, C } ecu Spare in Z : Board { A }");
    List<Integer> tasks =
        new ArrayList<>(front.points().get(0).analysis().allocation().ecus().get(0).tasks());
    tasks.remove(Integer.valueOf(0));
    assertEquals(List.of(3, 1, 2), tasks);
  }

  private static Front front(String ecus) {
    return Samples.overMoves(DspDocument.parse(Samples.RACK + "allocation Old { " + ecus + " }"));
  }

  private static List<String> lines(Front front, int point) {
    return front.points().get(point).changes().orElseThrow().lines();
  }
}
