package org.allot.benchmark.models;

import java.util.Random;
import org.allot.benchmark.models.VehicleModel.Backbone;

/** A {@link VehicleModel} as it comes to a design review: with more wishes than it may bear. */
public final class OverConstrainedModel {
  /** A few statements that no hardware can satisfy, each of which is harmless alone. */
  public enum Conflict {
    /** Two tasks on one ECU, whose load is below 1. */
    ECU,
    /** One task more than there are zones, and each pair apart. */
    GROUPS,
    /** Three urgent messages that must cross. */
    BUS
  }

  private OverConstrainedModel() {}

  /** Infeasible for a reason that has nothing to do with most of its tasks. */
  public static String planted(int tasks, Backbone backbone, Conflict conflict, long seed) {
    ModelText text = new ModelText();
    switch (conflict) {
      case ECU -> {
        text.line("subsystem Gateway { maxEcus 1 }");
        text.line("task Route { period 10000 wcet 5000 on Gateway }");
        text.line("task Filter { period 15000 wcet 7000 }");
        text.line("together Route, Filter");
      }
      case GROUPS -> {
        for (int i = 0; i <= VehicleModel.zones(tasks); i++) {
          text.line("task Voter%d { period 20000 wcet %d }", i, 300 + 10 * i);
          for (int other = 0; other < i; other++) {
            text.line("apart Voter%d, Voter%d", other, i);
          }
        }
      }
      case BUS -> {
        for (int i = 0; i < 3; i++) {
          text.line("task Main%d { period 10000 wcet 200 }", i);
          text.line("task Spare%d { period 10000 wcet 200 }", i);
          text.line("apart Main%1$d, Spare%1$d", i);
          text.line(
              "message Alive%1$d from Main%1$d to Spare%1$d { transmission 130 deadline 400 }", i);
        }
      }
    }
    return VehicleModel.text(tasks, backbone, false, seed) + text;
  }

  /**
   * With random wishes for tasks to be together or apart. Some seeds have an allocation and others
   * none.
   */
  public static String wishful(int tasks, Backbone backbone, long seed) {
    Random random = new Random(seed * 1_000_033 + tasks);
    int count = VehicleModel.functions(tasks) * VehicleModel.STAGES;
    ModelText text = new ModelText();
    for (int wish = 0; wish < count / 2; wish++) {
      int one = random.nextInt(count);
      int other = (one + random.nextInt(1, count)) % count;
      text.line(
          "%s %s, %s",
          random.nextBoolean() ? "together" : "apart",
          VehicleModel.task(one),
          VehicleModel.task(other));
    }
    return VehicleModel.text(tasks, backbone, false, seed) + text;
  }
}
