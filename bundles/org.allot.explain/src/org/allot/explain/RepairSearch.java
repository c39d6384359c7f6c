package org.allot.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.allot.explain.Explanation.Repair;
import org.allot.explain.statements.Quantity;
import org.allot.explain.statements.Setting;
import org.allot.explain.statements.Statement;
import org.allot.timing.problem.Problem;

/** Finds, for each number in a conflict, the nearest value with which the conflict is gone. */
final class RepairSearch {
  /** Of the time left, a question gets at least this share; most need far less. */
  private static final double LEAST_SHARE = 0.2;

  private final Problem problem;
  private final List<Statement> conflict;
  private final Budget budget;
  private final Consumer<String> progress;
  private final List<Repair> found = new ArrayList<>();

  RepairSearch(
      Problem problem, List<Statement> conflict, Budget budget, Consumer<String> progress) {
    this.problem = problem;
    this.conflict = conflict;
    this.budget = budget;
    this.progress = progress;
  }

  List<Repair> found() {
    return found;
  }

  /** Returns whether every number has a repair, or all values tried for it are proven to fail. */
  boolean run() {
    List<Setting> settings = new ArrayList<>();
    for (Statement member : conflict) {
      Quantity.of(problem, member).forEach(quantity -> settings.add(new Setting(member, quantity)));
    }
    // Limits and deadlines come first: they are easier to change than a WCET.
    settings.sort(Comparator.comparing(Setting::quantity));
    ValueSearch search = new ValueSearch(problem, conflict);
    boolean complete = true;
    for (int i = 0; i < settings.size(); i++) {
      if (budget.isSpent()) {
        return false;
      }
      progress.accept("Looking for nearest values, " + (i + 1) + " of " + settings.size());
      Setting setting = settings.get(i);
      ValueSearch.Outcome outcome = search.nearest(setting, share(settings.size() - i));
      outcome
          .value()
          .ifPresent(
              value ->
                  found.add(
                      new Repair(
                          setting,
                          value,
                          outcome.proven(),
                          Feasibility.UNKNOWN,
                          OptionalLong.empty())));
      complete &= outcome.value().isPresent() || outcome.proven();
    }
    for (int i = 0; i < found.size() && !budget.isSpent(); i++) {
      progress.accept("Trying the nearest values on the whole model");
      found.set(i, onWholeProblem(found.get(i), share(found.size() - i)));
    }
    return complete;
  }

  private Repair onWholeProblem(Repair repair, Budget time) {
    Setting setting = repair.setting();
    Feasibility whole =
        Feasibility.of(
            time.satisfy(
                setting.change(problem, repair.value()), List.of(), time.secondsLeft() / 2));
    OptionalLong wholeValue =
        whole == Feasibility.FEASIBLE
            ? OptionalLong.of(repair.value())
            : new ValueSearch(problem, Statement.allOf(problem)).nearest(setting, time).value();
    if (wholeValue.equals(OptionalLong.of(repair.value()))) {
      whole = Feasibility.FEASIBLE;
    }
    return new Repair(setting, repair.value(), repair.nearest(), whole, wholeValue);
  }

  private Budget share(int questions) {
    return budget.share(Math.max(LEAST_SHARE, 1.0 / questions));
  }
}
