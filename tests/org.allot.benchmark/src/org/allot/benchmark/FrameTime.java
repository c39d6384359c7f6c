package org.allot.benchmark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.allot.benchmark.models.TrafficModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** How long the answer to "does this bus hold?" takes. */
@Command(name = "frames", description = "Whole-process times on a CAN bus with many frames.")
final class FrameTime implements Callable<Integer> {
  private static final int RUNS = 3;

  @Option(
      names = "--frames",
      split = ",",
      paramLabel = "N",
      defaultValue = "200,2000",
      description = "Default: ${DEFAULT-VALUE}.")
  private List<Integer> sizes = new ArrayList<>();

  private final Workspace workspace = new Workspace();

  @Override
  public Integer call() throws IOException, InterruptedException {
    Markdown.head("command", "frames", "median of " + RUNS, "beyond one frame");
    for (String command : List.of("check", "optimize")) {
      double startUp = seconds(command, 1);
      for (int size : sizes) {
        double seconds = seconds(command, size);
        Markdown.row(
            "`./allot " + command + "`",
            String.valueOf(size),
            Markdown.seconds(seconds),
            Markdown.seconds(seconds - startUp));
      }
    }
    return 0;
  }

  private double seconds(String command, int frames) throws IOException, InterruptedException {
    String model = workspace.write("frames-" + frames, TrafficModel.text(frames, 1)).toString();
    return workspace.secondsOf(RUNS, command, model)[RUNS / 2];
  }
}
