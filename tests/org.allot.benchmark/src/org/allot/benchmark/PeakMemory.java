package org.allot.benchmark;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.allot.benchmark.models.VehicleModel;
import org.allot.benchmark.models.VehicleModel.Backbone;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The most memory that one run holds, SCIP's included. */
@Command(name = "memory", description = "Peak resident memory of ./allot optimize. Linux only.")
final class PeakMemory implements Callable<Integer> {
  @Option(names = "--tasks", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  private int tasks = 1000;

  @Option(names = "--seed", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  private long seed = 1;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Default: ${DEFAULT-VALUE}.")
  private double timeLimit = 60;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Workspace workspace = new Workspace();
    Path model =
        workspace.write("memory-" + tasks, VehicleModel.text(tasks, Backbone.CAN, false, seed));
    Path output = model.resolveSibling("memory.json");
    Process allot =
        workspace.startAllot(
            Redirect.to(output.toFile()),
            "optimize",
            "--json",
            "--time-limit=" + timeLimit,
            model.toString());
    // The start scripts end in exec, so this process is the JVM.
    long peak = 0;
    do {
      peak = Math.max(peak, kibibytes(allot.toHandle(), "VmHWM:"));
    } while (!allot.waitFor(50, TimeUnit.MILLISECONDS));
    if (peak == 0) {
      throw new IOException("This system does not report resident memory in /proc");
    }
    JsonObject result = JsonParser.parseString(Files.readString(output)).getAsJsonObject();
    Markdown.head("tasks", "status", "cost", "bound", "time", "peak resident memory");
    Markdown.row(
        String.valueOf(tasks),
        result.get("status").getAsString(),
        result.get("cost").isJsonNull() ? Markdown.NONE : result.get("cost").toString(),
        result.get("lowerBound").isJsonNull() ? Markdown.NONE : result.get("lowerBound").toString(),
        Markdown.seconds(result.get("seconds").getAsDouble()),
        peak / 1024 + " MiB");
    return 0;
  }

  /** A figure of the status that Linux keeps; 0 once the process has ended. */
  static long kibibytes(ProcessHandle process, String figure) {
    try {
      return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
          .filter(line -> line.startsWith(figure))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException e) {
      return 0;
    }
  }
}
