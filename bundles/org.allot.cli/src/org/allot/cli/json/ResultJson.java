package org.allot.cli.json;

import com.google.gson.JsonObject;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.allot.cli.outcome.Caveats;
import org.allot.cli.outcome.MethodRun;
import org.allot.cli.outcome.ModelFile;
import org.allot.cli.outcome.Note;
import org.allot.model.translation.StoredAllocation;
import org.allot.optimizer.Result;
import org.allot.optimizer.SearchEvent;
import org.allot.optimizer.Status;
import org.allot.report.Report;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.problem.Problem;
import org.allot.tradeoff.Refinement;

/** The JSON of {@code allot optimize}. */
public final class ResultJson {
  private ResultJson() {}

  /** For a file that never reached a result. */
  public static JsonObject without(String file, String status, List<Note> notes) {
    JsonObject object = Json.result(file, status);
    object.add("cost", null);
    object.add("lowerBound", null);
    object.addProperty("seconds", Json.seconds(Duration.ZERO));
    AllocationJson.addTo(object, Optional.empty());
    Json.addCaveats(object, Caveats.NONE);
    Json.addNotes(object, notes);
    return object;
  }

  public static JsonObject of(
      ModelFile file, Refinement choice, List<MethodRun> runs, Caveats caveats, List<Note> notes) {
    Result result = choice.result();
    Problem problem = file.document().problem().orElseThrow();
    JsonObject object = Json.result(file.name(), result.status().id());
    addFigures(object, problem, result);
    object.addProperty("timeUnit", problem.resolution().symbol());
    AllocationJson.addTo(object, Report.verdict(problem, result).shown());
    object.add(
        "allocations", Json.array(file.document().allocations(), stored -> gap(stored, result)));
    choice
        .roomiest()
        .ifPresent(
            roomiest -> {
              object.addProperty("reserve", roomiest.value());
              object.addProperty("reserveBound", roomiest.valueBound());
            });
    choice
        .changes()
        .ifPresent(
            changes -> {
              object.addProperty("moves", changes.moved().size());
              FrontJson.addChanges(object, changes);
            });
    if (runs.size() > 1) {
      object.add("runs", Json.array(runs, run -> run(problem, run)));
    }
    Json.addCaveats(object, caveats);
    Json.addNotes(object, notes);
    return object;
  }

  private static JsonObject run(Problem problem, MethodRun run) {
    JsonObject object = new JsonObject();
    object.addProperty("method", run.method().id());
    object.addProperty("status", run.result().status().id());
    addFigures(object, problem, run.result());
    return object;
  }

  private static JsonObject gap(StoredAllocation stored, Result result) {
    JsonObject object = Json.stored(stored);
    double gap = SearchEvent.gap(stored.analysis().cost(), result.lowerBound());
    object.addProperty("gap", stored.isValid() ? Double.valueOf(gap) : null);
    return object;
  }

  private static void addFigures(JsonObject object, Problem problem, Result result) {
    Optional<Analysis> best = result.best();
    object.addProperty("cost", best.isPresent() ? problem.money(best.get().cost()) : null);
    object.addProperty(
        "lowerBound",
        result.status() == Status.INFEASIBLE ? null : problem.money(result.lowerBound()));
    object.addProperty("seconds", Json.seconds(result.elapsed()));
  }
}
