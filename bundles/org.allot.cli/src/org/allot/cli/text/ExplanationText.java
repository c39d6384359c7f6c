package org.allot.cli.text;

import java.io.PrintWriter;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.allot.cli.outcome.Caveats;
import org.allot.cli.outcome.Escapes;
import org.allot.cli.outcome.ModelFile;
import org.allot.explain.Explanation;
import org.allot.explain.room.Room;
import org.allot.explain.wording.Remark;
import org.allot.explain.wording.Wording;
import org.allot.model.wording.Figures;
import org.allot.model.wording.Hardware;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.analysis.Latency;
import org.allot.timing.problem.Chain;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.Problem;

/** An explanation and the room in an allocation, for a terminal. */
public final class ExplanationText {

  private final PrintWriter out;
  private final ModelFile file;
  private final Wording wording;
  private final Problem problem;
  private final Caveats caveats;
  private boolean started;

  public ExplanationText(PrintWriter out, ModelFile file, Caveats caveats) {
    this.caveats = caveats;
    this.out = out;
    this.file = file;
    wording = new Wording(file.document());
    problem = file.document().problem().orElseThrow();
  }

  public void print(Explanation explanation) {
    if (explanation instanceof Explanation.Conflict conflict) {
      print(conflict);
    } else if (explanation instanceof Explanation.Costs costs) {
      heading(qualified("feasible") + ". " + Wording.headline(costs) + ".");
      costs.savings().forEach(saving -> print(wording.remark(costs, saving)));
      Wording.summary(costs).forEach(sentence -> out.println(sentence + "."));
    } else {
      heading(qualified("unknown") + ". " + Wording.UNKNOWN + "; try a longer --time-limit.");
    }
  }

  private void print(Explanation.Conflict conflict) {
    heading(qualified("infeasible") + ". " + Wording.headline(conflict) + ":");
    wording.sorted(conflict.statements()).stream()
        .map(wording::quote)
        .forEach(quote -> print(new Remark(quote.region(), quote.text())));
    out.println(Wording.minimality(conflict) + ".");
    if (!conflict.repairs().isEmpty()) {
      out.println();
      out.println("Nearest values, each enough by itself:");
      conflict.repairs().forEach(repair -> print(wording.remark(repair)));
    }
    if (!conflict.removals().isEmpty()) {
      out.println();
      out.println("Deletions, each enough by itself:");
      conflict.removals().forEach(removal -> print(wording.remark(removal)));
    }
    if (!conflict.repairsComplete()) {
      out.println("The search was cut short before every number in the conflict was tried.");
    }
  }

  /** The name is that of a stored allocation. */
  public void print(Room room, Optional<String> name) {
    Analysis analysis = room.analysis();
    heading(
        "room in "
            + name.map(stored -> "allocation " + stored).orElse("the allocation found")
            + ", cost "
            + Figures.cost(problem, analysis.cost())
            + ". Each figure is for growing alone"
            + (problem.reserve() > 0
                ? ", and leaves the reserve of " + problem.reserve() + " %."
                : "."));
    for (int e = 0; e < room.ecus().size(); e++) {
      Ecu ecu = analysis.allocation().ecus().get(e);
      out.println();
      out.println(
          ecu.name()
              + " ("
              + problem.ecuTypes().get(ecu.type()).name()
              + "): "
              + room.ecus()
                  .get(e)
                  .map(
                      growth ->
                          "all WCETs may grow by a factor of "
                              + growth.factor()
                              + ", limited by "
                              + growth.obstacle())
                  .orElse("idle"));
      TextTable table = new TextTable("Task", "WCET", "Largest", "Growth", "Limited by");
      for (int t : ecu.tasks()) {
        int core = analysis.coreOf(t).orElseThrow();
        if (Hardware.cores(analysis, e) > 1 && ecu.core(core).get(0) == t) {
          table.caption("core " + (core + 1));
        }
        Room.TaskRoom task = room.tasks().get(t);
        table.add(
            problem.tasks().get(t).name(),
            time(task.wcet()),
            time(task.largestWcet()),
            "+" + task.percent() + " %",
            task.obstacle().toString());
      }
      table.print(out);
    }
    for (int c = 0; c < problem.chains().size(); c++) {
      print(problem.chains().get(c), analysis.latency(c).orElseThrow());
    }
  }

  private void print(Chain chain, Latency latency) {
    out.println();
    out.println(
        "chain "
            + chain.name()
            + ": latency "
            + time(latency.total())
            + ", deadline "
            + time(chain.deadline()));
    TextTable table = new TextTable("Part", "Time", "Of deadline");
    BiConsumer<String, Long> row =
        (part, time) ->
            table.add(part, time(time), Figures.percent((double) time / chain.deadline()));
    latency.parts().forEach(part -> row.accept(Wording.describe(problem, part), part.time()));
    row.accept("slack", chain.deadline() - latency.total());
    table.print(out);
  }

  /** They come last, to stay in sight. */
  public void printCaveats() {
    if (!caveats.notes().isEmpty()) {
      out.println();
      caveats.print(out, file.name());
      out.println(
          Escapes.printable(
              file.name() + ": " + qualified("all of this holds") + ", for the model only"));
    }
  }

  private String qualified(String claim) {
    int count = caveats.notes().size();
    return count == 0 ? claim : claim + " with " + Figures.count(count, "caveat");
  }

  private void heading(String text) {
    if (started) {
      out.println();
    }
    started = true;
    out.println(Escapes.printable(file.name() + ": " + text));
  }

  private void print(Remark remark) {
    out.println(
        Escapes.printable(
            file.name()
                + ":"
                + remark.region().line()
                + ":"
                + remark.region().column()
                + ": "
                + remark.message()));
  }

  private String time(long time) {
    return problem.resolution().format(time);
  }
}
