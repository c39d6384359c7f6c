package org.allot.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.allot.dsl.DspDocument;
import org.allot.explain.Explanation.Removal;
import org.allot.explain.Explanation.Repair;
import org.allot.explain.edits.Deletion;
import org.allot.explain.edits.Quantity;
import org.allot.explain.edits.Setting;
import org.allot.explain.statements.Statement;
import org.allot.model.dsp.DspPackage;
import org.allot.timing.problem.Problem;

/**
 * Finds, for each number in a conflict, the nearest value with which the conflict is gone, and the
 * statements without a number that it goes with.
 */
final class RepairSearch {
  /** Of the time left, a question gets at least this share; most need far less. */
  private static final double LEAST_SHARE = 0.2;

  private final Problem problem;
  private final List<Statement> conflict;
  private final EditSearch inConflict;
  private final EditSearch inWhole;
  private final SearchTime budget;
  private final Consumer<String> progress;
  private final List<Repair> repairs = new ArrayList<>();
  private final List<Removal> removals = new ArrayList<>();

  RepairSearch(
      DspDocument document,
      List<Statement> conflict,
      SearchTime budget,
      Consumer<String> progress) {
    this.conflict = conflict;
    this.budget = budget;
    this.progress = progress;
    problem = document.problem().orElseThrow();
    inConflict = new EditSearch(document, conflict);
    inWhole = new EditSearch(document, Statement.allOf(problem));
  }

  List<Repair> repairs() {
    return repairs;
  }

  List<Removal> removals() {
    return removals;
  }

  /** Returns whether every edit that was to be tried has been found to work or proven to fail. */
  boolean run() {
    List<Setting> settings = new ArrayList<>();
    for (Statement member : conflict) {
      Quantity.of(problem, member).forEach(quantity -> settings.add(new Setting(member, quantity)));
    }
    settings.sort(Comparator.comparing(Setting::quantity));
    List<Statement> deletable = conflict.stream().filter(Deletion::suits).toList();
    int total = deletable.size() + settings.size();
    boolean complete = true;
    for (int i = 0; i < total; i++) {
      if (budget.isSpent()) {
        return false;
      }
      progress.accept("Looking for remedies, " + (i + 1) + " of " + total);
      SearchTime time = share(total - i);
      complete &=
          i < deletable.size()
              ? remove(deletable.get(i), time)
              : repair(settings.get(i - deletable.size()), time);
    }
    for (int i = 0; i < repairs.size() && !budget.isSpent(); i++) {
      progress.accept("Trying the nearest values on the whole model");
      repairs.set(i, onWholeProblem(repairs.get(i), share(repairs.size() - i)));
    }
    return complete;
  }

  private boolean remove(Statement statement, SearchTime time) {
    Feasibility rest = inConflict.without(statement, time);
    if (rest == Feasibility.FEASIBLE) {
      removals.add(new Removal(statement, inWhole.without(statement, time)));
    }
    return rest != Feasibility.UNKNOWN;
  }

  private boolean repair(Setting setting, SearchTime time) {
    EditSearch.Outcome outcome = inConflict.nearest(setting, time);
    if (outcome.value().isEmpty()) {
      return outcome.decided();
    }
    // Bisection passes over values, which proves nothing about a deadline that steers the schedule.
    boolean isMonotone =
        setting.quantity().attribute() != DspPackage.Literals.TASK__DEADLINE
            || !setting.statement().steersSchedule(problem);
    repairs.add(
        new Repair(
            setting,
            outcome.value().getAsLong(),
            outcome.decided() && isMonotone,
            Feasibility.UNKNOWN,
            OptionalLong.empty()));
    return true;
  }

  private Repair onWholeProblem(Repair repair, SearchTime time) {
    Setting setting = repair.setting();
    Feasibility whole = inWhole.with(setting, repair.value(), time);
    OptionalLong wholeValue =
        whole == Feasibility.FEASIBLE
            ? OptionalLong.of(repair.value())
            : inWhole.nearest(setting, time).value();
    if (wholeValue.equals(OptionalLong.of(repair.value()))) {
      whole = Feasibility.FEASIBLE;
    }
    return new Repair(setting, repair.value(), repair.nearest(), whole, wholeValue);
  }

  private SearchTime share(int questions) {
    return budget.share(Math.max(LEAST_SHARE, 1.0 / questions));
  }
}
