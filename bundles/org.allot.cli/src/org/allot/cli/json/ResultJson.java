package org.allot.cli.json;

import com.google.gson.JsonObject;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.allot.cli.outcome.MethodRun;
import org.allot.cli.outcome.ModelFile;
import org.allot.cli.outcome.Note;
import org.allot.model.translation.StoredAllocation;
import org.allot.optimizer.Result;
import org.allot.optimizer.SearchEvent;
import org.allot.optimizer.Status;
import org.allot.timing.analysis.Analysis;

/** The JSON of {@code allot optimize}. */
public final class ResultJson {
  private ResultJson() {}

  /** For a file that never reached a result. */
  public static JsonObject without(String file, String status, List<Note> notes) {
    JsonObject object = Json.result(file, status);
    addFigures(object, Optional.empty());
    AllocationJson.addTo(object, Optional.empty());
    Json.addNotes(object, notes);
    return object;
  }

  public static JsonObject of(
      ModelFile file, Result result, List<MethodRun> runs, List<Note> notes) {
    JsonObject object = Json.result(file.name(), result.status().id());
    addFigures(object, Optional.of(result));
    object.addProperty("timeUnit", file.document().problem().orElseThrow().resolution().symbol());
    AllocationJson.addTo(object, result.best());
    object.add(
        "allocations", Json.array(file.document().allocations(), stored -> gap(stored, result)));
    if (runs.size() > 1) {
      object.add("runs", Json.array(runs, ResultJson::run));
    }
    Json.addNotes(object, notes);
    return object;
  }

  private static JsonObject run(MethodRun run) {
    JsonObject object = new JsonObject();
    object.addProperty("method", run.method().id());
    object.addProperty("status", run.result().status().id());
    addFigures(object, Optional.of(run.result()));
    return object;
  }

  private static JsonObject gap(StoredAllocation stored, Result result) {
    JsonObject object = Json.stored(stored);
    double gap = SearchEvent.gap(stored.analysis().cost(), result.lowerBound());
    object.addProperty("gap", stored.isValid() ? Double.valueOf(gap) : null);
    return object;
  }

  private static void addFigures(JsonObject object, Optional<Result> result) {
    add(object, "cost", result.flatMap(Result::best).map(Analysis::cost));
    add(
        object,
        "lowerBound",
        result.filter(known -> known.status() != Status.INFEASIBLE).map(Result::lowerBound));
    object.addProperty("seconds", Json.seconds(result.map(Result::elapsed).orElse(Duration.ZERO)));
  }

  private static void add(JsonObject object, String name, Optional<Long> value) {
    object.addProperty(name, value.isPresent() ? value.get() : null);
  }
}
