package org.allot.benchmark;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.allot.benchmark.models.VehicleModel;
import org.allot.benchmark.models.VehicleModel.Backbone;
import org.allot.benchmark.models.ZonalModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** How soon a front over the reserve is proven, and how much of a larger one is found in time. */
@Command(name = "fronts", description = "./allot tradeoff --over reserve on ViDAs and on 80 tasks.")
final class Fronts implements Callable<Integer> {
  private static final int TASKS = 80;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Default: ${DEFAULT-VALUE}.")
  private int timeLimit = 60;

  @Option(names = "--seed", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  private long seed = 1;

  @Parameters(paramLabel = "FILE", description = "Models to run in place of the usual ones.")
  private List<Path> files = new ArrayList<>();

  @Override
  public Integer call() throws IOException, InterruptedException {
    Workspace workspace = new Workspace();
    List<Path> models = new ArrayList<>(files);
    if (models.isEmpty()) {
      "abcde".chars().forEach(letter -> models.add(workspace.vidas((char) letter)));
      models.add(
          workspace.write("front-vehicle-80", VehicleModel.text(TASKS, Backbone.CAN, false, seed)));
      models.add(workspace.write("front-zonal-80", ZonalModel.text(TASKS, false, seed)));
    }
    Markdown.head("model", "status", "points", "proven", "cheapest", "roomiest", "time");
    for (Path model : models) {
      JsonObject front = tradeoff(workspace, model, "reserve", timeLimit);
      List<JsonObject> points = points(front);
      Markdown.row(
          String.valueOf(model.getFileName()),
          front.get("status").getAsString(),
          String.valueOf(points.size()),
          String.valueOf(points.stream().filter(each -> each.get("proven").getAsBoolean()).count()),
          points.isEmpty() ? Markdown.NONE : describe(points.get(0)),
          points.isEmpty() ? Markdown.NONE : describe(points.get(points.size() - 1)),
          Markdown.seconds(front.get("seconds").getAsDouble()));
    }
    return 0;
  }

  private static String describe(JsonObject point) {
    return point.get("cost") + " for " + point.get("reserve") + " %";
  }

  /** The JSON of one run, in a process of its own. */
  static JsonObject tradeoff(Workspace workspace, Path model, String over, int seconds)
      throws IOException, InterruptedException {
    Path output = Files.createTempFile("front", ".json");
    try {
      String[] arguments = {
        "tradeoff", model.toString(), "--over", over, "--json", "--time-limit", "" + seconds
      };
      int status = workspace.startAllot(Redirect.to(output.toFile()), arguments).waitFor();
      if (status == 2 || status > 3) {
        throw new IOException("allot tradeoff failed: " + Files.readString(output));
      }
      return JsonParser.parseString(Files.readString(output)).getAsJsonObject();
    } finally {
      Files.delete(output);
    }
  }

  static List<JsonObject> points(JsonObject front) {
    List<JsonObject> points = new ArrayList<>();
    front.getAsJsonArray("points").forEach(point -> points.add(point.getAsJsonObject()));
    return points;
  }
}
