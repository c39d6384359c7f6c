package org.allot.explain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.allot.explain.Explanation.Conflict;
import org.allot.explain.Explanation.Repair;
import org.allot.explain.statements.Quantity;
import org.allot.explain.statements.Relaxation;
import org.allot.explain.statements.Setting;
import org.allot.explain.statements.Statement;
import org.allot.testing.ExhaustiveSearch;
import org.allot.testing.RandomProblems;
import org.allot.timing.problem.Problem;
import org.junit.jupiter.api.Test;

/** Every claim about a random infeasible problem, against exhaustive search. */
class ConflictTest {
  private static final int SEEDS = Integer.getInteger("allot.seeds", 250);

  @Test
  void conflictsAreInfeasibleAndMinimalAndTheirRepairsNearest() {
    Set<Statement.Kind> kinds = EnumSet.noneOf(Statement.Kind.class);
    Set<Quantity> quantities = EnumSet.noneOf(Quantity.class);
    for (int seed = 0; seed < SEEDS; seed++) {
      Problem problem = seed % 5 == 0 ? RandomProblems.awkward(seed) : RandomProblems.tiny(seed);
      if (ExhaustiveSearch.optimum(problem).isPresent()) {
        continue;
      }
      Conflict conflict = assertInstanceOf(Conflict.class, Reference.explain(problem));
      String label = "seed " + seed + ": " + conflict;
      assertTrue(conflict.minimal(), label);
      check(problem, conflict, label);
      conflict.statements().forEach(member -> kinds.add(member.kind()));
      conflict.repairs().forEach(repair -> quantities.add(repair.setting().quantity()));
    }
    assertTrue(kinds.size() >= 12, "the problems cover only " + kinds);
    assertTrue(quantities.size() >= 7, "the repairs cover only " + quantities);
  }

  @Test
  void whatIsClaimedAfterCancellationHolds() {
    int cutShort = 0;
    for (Problem problem : infeasible().limit(25).toList()) {
      for (int steps : new int[] {2, 6, 14, 24}) {
        Explanation explanation = Reference.explain(problem, steps);
        Conflict conflict = assertInstanceOf(Conflict.class, explanation);
        check(problem, conflict, conflict.toString());
        cutShort += conflict.minimal() ? 0 : 1;
      }
    }
    assertTrue(cutShort >= 25, "only " + cutShort + " searches were cut short");
  }

  private static Stream<Problem> infeasible() {
    return LongStream.range(1000, 2000)
        .mapToObj(RandomProblems::tiny)
        .filter(
            problem -> problem.tasks().size() <= 4 && ExhaustiveSearch.optimum(problem).isEmpty());
  }

  private static void check(Problem problem, Conflict conflict, String label) {
    assertFalse(Reference.holdTogether(problem, conflict.statements()), label);
    if (conflict.minimal()) {
      for (Statement member : conflict.statements()) {
        List<Statement> rest = new ArrayList<>(conflict.statements());
        rest.remove(member);
        assertTrue(Reference.holdTogether(problem, rest), member + " is not needed in " + label);
      }
    }
    List<Statement> others = new ArrayList<>(Statement.allOf(problem));
    others.removeAll(conflict.statements());
    conflict.repairs().forEach(repair -> check(problem, others, repair, repair + " in " + label));
  }

  private static void check(Problem problem, List<Statement> others, Repair repair, String label) {
    Setting setting = repair.setting();
    assertTrue(resolves(problem, others, setting, repair.value()), label);
    long stated = setting.value(problem);
    if (repair.nearest()) {
      // The numbers of the bus are not monotone, so the other side counts too.
      long distance = Math.abs(repair.value() - stated);
      LongStream nearer =
          distance <= 8
              ? LongStream.range(Math.max(1, stated - distance + 1), stated + distance)
                  .filter(value -> isAllowed(problem, setting, value, repair))
              : LongStream.of(repair.value() - Long.signum(repair.value() - stated));
      nearer.forEach(
          value ->
              assertFalse(
                  resolves(problem, others, setting, value), value + " is nearer than " + label));
    }
    repair
        .wholeValue()
        .ifPresent(
            value -> assertTrue(Reference.isFeasible(setting.change(problem, value)), label));
    if (repair.whole() != Feasibility.UNKNOWN) {
      assertEquals(
          repair.whole() == Feasibility.FEASIBLE,
          Reference.isFeasible(setting.change(problem, repair.value())),
          label);
    }
  }

  private static boolean isAllowed(Problem problem, Setting setting, long value, Repair repair) {
    long stated = setting.value(problem);
    return switch (setting.quantity()) {
      case SLOT_LENGTH -> true;
      case SLOTS ->
          problem.messages().stream()
              .flatMap(
                  message -> Stream.concat(message.slots().stream(), message.notSlots().stream()))
              .allMatch(slot -> slot <= value);
      default -> (value > stated) == (repair.value() > stated);
    };
  }

  private static boolean resolves(
      Problem problem, List<Statement> others, Setting setting, long value) {
    return Reference.isFeasible(
        Relaxation.without(setting.change(problem, value), others).problem());
  }
}
