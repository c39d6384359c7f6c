package org.allot.cli.text;

import java.io.PrintWriter;
import java.util.List;
import org.allot.cli.outcome.Escapes;
import org.allot.cli.outcome.MethodRun;
import org.allot.cli.outcome.ModelFile;
import org.allot.model.translation.StoredAllocation;
import org.allot.model.translation.Translation;
import org.allot.model.wording.Caveat;
import org.allot.model.wording.Figures;
import org.allot.model.wording.Standing;
import org.allot.model.wording.Verdict;
import org.allot.optimizer.Result;
import org.allot.optimizer.Status;
import org.allot.timing.problem.Problem;
import org.allot.tradeoff.Changes;
import org.allot.tradeoff.FrontPoint;
import org.allot.tradeoff.FrontWording;

/** The result of {@code allot optimize} for people. The verdict comes last, to stay in sight. */
public final class ResultText {
  private final PrintWriter out;
  private final ModelFile file;
  private final Verdict verdict;
  private final Problem problem;

  public ResultText(PrintWriter out, ModelFile file, Verdict verdict) {
    this.out = out;
    this.file = file;
    this.verdict = verdict;
    problem = verdict.problem();
  }

  public void printAllocation() {
    verdict.shown().ifPresent(shown -> new AllocationText(out, shown).print());
  }

  public void printComparison(List<MethodRun> runs) {
    TextTable table = new TextTable("Method", "Status", "Cost", "Bound", "Time");
    for (MethodRun run : runs) {
      Result own = run.result();
      table.add(
          run.method().id(),
          own.status().id(),
          own.best().map(best -> Figures.cost(problem, best.cost())).orElse("-"),
          own.status() == Status.INFEASIBLE ? "-" : Figures.cost(problem, own.lowerBound()),
          Figures.seconds(own.elapsed()));
    }
    out.println("Methods");
    table.print(out);
    out.println();
  }

  /** What differs from the stored allocation. */
  public void printChanges(Changes changes) {
    printList(out, changes.heading(Translation.OPTIMIZED), changes.lines());
  }

  /** Prints nothing for a list without lines. */
  static void printList(PrintWriter out, String heading, List<String> lines) {
    if (!lines.isEmpty()) {
      out.println(heading);
      lines.forEach(line -> out.println(Escapes.printable("  " + line)));
      out.println();
    }
  }

  /** That of the roomiest allocation. */
  public void printReserve(FrontPoint roomiest) {
    say(FrontWording.roomiest(roomiest));
  }

  public void printVerdict(Verdict.Stop stop) {
    boolean unexplained = verdict.infeasible() && verdict.shown().isEmpty();
    say(verdict.describe(stop) + (unexplained ? "; 'allot explain' says why" : ""));
  }

  public void printBound(boolean cutShort) {
    String bound = "lower bound " + Figures.cost(problem, verdict.lowerBound());
    say(
        Caveat.qualify(bound, verdict.caveats())
            + (cutShort ? " (stopped after " : " (")
            + Figures.seconds(verdict.elapsed())
            + ")");
    for (StoredAllocation stored : file.document().allocations()) {
      String gap = ", gap " + Figures.gap(stored.analysis().cost(), verdict.lowerBound());
      say(Standing.describe(stored) + (stored.isValid() ? gap : ""));
    }
  }

  public void say(String text) {
    out.println(Escapes.printable(file.name() + ": " + text));
  }
}
