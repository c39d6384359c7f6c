package org.allot.cli.json;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Optional;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Send;

/** A valid allocation as the members {@code ecus}, {@code messages} and {@code chains}. */
public final class AllocationJson {
  private final Analysis analysis;
  private final Problem problem;

  private AllocationJson(Analysis analysis) {
    this.analysis = analysis;
    problem = analysis.problem();
  }

  /** Without an allocation, the three are empty. */
  public static void addTo(JsonObject object, Optional<Analysis> allocation) {
    Optional<AllocationJson> json = allocation.map(AllocationJson::new);
    object.add("ecus", json.map(AllocationJson::ecus).orElseGet(JsonArray::new));
    object.add("messages", json.map(AllocationJson::messages).orElseGet(JsonArray::new));
    object.add("chains", json.map(AllocationJson::chains).orElseGet(JsonArray::new));
  }

  private JsonArray ecus() {
    return Json.array(analysis.allocation().ecus(), this::ecu);
  }

  private JsonObject ecu(Ecu ecu) {
    JsonObject object = named(ecu.name());
    object.addProperty("subsystem", problem.subsystems().get(ecu.subsystem()).name());
    object.addProperty("type", problem.ecuTypes().get(ecu.type()).name());
    object.add("tasks", Json.array(ecu.tasks(), this::task));
    return object;
  }

  private JsonObject task(int task) {
    JsonObject object = named(problem.tasks().get(task).name());
    object.addProperty("responseTime", analysis.taskResponse(task).orElseThrow());
    return object;
  }

  private JsonArray messages() {
    return Json.array(analysis.allocation().sends(), this::message);
  }

  private JsonObject message(Send send) {
    JsonObject object = named(problem.messages().get(send.message()).name());
    object.addProperty("responseTime", analysis.messageResponse(send.message()).orElseThrow());
    if (problem.bus() instanceof Bus.Tdma) {
      object.add("slots", Json.array(send.slots(), JsonPrimitive::new));
    }
    return object;
  }

  private JsonArray chains() {
    JsonArray chains = new JsonArray();
    for (int c = 0; c < problem.chains().size(); c++) {
      JsonObject object = named(problem.chains().get(c).name());
      object.addProperty("latency", analysis.latency(c).orElseThrow().total());
      chains.add(object);
    }
    return chains;
  }

  private static JsonObject named(String name) {
    JsonObject object = new JsonObject();
    object.addProperty("name", name);
    return object;
  }
}
