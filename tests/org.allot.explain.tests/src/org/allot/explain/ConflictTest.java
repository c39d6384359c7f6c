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
import org.allot.dsl.DspDocument;
import org.allot.explain.Explanation.Conflict;
import org.allot.explain.Explanation.Removal;
import org.allot.explain.Explanation.Repair;
import org.allot.explain.edits.Deletion;
import org.allot.explain.edits.Quantity;
import org.allot.explain.edits.Setting;
import org.allot.explain.statements.Relaxation;
import org.allot.explain.statements.Statement;
import org.allot.testing.ExhaustiveSearch;
import org.allot.timing.problem.Problem;
import org.junit.jupiter.api.Test;

/** Every claim about a random infeasible problem, against exhaustive search. */
class ConflictTest {
  private static final int SEEDS = Integer.getInteger("allot.seeds", 120);

  @Test
  void conflictsAreInfeasibleAndMinimalAndTheirRepairsNearest() {
    Set<Statement.Kind> kinds = EnumSet.noneOf(Statement.Kind.class);
    Set<Quantity> quantities = EnumSet.noneOf(Quantity.class);
    for (int seed = 0; seed < SEEDS; seed++) {
      Problem problem = Reference.random(seed);
      if (ExhaustiveSearch.optimum(problem).isPresent()) {
        continue;
      }
      Conflict conflict =
          assertInstanceOf(Conflict.class, Reference.explain(Reference.document(problem)));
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
    for (Problem problem : infeasible().limit(8).toList()) {
      for (int steps : new int[] {2, 6, 14, 24}) {
        Explanation explanation = Reference.explain(Reference.document(problem), steps);
        Conflict conflict = assertInstanceOf(Conflict.class, explanation);
        check(problem, conflict, conflict.toString());
        cutShort += conflict.minimal() ? 0 : 1;
      }
    }
    assertTrue(cutShort >= 8, "only " + cutShort + " searches were cut short");
  }

  private static Stream<Problem> infeasible() {
    return LongStream.range(1000, 2000)
        .mapToObj(Reference::random)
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
    DspDocument document = Reference.document(problem);
    conflict.repairs().forEach(repair -> check(document, others, repair, repair + " in " + label));
    for (Removal removal : conflict.removals()) {
      Problem edited = Reference.edited(document, Deletion.of(document, removal.statement()));
      List<Statement> lifted = Deletion.renumber(removal.statement(), others);
      assertTrue(Reference.isFeasible(Relaxation.without(edited, lifted).problem()), label);
      checkWhole(removal.whole(), edited, label);
    }
  }

  private static void check(
      DspDocument document, List<Statement> others, Repair repair, String label) {
    Setting setting = repair.setting();
    assertTrue(resolves(document, others, setting, repair.value()), label);
    long stated = setting.value(document);
    if (repair.nearest()) {
      // The numbers of the bus are not monotone, so the other side counts too.
      long distance = Math.abs(repair.value() - stated);
      LongStream nearer =
          distance <= 8
              ? LongStream.range(Math.max(1, stated - distance + 1), stated + distance)
                  .filter(value -> isAllowed(document, setting, value, repair))
              : LongStream.of(repair.value() - Long.signum(repair.value() - stated));
      nearer.forEach(
          value ->
              assertFalse(
                  resolves(document, others, setting, value), value + " is nearer than " + label));
    }
    for (long value : repair.wholeValue().stream().toArray()) {
      assertTrue(
          Reference.isFeasible(Reference.edited(document, setting.change(document, value))), label);
    }
    checkWhole(
        repair.whole(),
        Reference.edited(document, setting.change(document, repair.value())),
        label);
  }

  private static void checkWhole(Feasibility claimed, Problem edited, String label) {
    if (claimed != Feasibility.UNKNOWN) {
      assertEquals(claimed == Feasibility.FEASIBLE, Reference.isFeasible(edited), label);
    }
  }

  private static boolean isAllowed(
      DspDocument document, Setting setting, long value, Repair repair) {
    Problem problem = document.problem().orElseThrow();
    long stated = setting.value(document);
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
      DspDocument document, List<Statement> others, Setting setting, long value) {
    Problem edited = Reference.edited(document, setting.change(document, value));
    return Reference.isFeasible(Relaxation.without(edited, others).problem());
  }
}
