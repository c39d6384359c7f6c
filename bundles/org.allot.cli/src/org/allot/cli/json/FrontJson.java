package org.allot.cli.json;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;
import org.allot.cli.outcome.Caveats;
import org.allot.cli.outcome.Note;
import org.allot.timing.problem.Problem;
import org.allot.tradeoff.Axis;
import org.allot.tradeoff.Changes;
import org.allot.tradeoff.Front;
import org.allot.tradeoff.FrontPoint;

/** The JSON of {@code allot tradeoff}. */
public final class FrontJson {
  private FrontJson() {}

  /** For a file that never reached a result. */
  public static JsonObject without(String file, String status, List<Note> notes) {
    JsonObject object = Json.result(file, status);
    object.add("points", new JsonArray());
    Json.addCaveats(object, Caveats.NONE);
    Json.addNotes(object, notes);
    return object;
  }

  /** The names are those under which the points are stored, or none. */
  public static JsonObject of(
      String file, Front front, List<String> names, Caveats caveats, List<Note> notes) {
    Axis axis = front.axis();
    JsonObject object = Json.result(file, front.status().id());
    object.addProperty("over", axis.id());
    axis.baseline().ifPresent(baseline -> object.addProperty("from", baseline.name()));
    object.addProperty("seconds", Json.seconds(front.elapsed()));
    object.addProperty("timeUnit", axis.problem().resolution().symbol());
    JsonArray points = Json.array(front.points(), point -> point(axis, point));
    for (int i = 0; i < names.size(); i++) {
      points.get(i).getAsJsonObject().addProperty("allocation", names.get(i));
    }
    object.add("points", points);
    Json.addCaveats(object, caveats);
    Json.addNotes(object, notes);
    return object;
  }

  private static JsonObject point(Axis axis, FrontPoint point) {
    Problem problem = axis.problem();
    JsonObject object = new JsonObject();
    object.addProperty("cost", problem.money(point.cost()));
    object.addProperty(axis.id(), point.value());
    object.addProperty("proven", point.isProven());
    object.addProperty("lowerBound", problem.money(point.lowerBound()));
    object.addProperty(axis.id() + "Bound", point.valueBound());
    point.changes().ifPresent(changes -> addChanges(object, changes));
    AllocationJson.addTo(object, Optional.of(point.analysis()));
    return object;
  }

  /** Adds the members {@code moved}, {@code placed} and {@code changedEcus}. */
  static void addChanges(JsonObject object, Changes changes) {
    object.add(
        "moved",
        Json.array(
            changes.moved(),
            move -> change(move.task(), Optional.of(move.from()), Optional.of(move.to()))));
    object.add(
        "placed",
        Json.array(
            changes.placed(),
            arrival -> change(arrival.task(), Optional.empty(), Optional.of(arrival.to()))));
    object.add("changedEcus", Json.array(changes.ecus(), FrontJson::ecu));
  }

  private static JsonObject ecu(Changes.EcuChange ecu) {
    JsonObject object = change(ecu.ecu(), ecu.from(), ecu.to());
    object.addProperty("change", ecu.fate().id());
    return object;
  }

  private static JsonObject change(String name, Optional<String> from, Optional<String> to) {
    JsonObject object = new JsonObject();
    object.addProperty("name", name);
    object.addProperty("from", from.isPresent() ? from.get() : null);
    object.addProperty("to", to.isPresent() ? to.get() : null);
    return object;
  }
}
