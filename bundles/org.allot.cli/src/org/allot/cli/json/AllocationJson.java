package org.allot.cli.json;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Map;
import java.util.Optional;
import org.allot.model.wording.Hardware;
import org.allot.model.wording.Response;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.analysis.IdentifierGap;
import org.allot.timing.analysis.Transfer;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.Frame;
import org.allot.timing.problem.Problem;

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
    object.addProperty("core", analysis.coreOf(task).orElseThrow() + 1);
    object.addProperty("responseTime", analysis.taskResponse(task).orElseThrow());
    return object;
  }

  private JsonArray messages() {
    JsonArray messages = new JsonArray();
    for (int bus = 0; bus < problem.buses().size(); bus++) {
      Map<Integer, IdentifierGap> gaps = Hardware.gapsByMessage(analysis, bus);
      for (Transfer transfer : analysis.traffic(bus)) {
        JsonObject object = transfer(problem.buses().get(bus), transfer);
        IdentifierGap gap = transfer.isFrame() ? null : gaps.get(transfer.index());
        if (gap != null) {
          object.add("identifiers", identifiers(gap));
        }
        messages.add(object);
      }
    }
    return messages;
  }

  private JsonObject transfer(Bus bus, Transfer transfer) {
    JsonObject object = named(transfer.name());
    object.addProperty("bus", bus.name());
    boolean starved = Response.of(problem, transfer).isStarved();
    object.addProperty("responseTime", starved ? null : Long.valueOf(transfer.response()));
    if (!transfer.slots().isEmpty()) {
      object.add("slots", Json.array(transfer.slots(), JsonPrimitive::new));
    }
    if (transfer.isFrame()) {
      Frame frame = problem.frames().get(transfer.index());
      object.addProperty("id", frame.id());
      if (frame.extended()) {
        object.addProperty("extended", true);
      }
    }
    return object;
  }

  private static JsonObject identifiers(IdentifierGap gap) {
    JsonObject object = new JsonObject();
    object.addProperty("after", gap.above().isPresent() ? gap.above().get().name() : null);
    object.addProperty("before", gap.below().isPresent() ? gap.below().get().name() : null);
    object.addProperty("first", gap.free() > 0 ? Integer.valueOf(gap.first()) : null);
    object.addProperty("last", gap.free() > 0 ? Integer.valueOf(gap.last()) : null);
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
