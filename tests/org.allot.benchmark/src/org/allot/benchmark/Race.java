package org.allot.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.allot.benchmark.Contestant.Solver;
import org.allot.benchmark.models.VehicleModel.Backbone;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Allot beside CP-SAT. They take turns, so each has the whole machine. */
@Command(name = "race", description = "Allot beside CP-SAT, model by model. This is the default.")
final class Race implements Callable<Integer> {
  @Option(
      names = "--family",
      split = ",",
      paramLabel = "NAME",
      description =
          "vidas, vehicle, chains, packing, wishes, conflict or zonal. Default: all, unless files are given.")
  private List<Family> families = new ArrayList<>();

  @Option(
      names = "--seed",
      split = ",",
      paramLabel = "N",
      defaultValue = "1,2,3",
      description = "Default: ${DEFAULT-VALUE}.")
  private List<Long> seeds = new ArrayList<>();

  @Option(
      names = "--tasks",
      split = ",",
      paramLabel = "N",
      description = "Sizes in place of each family's own.")
  private List<Integer> sizes = new ArrayList<>();

  @Option(
      names = "--bus",
      split = ",",
      paramLabel = "NAME",
      description = "can, tdma or ring, for every size. Default: sizes and seeds take turns.")
  private List<Backbone> buses = new ArrayList<>();

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Per model and solver. Default: ${DEFAULT-VALUE}.")
  private double timeLimit = 20;

  @Option(names = "--alone", description = "Leave CP-SAT out.")
  private boolean alone;

  @Parameters(paramLabel = "FILE", description = "Further models.")
  private List<Path> files = new ArrayList<>();

  /** By kind of model. */
  private final Map<String, Summary> ourKinds = new LinkedHashMap<>();

  private final Map<String, Summary> theirKinds = new LinkedHashMap<>();
  private final Workspace workspace = new Workspace();
  private final List<Double> speedUps = new ArrayList<>();
  private final List<String> losses = new ArrayList<>();
  private int races;
  private boolean contradiction;

  /** Returns 1 if one solver refutes the other. A loss is a result, not a failure. */
  @Override
  public Integer call() throws IOException {
    List<Family.Entry> models = models();
    Duration limit = Duration.ofMillis(Math.round(timeLimit * 1000));
    try (Contestant allot = new Contestant(Solver.ALLOT, limit);
        Contestant peer = new Contestant(Solver.CP_SAT, limit)) {
      // Loading classes and native libraries is start-up, which has a mode of its own.
      allot.solve(workspace.vidas('a'));
      if (!alone) {
        peer.solve(workspace.vidas('a'));
      }
      System.out.print(timeLimit + " s per model and solver, ");
      List<String> headings = headings("model", "", Outcome.HEADINGS);
      if (!alone) {
        headings.add("Allot is");
      }
      Markdown.head(headings.toArray(String[]::new));
      for (Family.Entry model : models) {
        report(
            model,
            allot.solve(model.file()).orElseThrow(),
            alone ? Optional.empty() : peer.solve(model.file()));
      }
    }
    summarize();
    return contradiction ? 1 : 0;
  }

  private List<String> headings(String first, String afterSolver, List<String> ofSolver) {
    List<String> headings = new ArrayList<>(List.of(first));
    for (String solver : alone ? List.of("Allot") : List.of("Allot", "CP-SAT")) {
      headings.add(solver + afterSolver);
      headings.addAll(ofSolver);
    }
    return headings;
  }

  private void summarize() {
    System.out.printf(
        "%nOver all seeds. Gaps are of the runs with an allocation; times are geometric means.%n%n");
    Markdown.headings(headings("models", " proves", Summary.HEADINGS));
    ourKinds.forEach(
        (kind, ours) -> {
          List<String> cells = new ArrayList<>(List.of(kind));
          cells.addAll(ours.cells());
          if (!alone) {
            cells.addAll(theirKinds.getOrDefault(kind, new Summary()).cells());
          }
          Markdown.row(cells);
        });
    if (races > 0) {
      System.out.printf(
          "%nAllot is behind on %d of the %d models with a peer%s.%n",
          losses.size(), races, losses.isEmpty() ? "" : ": " + String.join(", ", losses));
    }
    speedUps.stream()
        .mapToDouble(Math::log)
        .average()
        .ifPresent(
            mean ->
                System.out.printf(
                    "On the %d that both prove it is %s (geometric mean).%n",
                    speedUps.size(), asFast(Math.exp(mean))));
  }

  private List<Family.Entry> models() throws IOException {
    List<Family.Entry> models = new ArrayList<>();
    for (Family family :
        families.isEmpty() && files.isEmpty() ? List.of(Family.values()) : families) {
      models.addAll(family.models(workspace, seeds, sizes, buses));
    }
    files.forEach(file -> models.add(new Family.Entry("files", file)));
    return models;
  }

  private void report(Family.Entry model, Outcome ours, Optional<Outcome> theirs) {
    String name = model.file().getFileName().toString().replaceFirst("\\.dsp$", "");
    List<String> cells = new ArrayList<>(List.of(name));
    cells.addAll(ours.cells());
    ourKinds.computeIfAbsent(model.kind(), kind -> new Summary()).add(ours);
    if (theirs.isPresent()) {
      theirKinds.computeIfAbsent(model.kind(), kind -> new Summary()).add(theirs.get());
      cells.addAll(theirs.get().cells());
      cells.add(compare(name, ours, theirs.get()));
    } else if (!alone) {
      cells.addAll(Markdown.noPeer(Outcome.HEADINGS.size() + 2));
    }
    Markdown.row(cells);
  }

  private String compare(String name, Outcome ours, Outcome theirs) {
    races++;
    String verdict;
    boolean lost;
    if (ours.refutes(theirs) || theirs.refutes(ours)) {
      contradiction = true;
      lost = theirs.refutes(ours);
      verdict = "in CONTRADICTION";
    } else if (ours.isProven() && theirs.isProven()) {
      double speedUp = theirs.seconds() / ours.seconds();
      speedUps.add(speedUp);
      lost = speedUp < 1;
      verdict = asFast(speedUp);
    } else {
      lost = ours.cost() > theirs.cost() || ours.bound() < theirs.bound();
      boolean won = ours.cost() < theirs.cost() || ours.bound() > theirs.bound();
      verdict = lost ? won ? "partly behind" : "behind" : won ? "ahead" : "level";
    }
    if (lost) {
      losses.add(name);
    }
    return lost ? "**" + verdict + "**" : verdict;
  }

  private static String asFast(double factor) {
    return String.format(Locale.ROOT, factor < 1 ? "%.2f" : "%.1f", factor) + " times as fast";
  }
}
