package org.allot.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import org.allot.dsl.DspDocument;
import org.allot.dsl.text.TextEdit;
import org.allot.explain.edits.Deletion;
import org.allot.explain.edits.Quantity;
import org.allot.explain.edits.Setting;
import org.allot.explain.edits.Stretch;
import org.allot.explain.statements.Relaxation;
import org.allot.explain.statements.Statement;
import org.allot.timing.problem.Problem;

/**
 * Finds edits with which some statements can hold together. Each is tried on the edited text, so
 * that defaults and speeds follow it as they will for the user.
 */
final class EditSearch {

  /**
   * @param value empty if none was found to work
   * @param decided whether all nearer values that were tried are proven to fail
   */
  record Outcome(OptionalLong value, boolean decided) {}

  private final DspDocument document;
  private final Problem problem;
  private final List<Statement> statements;
  private final List<Statement> others;

  EditSearch(DspDocument document, List<Statement> statements) {
    this.document = document;
    this.statements = statements;
    problem = document.problem().orElseThrow();
    Set<Statement> members = new HashSet<>(statements);
    others =
        Statement.allOf(problem).stream()
            .filter(statement -> !members.contains(statement))
            .toList();
  }

  Feasibility without(Statement statement, SearchTime time) {
    return probe(Deletion.of(document, statement), Deletion.renumber(statement, others), time);
  }

  Feasibility with(Setting setting, long value, SearchTime time) {
    List<Statement> lifted = new ArrayList<>(others);
    if (setting.quantity() == Quantity.LET_DEADLINE) {
      lifted.remove(deadlineOf(setting));
    }
    return probe(setting, value, lifted, time);
  }

  /** The statements must be infeasible with the stated value. */
  Outcome nearest(Setting setting, SearchTime time) {
    if (setting.quantity() != Quantity.LET_DEADLINE) {
      return bisect(setting, others, time);
    }
    // An earlier deadline is easier for the chains and harder for the task. So take the latest that
    // suits the chains, and see whether the task can meet it.
    List<Statement> lifted = new ArrayList<>(others);
    lifted.add(deadlineOf(setting));
    Outcome latest = bisect(setting, lifted, time);
    Feasibility met =
        latest.value.isEmpty()
            ? Feasibility.FEASIBLE
            : with(setting, latest.value.getAsLong(), time);
    return met == Feasibility.FEASIBLE
        ? latest
        : new Outcome(OptionalLong.empty(), met == Feasibility.INFEASIBLE);
  }

  private static Statement deadlineOf(Setting setting) {
    return Statement.of(Statement.Kind.TASK_DEADLINE, setting.statement().index());
  }

  private Outcome bisect(Setting setting, List<Statement> lifted, SearchTime time) {
    long stated = setting.value(document);
    List<Stretch> stretches = new ArrayList<>(Stretch.of(problem, statements, setting, stated));
    stretches.sort(Comparator.comparingLong(stretch -> Math.abs(stretch.near() - stated)));
    long best = stated;
    long bestDistance = Long.MAX_VALUE;
    long openDistance = Long.MAX_VALUE;
    for (Stretch stretch : stretches) {
      if (Math.abs(stretch.near() - stated) >= bestDistance) {
        break;
      }
      // The value at `high` works. Those before `low` fail, unless the last to be refused is
      // `open`.
      long direction = Long.signum(stretch.far() - stretch.near());
      long low = 0;
      long high = Math.abs(stretch.far() - stretch.near());
      Feasibility atEnd = probe(setting, stretch.far(), lifted, time);
      boolean open = atEnd == Feasibility.UNKNOWN;
      while (atEnd == Feasibility.FEASIBLE && low < high) {
        long middle = low + (high - low) / 2;
        Feasibility answer = probe(setting, stretch.near() + direction * middle, lifted, time);
        if (answer == Feasibility.FEASIBLE) {
          high = middle;
        } else {
          low = middle + 1;
          open = answer == Feasibility.UNKNOWN;
        }
      }
      long value = stretch.near() + direction * high;
      if (atEnd == Feasibility.FEASIBLE && Math.abs(value - stated) < bestDistance) {
        best = value;
        bestDistance = Math.abs(value - stated);
      }
      if (open) {
        openDistance = Math.min(openDistance, Math.abs(stretch.near() - stated));
      }
    }
    return new Outcome(
        best == stated ? OptionalLong.empty() : OptionalLong.of(best),
        openDistance >= bestDistance);
  }

  private Feasibility probe(Setting setting, long value, List<Statement> lifted, SearchTime time) {
    return time.isSpent()
        ? Feasibility.UNKNOWN
        : probe(setting.change(document, value), lifted, time);
  }

  private Feasibility probe(TextEdit edit, List<Statement> lifted, SearchTime time) {
    return DspDocument.parse(edit.applyTo(document.text()))
        .problem()
        .map(edited -> Relaxation.without(edited, lifted).problem())
        .map(rest -> Feasibility.of(time.satisfy(rest, List.of(), time.secondsLeft() / 4)))
        .orElse(Feasibility.UNKNOWN);
  }
}
