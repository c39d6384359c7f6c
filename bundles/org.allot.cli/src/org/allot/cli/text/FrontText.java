package org.allot.cli.text;

import java.io.PrintWriter;
import java.util.List;
import org.allot.cli.outcome.Escapes;
import org.allot.cli.outcome.ModelFile;
import org.allot.model.wording.Figures;
import org.allot.optimizer.Options;
import org.allot.optimizer.Status;
import org.allot.tradeoff.Axis;
import org.allot.tradeoff.Front;
import org.allot.tradeoff.FrontPoint;
import org.allot.tradeoff.FrontWording;

/** A front for people. The table and the verdict come last, to stay in sight. */
public final class FrontText {
  private final PrintWriter out;
  private final ModelFile file;
  private final Front front;
  private final FrontWording wording;

  public FrontText(PrintWriter out, ModelFile file, Front front) {
    this.out = out;
    this.file = file;
    this.front = front;
    wording = new FrontWording(front);
  }

  public void printPoints() {
    List<FrontPoint> points = front.points();
    if (points.isEmpty()) {
      return;
    }
    for (FrontPoint point : points) {
      point
          .changes()
          .ifPresent(
              changes ->
                  ResultText.printList(
                      out, Figures.capitalized(wording.describe(point)), changes.lines()));
    }
    Axis axis = front.axis();
    TextTable table = new TextTable("Hardware", "Cost", Figures.capitalized(axis.id()), "Proof");
    for (FrontPoint point : points) {
      table.add(
          wording.hardware(point),
          Figures.cost(axis.problem(), point.cost()),
          axis.format(point.value()),
          wording.certainty(point));
    }
    out.println(Escapes.printable(wording.title()));
    table.print(out);
    wording.end().ifPresent(sentence -> out.println(sentence + "."));
    out.println();
  }

  public void printVerdict(Options options, boolean interrupted) {
    boolean infeasible = front.status() == Status.INFEASIBLE;
    say(wording.verdict(options, interrupted) + (infeasible ? "; 'allot explain' says why" : ""));
  }

  public void say(String text) {
    out.println(Escapes.printable(file.name() + ": " + text));
  }
}
