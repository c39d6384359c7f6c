package org.allot.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.allot.benchmark.models.VehicleModel;
import org.allot.benchmark.models.VehicleModel.Backbone;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** How reading and validating grows with the model. */
@Command(name = "check", description = "Whole-process times of ./allot check on large models.")
final class CheckTime implements Callable<Integer> {
  private static final int RUNS = 3;

  @Option(
      names = "--tasks",
      split = ",",
      paramLabel = "N",
      defaultValue = "1000,2000,5000,10000",
      description = "Default: ${DEFAULT-VALUE}.")
  private List<Integer> sizes = new ArrayList<>();

  @Override
  public Integer call() throws IOException, InterruptedException {
    Workspace workspace = new Workspace();
    Markdown.head("tasks", "file", "`./allot check`, median of " + RUNS, "per 1000 tasks");
    for (int size : sizes) {
      Path model = workspace.write("check-" + size, VehicleModel.text(size, Backbone.CAN, true, 1));
      double seconds = workspace.secondsOf(RUNS, "check", model.toString())[RUNS / 2];
      Markdown.row(
          String.valueOf(size),
          Files.size(model) / 1000 + " kB",
          Markdown.seconds(seconds),
          Markdown.seconds(seconds * 1000 / size));
    }
    return 0;
  }
}
