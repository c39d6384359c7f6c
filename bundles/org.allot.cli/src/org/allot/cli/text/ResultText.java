package org.allot.cli.text;

import java.io.PrintWriter;
import java.util.List;
import org.allot.cli.outcome.Escapes;
import org.allot.cli.outcome.MethodRun;
import org.allot.cli.outcome.ModelFile;
import org.allot.cli.outcome.StoredAllocations;
import org.allot.model.translation.StoredAllocation;
import org.allot.optimizer.Result;
import org.allot.optimizer.SearchEvent;
import org.allot.optimizer.Status;

/** The result of {@code allot optimize} for people. The verdict comes last, to stay in sight. */
public final class ResultText {
  private final PrintWriter out;
  private final ModelFile file;
  private final Result result;

  public ResultText(PrintWriter out, ModelFile file, Result result) {
    this.out = out;
    this.file = file;
    this.result = result;
  }

  public void printAllocation() {
    result.best().ifPresent(best -> new AllocationText(out, best).print());
  }

  public void printComparison(List<MethodRun> runs) {
    Table table = new Table("Method", "Status", "Cost", "Bound", "Time");
    for (MethodRun run : runs) {
      Result own = run.result();
      table.add(
          run.method().id(),
          own.status().id(),
          own.best().map(best -> String.valueOf(best.cost())).orElse("-"),
          own.status() == Status.INFEASIBLE ? "-" : String.valueOf(own.lowerBound()),
          Words.seconds(own.elapsed()));
    }
    out.println("Methods");
    table.print(out);
    out.println();
  }

  /** {@code stop} says what ended a search without a proof. */
  public void printVerdict(String stop) {
    long bound = result.lowerBound();
    long cost = result.best().map(best -> best.cost()).orElse(0L);
    String time = Words.seconds(result.elapsed());
    String unproven = " (" + stop + " after " + time + ")";
    say(
        switch (result.status()) {
          case OPTIMAL -> "optimal, cost " + cost + " (proven in " + time + ")";
          case FEASIBLE ->
              "feasible, cost " + cost + ", lower bound " + bound + ", " + gap(cost) + unproven;
          case INFEASIBLE ->
              "infeasible, no allocation exists (proven in " + time + "); 'allot explain' says why";
          case UNKNOWN -> "unknown, no allocation found, lower bound " + bound + unproven;
        });
  }

  public void printBound(boolean cutShort) {
    say(
        "lower bound "
            + result.lowerBound()
            + (cutShort ? " (stopped after " : " (")
            + Words.seconds(result.elapsed())
            + ")");
    for (StoredAllocation stored : file.document().allocations()) {
      String description = StoredAllocations.describe(stored);
      say(stored.isValid() ? description + ", " + gap(stored.analysis().cost()) : description);
    }
  }

  public void say(String text) {
    out.println(Escapes.printable(file.name() + ": " + text));
  }

  private String gap(long cost) {
    return "gap " + Words.gap(SearchEvent.gap(cost, result.lowerBound()));
  }
}
