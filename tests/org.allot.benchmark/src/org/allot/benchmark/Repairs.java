package org.allot.benchmark;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.allot.benchmark.models.VehicleModel;
import org.allot.benchmark.models.VehicleModel.Backbone;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** With how few moves a large allocation is mended after some of its tasks have grown. */
@Command(
    name = "repairs",
    description = "./allot tradeoff --over moves after five tasks of an allocation grow by half.")
final class Repairs implements Callable<Integer> {
  private static final int GROWN = 5;
  private static final Pattern WCET = Pattern.compile("(?<=: )\\d+");

  @Option(names = "--tasks", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  private int tasks = 160;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "For the first allocation, and again for the front. Default: ${DEFAULT-VALUE}.")
  private int timeLimit = 10;

  @Option(
      names = "--seed",
      split = ",",
      paramLabel = "N",
      defaultValue = "1,2,3",
      description = "Default: ${DEFAULT-VALUE}.")
  private List<Long> seeds = new ArrayList<>();

  @Override
  public Integer call() throws IOException, InterruptedException {
    Workspace workspace = new Workspace();
    Markdown.head("model", "stored allocation", "points", "fewest moves", "cheapest", "time");
    for (long seed : seeds) {
      Backbone bus = Backbone.values()[Math.floorMod(seed, Backbone.values().length)];
      String name = "repair-" + tasks + "-" + bus.name().toLowerCase(Locale.ROOT) + "-seed" + seed;
      Path model = workspace.write(name, VehicleModel.text(tasks, bus, false, seed));
      String[] optimize = {"optimize", model.toString(), "--write", "--time-limit", "" + timeLimit};
      if (workspace.startAllot(Redirect.DISCARD, optimize).waitFor() != 0) {
        throw new IOException("No allocation was stored in " + model);
      }
      workspace.write(name, grown(Files.readString(model), new Random(seed)));
      boolean holds =
          workspace.startAllot(Redirect.DISCARD, "check", "--json", model.toString()).waitFor()
              == 0;
      JsonObject front = Fronts.tradeoff(workspace, model, "moves", timeLimit);
      List<JsonObject> points = Fronts.points(front);
      Markdown.row(
          name,
          holds ? "still holds" : "broken",
          String.valueOf(points.size()),
          points.isEmpty() ? Markdown.NONE : describe(points.get(points.size() - 1)),
          points.isEmpty() ? Markdown.NONE : describe(points.get(0)),
          Markdown.seconds(front.get("seconds").getAsDouble()));
    }
    return 0;
  }

  private static String describe(JsonObject point) {
    return point.get("moves") + " at cost " + point.get("cost");
  }

  /** A generated task takes one line, in which only its WCETs follow a colon. */
  private static String grown(String text, Random random) {
    String[] lines = text.split("\n");
    List<Integer> declarations =
        new ArrayList<>(
            IntStream.range(0, lines.length)
                .filter(line -> lines[line].startsWith("task "))
                .boxed()
                .toList());
    Collections.shuffle(declarations, random);
    for (int line : declarations.subList(0, Math.min(GROWN, declarations.size()))) {
      lines[line] =
          WCET.matcher(lines[line])
              .replaceAll(wcet -> String.valueOf((Long.parseLong(wcet.group()) * 3 + 1) / 2));
    }
    return String.join("\n", lines) + "\n";
  }
}
