package org.allot.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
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
      description = "vidas, vehicle, chains or packing. Default: all, unless files are given.")
  private List<Family> families = new ArrayList<>();

  @Option(names = "--seed", split = ",", paramLabel = "N", description = "Default: 1.")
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
      description = "can, tdma or ring, for every size. Default: the sizes take turns.")
  private List<Backbone> buses = new ArrayList<>();

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Per model and solver. Default: ${DEFAULT-VALUE}.")
  private double timeLimit = 20;

  @Parameters(paramLabel = "FILE", description = "Further models.")
  private List<Path> files = new ArrayList<>();

  private final Workspace workspace = new Workspace();
  private final List<Double> speedUps = new ArrayList<>();
  private final List<String> losses = new ArrayList<>();
  private boolean contradiction;

  /** Returns 1 if one solver refutes the other. A loss is a result, not a failure. */
  @Override
  public Integer call() throws IOException {
    Set<Path> models = models();
    Duration limit = Duration.ofMillis(Math.round(timeLimit * 1000));
    try (Contestant allot = new Contestant(Solver.ALLOT, limit);
        Contestant peer = new Contestant(Solver.CP_SAT, limit)) {
      // Loading classes and native libraries is start-up, which has a mode of its own.
      allot.solve(workspace.vidas('a'));
      peer.solve(workspace.vidas('a'));
      System.out.print(timeLimit + " s per model and solver, ");
      Markdown.head(
          "model",
          "Allot",
          "cost",
          "bound",
          "first",
          "proof",
          "CP-SAT",
          "cost",
          "bound",
          "first",
          "proof",
          "Allot is");
      for (Path model : models) {
        String name = model.getFileName().toString().replaceFirst("\\.dsp$", "");
        report(name, allot.solve(model), peer.solve(model));
      }
    }
    System.out.printf(
        "%nAllot is behind on %d of %d models%s.%n",
        losses.size(), models.size(), losses.isEmpty() ? "" : ": " + String.join(", ", losses));
    speedUps.stream()
        .mapToDouble(Math::log)
        .average()
        .ifPresent(
            mean ->
                System.out.printf(
                    "On the %d that both prove it is %s (geometric mean).%n",
                    speedUps.size(), asFast(Math.exp(mean))));
    return contradiction ? 1 : 0;
  }

  private Set<Path> models() throws IOException {
    Set<Path> models = new LinkedHashSet<>();
    for (Family family :
        families.isEmpty() && files.isEmpty() ? List.of(Family.values()) : families) {
      for (long seed : seeds.isEmpty() ? List.of(1L) : seeds) {
        models.addAll(family.models(workspace, seed, sizes, buses));
      }
    }
    models.addAll(files);
    return models;
  }

  private void report(String name, Outcome ours, Outcome theirs) {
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
    List<String> cells = new ArrayList<>(List.of(name));
    cells.addAll(ours.cells());
    cells.addAll(theirs.cells());
    cells.add(lost ? "**" + verdict + "**" : verdict);
    Markdown.row(cells.toArray(String[]::new));
  }

  private static String asFast(double factor) {
    return String.format(Locale.ROOT, factor < 1 ? "%.2f" : "%.1f", factor) + " times as fast";
  }
}
