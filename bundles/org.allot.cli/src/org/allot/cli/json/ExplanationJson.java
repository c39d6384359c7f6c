package org.allot.cli.json;

import com.google.gson.JsonArray;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.allot.cli.outcome.ModelFile;
import org.allot.dsl.DspDocument;
import org.allot.explain.Explanation;
import org.allot.explain.room.Room;
import org.allot.explain.statements.Statement;
import org.allot.explain.wording.Quote;
import org.allot.explain.wording.Wording;
import org.allot.timing.analysis.Latency;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.Problem;
import org.eclipse.jdt.annotation.Nullable;

/** The line that {@code explain --json} prints for a valid model. */
public final class ExplanationJson {

  private final JsonObject root;
  private final DspDocument document;
  private final Wording wording;
  private final Problem problem;

  public ExplanationJson(ModelFile file) {
    document = file.document();
    wording = new Wording(document);
    problem = document.problem().orElseThrow();
    root = Json.result(file.name(), "feasible");
    root.addProperty("timeUnit", problem.resolution().symbol());
    List.of("cost", "lowerBound", "conflict", "constraints", "room")
        .forEach(member -> root.add(member, JsonNull.INSTANCE));
  }

  public JsonObject object() {
    return root;
  }

  public void add(Explanation explanation) {
    if (explanation instanceof Explanation.Conflict conflict) {
      root.addProperty("status", "infeasible");
      JsonObject object = new JsonObject();
      object.addProperty("minimal", conflict.minimal());
      object.add("statements", statements(conflict.statements()));
      object.add("repairs", Json.array(conflict.repairs(), this::repair));
      object.add("deletions", Json.array(conflict.removals(), this::removal));
      object.addProperty("repairsComplete", conflict.repairsComplete());
      root.add("conflict", object);
    } else if (explanation instanceof Explanation.Costs costs) {
      root.addProperty("status", costs.isOptimal() ? "optimal" : "feasible");
      root.addProperty("cost", problem.money(costs.best().cost()));
      root.addProperty("lowerBound", problem.money(costs.lowerBound()));
      JsonObject object = new JsonObject();
      object.add("savings", Json.array(costs.savings(), saving -> saving(costs, saving)));
      object.add("free", statements(costs.free()));
      object.add("undecided", statements(costs.undecided()));
      OptionalLong least = costs.withoutAll();
      object.addProperty(
          "costWithoutAll", least.isPresent() ? problem.money(least.getAsLong()) : null);
      root.add("constraints", object);
    } else {
      root.addProperty("status", "unknown");
    }
  }

  /** The name is that of a stored allocation. */
  public void add(Room room, Optional<String> name) {
    JsonObject object = new JsonObject();
    object.addProperty("allocation", name.isPresent() ? name.get() : null);
    object.addProperty("cost", problem.money(room.analysis().cost()));
    object.add("ecus", Json.array(indices(room.ecus()), ecu -> ecu(room, ecu)));
    object.add("chains", Json.array(indices(problem.chains()), chain -> chain(room, chain)));
    root.add("room", object);
  }

  private JsonArray statements(List<Statement> statements) {
    return Json.array(wording.sorted(statements), this::statement);
  }

  private JsonObject statement(Statement statement) {
    Quote quote = wording.quote(statement);
    JsonObject object = new JsonObject();
    object.addProperty("kind", kind(statement));
    object.addProperty("line", quote.region().line());
    object.addProperty("column", quote.region().column());
    object.addProperty("text", quote.text());
    return object;
  }

  private String kind(Statement statement) {
    return switch (statement.kind()) {
      case GROUP -> id(problem.groups().get(statement.index()).kind());
      case ROUTE -> problem.buses().isEmpty() ? "bus" : "route";
      default -> id(statement.kind());
    };
  }

  private JsonObject removal(Explanation.Removal removal) {
    JsonObject object = statement(removal.statement());
    object.addProperty("wholeModel", id(removal.whole()));
    return object;
  }

  private JsonObject repair(Explanation.Repair repair) {
    JsonObject object = statement(repair.setting().statement());
    object.addProperty("quantity", id(repair.setting().quantity()));
    object.addProperty("stated", repair.setting().value(document));
    object.addProperty("value", repair.value());
    object.addProperty("nearest", repair.nearest());
    object.addProperty("wholeModel", id(repair.whole()));
    object.addProperty("wholeModelValue", orNull(repair.wholeValue()));
    return object;
  }

  private JsonObject saving(Explanation.Costs costs, Explanation.Saving saving) {
    JsonObject object = statement(saving.statement());
    object.addProperty("cost", problem.money(saving.cost()));
    object.addProperty("lowerBound", problem.money(saving.lowerBound()));
    object.addProperty("proven", costs.isProven(saving));
    return object;
  }

  private JsonObject ecu(Room room, int index) {
    Ecu ecu = room.analysis().allocation().ecus().get(index);
    JsonObject object = named(ecu.name());
    object.addProperty("type", problem.ecuTypes().get(ecu.type()).name());
    object.add("factor", JsonNull.INSTANCE);
    object.add("limitedBy", JsonNull.INSTANCE);
    room.ecus()
        .get(index)
        .ifPresent(
            growth -> {
              object.addProperty("factor", growth.factor());
              object.add("limitedBy", obstacle(growth.obstacle()));
            });
    object.add("tasks", Json.array(ecu.tasks(), task -> task(room, task)));
    return object;
  }

  private JsonObject task(Room room, int index) {
    Room.TaskRoom task = room.tasks().get(index);
    JsonObject object = named(problem.tasks().get(index).name());
    object.addProperty("core", room.analysis().coreOf(index).orElseThrow() + 1);
    object.addProperty("wcet", task.wcet());
    object.addProperty("largestWcet", task.largestWcet());
    object.add("limitedBy", obstacle(task.obstacle()));
    return object;
  }

  private JsonObject chain(Room room, int index) {
    Latency latency = room.analysis().latency(index).orElseThrow();
    JsonObject object = named(problem.chains().get(index).name());
    object.addProperty("latency", latency.total());
    object.addProperty("deadline", problem.chains().get(index).deadline());
    object.add("parts", Json.array(latency.parts(), this::part));
    return object;
  }

  private JsonObject part(Latency.Part part) {
    boolean task =
        part.kind() == Latency.Kind.TASK_WAIT || part.kind() == Latency.Kind.TASK_RESPONSE;
    JsonObject object =
        named(
            task
                ? problem.tasks().get(part.element()).name()
                : problem.messages().get(part.element()).name());
    object.addProperty("kind", id(part.kind()));
    object.addProperty("time", part.time());
    if (!task) {
      object.addProperty("bus", problem.buses().get(part.bus()).name());
    }
    return object;
  }

  private static JsonObject obstacle(Room.Obstacle obstacle) {
    JsonObject object = named(obstacle.name());
    object.addProperty("kind", id(obstacle.kind()));
    return object;
  }

  private static JsonObject named(String name) {
    JsonObject object = new JsonObject();
    object.addProperty("name", name);
    return object;
  }

  private static @Nullable Long orNull(OptionalLong value) {
    return value.isPresent() ? Long.valueOf(value.getAsLong()) : null;
  }

  private static List<Integer> indices(List<?> list) {
    return IntStream.range(0, list.size()).boxed().toList();
  }

  private static String id(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
