package org.allot.explain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.allot.dsl.DspDocument;
import org.allot.explain.statements.Relaxation;
import org.allot.explain.statements.Statement;
import org.allot.explain.statements.Statement.Kind;
import org.allot.optimizer.run.Optimizer;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.problem.Allocation;
import org.allot.timing.problem.Chain;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Send;
import org.junit.jupiter.api.Test;

/** All proofs rest on this: lifting a statement takes no allocation away. */
class RelaxationTest {
  private static final int SEEDS = Integer.getInteger("allot.seeds", 400);

  @Test
  void allStatementsTogetherAreTheProblem() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Problem problem = Reference.random(seed);
      assertEquals(problem, Relaxation.only(problem, Statement.allOf(problem)).problem());
      for (Statement statement : Statement.allOf(problem)) {
        if (statement.kind() != Kind.MAX_ECUS) {
          assertNotEquals(problem, Relaxation.without(problem, List.of(statement)).problem());
        }
      }
    }
  }

  @Test
  void everyValidAllocationSurvivesEachStatementAloneAndAnyTogether() {
    Random random = new Random(1);
    Set<Kind> kinds = EnumSet.noneOf(Kind.class);
    for (int seed = 0; seed < SEEDS; seed++) {
      for (Analysis valid : allocations(Reference.random(seed), random)) {
        List<Statement> all = Statement.allOf(valid.problem());
        all.forEach(each -> kinds.add(each.kind()));
        all.forEach(each -> assertSurvives(valid, List.of(each)));
        for (int round = 0; round < 4; round++) {
          assertSurvives(valid, all.stream().filter(each -> random.nextInt(4) == 0).toList());
        }
        assertSurvives(valid, ofKinds(all, EnumSet.of(Kind.LET, Kind.TASK_DEADLINE)));
      }
    }
    assertEquals(EnumSet.noneOf(Kind.class), EnumSet.complementOf(EnumSet.copyOf(kinds)));
  }

  /** Constraints are priced in groups, which keep a let and a deadline apart. */
  @Test
  void anAllocationOfARelaxationSurvivesFurtherLifting() {
    Random random = new Random(2);
    int checked = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Problem problem = Reference.random(seed);
      List<Statement> group =
          Statement.allOf(problem).stream()
              .filter(each -> each.isConstraint() && each.kind() != Kind.LET)
              .filter(each -> each.kind() != Kind.ROUTE && random.nextBoolean())
              .toList();
      Relaxation some = Relaxation.without(problem, group.subList(group.size() / 2, group.size()));
      Relaxation more = Relaxation.without(problem, group);
      for (Analysis valid :
          Optimizer.optimize(some.problem(), Reference.OPTIONS).best().stream().toList()) {
        Allocation narrowed = more.narrow(some.widen(valid.allocation()));
        assertEquals(List.of(), Analysis.of(more.problem(), narrowed).violations(), "seed " + seed);
        checked++;
      }
    }
    assertTrue(checked > SEEDS / 2);
  }

  @Test
  void messagesKeepTheirRanksWithoutTheFrameBetweenThem() {
    Analysis valid =
        DspDocument.parse(
                """
                system S timeUnit us ecuType K { cost 1 }
                subsystem Y { maxEcus 1 } subsystem Z { maxEcus 1 }
                bus can L { bitRate 500k } frame F on L { id 0x100 period 9000 size 8 }
                task A { period 9000 wcet 1 } task B { period 9000 wcet 1 }
                message Low from A to B { size 8 } message High from A to B { size 8 }
                allocation X { ecu P in Y : K { A } ecu Q in Z : K { B } send Low after F send High }
                """)
            .allocations()
            .get(0)
            .analysis();
    Relaxation lifted = Relaxation.without(valid.problem(), List.of(Statement.of(Kind.FRAME, 0)));
    assertEquals(List.of(Send.on(0, 1), Send.on(0, 0)), lifted.narrow(valid.allocation()).sends());
  }

  private static List<Statement> ofKinds(List<Statement> all, Set<Kind> kinds) {
    return all.stream().filter(each -> kinds.contains(each.kind())).toList();
  }

  private static void assertSurvives(Analysis valid, List<Statement> lifted) {
    Relaxation relaxation = Relaxation.without(valid.problem(), lifted);
    Analysis narrowed = Analysis.of(relaxation.problem(), relaxation.narrow(valid.allocation()));
    assertEquals(List.of(), narrowed.violations(), () -> valid.problem() + " without " + lifted);
    assertEquals(valid.cost(), narrowed.cost());
  }

  /** The cheapest, and the same under other priorities; in each no chain has any slack. */
  private static List<Analysis> allocations(Problem problem, Random random) {
    Optional<Analysis> best = Optimizer.optimize(problem, Reference.OPTIONS).best();
    List<Allocation> found = new ArrayList<>();
    best.ifPresent(cheapest -> found.add(cheapest.allocation()));
    for (int round = 0; round < 3 && best.isPresent(); round++) {
      List<Ecu> ecus =
          found.get(0).ecus().stream()
              .map(
                  ecu ->
                      ecu.withCores(
                          ecu.cores().stream().map(core -> shuffled(core, random)).toList()))
              .toList();
      found.add(new Allocation(ecus, shuffled(found.get(0).sends(), random)));
    }
    return found.stream()
        .distinct()
        .map(allocation -> Analysis.of(problem, allocation))
        .filter(Analysis::isValid)
        .map(RelaxationTest::withTightChains)
        .toList();
  }

  private static Analysis withTightChains(Analysis valid) {
    Problem problem = valid.problem();
    List<Chain> chains = new ArrayList<>();
    for (Chain chain : problem.chains()) {
      long latency = valid.withReserveApplied().latency(chains.size()).orElseThrow().total();
      chains.add(new Chain(chain.name(), chain.tasks(), chain.messages(), latency));
    }
    return Analysis.of(problem.withConstraints(chains, problem.groups()), valid.allocation());
  }

  private static <T> List<T> shuffled(List<T> items, Random random) {
    List<T> copy = new ArrayList<>(items);
    Collections.shuffle(copy, random);
    return copy;
  }
}
