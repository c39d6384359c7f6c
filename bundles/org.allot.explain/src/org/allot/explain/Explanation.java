package org.allot.explain;

import java.util.List;
import java.util.OptionalLong;
import org.allot.explain.edits.Setting;
import org.allot.explain.statements.Statement;
import org.allot.timing.analysis.Analysis;

/** What could be found out about a problem in the time given. */
public sealed interface Explanation {

  /** Neither an allocation nor a proof that there is none. */
  record Unknown() implements Explanation {}

  /**
   * Statements that are proven not to hold together, even by themselves.
   *
   * @param minimal whether an allocation is known for the rest without any one of them
   * @param repairs each resolves this conflict alone, as does each of the removals
   * @param repairsComplete whether the search for both has ended within its time
   */
  record Conflict(
      List<Statement> statements,
      boolean minimal,
      List<Repair> repairs,
      List<Removal> removals,
      boolean repairsComplete)
      implements Explanation {
    public Conflict {
      statements = List.copyOf(statements);
      repairs = List.copyOf(repairs);
      removals = List.copyOf(removals);
    }
  }

  /**
   * What the constraints of a feasible problem cost, each lifted alone.
   *
   * @param best the cheapest allocation known for the whole problem
   * @param savings the largest first
   * @param free proven to save nothing
   * @param undecided no saving was found, but there may be one
   * @param withoutAll the least cost found with all constraints gone at once
   */
  record Costs(
      Analysis best,
      long lowerBound,
      List<Saving> savings,
      List<Statement> free,
      List<Statement> undecided,
      OptionalLong withoutAll)
      implements Explanation {
    public Costs {
      savings = List.copyOf(savings);
      free = List.copyOf(free);
      undecided = List.copyOf(undecided);
    }

    public boolean isOptimal() {
      return best.cost() == lowerBound;
    }

    /** Whether the costs with and without the statement are both proven to be the least. */
    public boolean isProven(Saving saving) {
      return isOptimal() && saving.cost() == saving.lowerBound();
    }
  }

  /**
   * A value with which the statements of a conflict have an allocation.
   *
   * @param nearest whether every value nearer to the stated one is proven to fail
   * @param whole what is known of the whole problem with this value
   * @param wholeValue the nearest value found with which the whole problem has an allocation
   */
  record Repair(
      Setting setting, long value, boolean nearest, Feasibility whole, OptionalLong wholeValue) {}

  /**
   * With the statement deleted from the text, the others of a conflict have an allocation.
   *
   * @param whole what is known of the whole problem then
   */
  record Removal(Statement statement, Feasibility whole) {}

  /** With the statement lifted there is an allocation of this cost, and none below the bound. */
  record Saving(Statement statement, long cost, long lowerBound) {}
}
