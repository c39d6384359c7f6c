package org.allot.benchmark.models;

import java.util.Random;
import java.util.StringJoiner;

/**
 * A central computer with zones around it, each on a CAN or CAN FD bus of its own that has other
 * traffic. A function reads a sensor in one zone and drives an actuator in the same or another. The
 * ECUs have several cores and load limits, and some tasks jitter or are not preempted.
 */
public final class ZonalModel {
  private static final int STAGES = 4;
  private static final int TASKS_PER_ZONE = 16;
  private static final int FRAMES_PER_BUS = 12;

  private final ModelText text = new ModelText();
  private final Random random;
  private final int zones;

  private ZonalModel(int tasks, long seed) {
    random = new Random(seed * 1_000_003 + tasks);
    zones = Math.max(2, tasks / TASKS_PER_ZONE);
  }

  /** The number of tasks is rounded down to whole functions, of which there are at least two. */
  public static String text(int tasks, boolean chains, long seed) {
    ZonalModel model = new ZonalModel(tasks, seed);
    model.addHardware();
    int functions = Math.max(2, tasks / STAGES);
    for (int function = 0; function < functions; function++) {
      model.addFunction(function, chains);
    }
    for (int function = 1; function < functions; function += 4) {
      model.text.line("differentEcus F%dStage1, F%dStage1", function - 1, function);
    }
    return model.text.toString();
  }

  private void addHardware() {
    text.line("system Zonal");
    text.line("ecuType Node { cost 11 memory 512 maxLoad 80%% }");
    text.line("ecuType Dual { cost 26 memory 1024 cores 2 speed 1.4 maxLoad 80%% }");
    text.line("ecuType Quad { cost 68 memory 4096 cores 4 speed 2.1 maxLoad 75%% scheduler edf }");
    text.line("subsystem Central { maxEcus %d }", Math.max(2, zones / 2));
    for (int zone = 0; zone < zones; zone++) {
      text.line("subsystem Zone%d { maxEcus 3 count Quad 0..0 }", zone);
      text.line(
          "bus can Link%1$d { connects Zone%1$d, Central bitRate 500k%2$s maxLoad 70%% }",
          zone, zone % 2 == 0 ? " dataRate 2M" : "");
      for (int frame = 0; frame < FRAMES_PER_BUS; frame++) {
        text.line(
            "frame Zone%1$dFrame%2$d on Link%1$d { id %3$d period %4$dms size %5$d }",
            zone, frame, 64 * (frame + 1), 10 << frame / 3, random.nextInt(2, 9));
      }
    }
  }

  /** Draws the same numbers with chains and without, so that the two models differ only in them. */
  private void addFunction(int function, boolean chains) {
    int period = Math.max(10_000, Math.min(100_000, VehicleModel.period(random)));
    int source = function % zones;
    int target = random.nextInt(3) == 0 ? random.nextInt(zones) : source;
    StringJoiner path = new StringJoiner(" -> ");
    for (int stage = 0; stage < STAGES; stage++) {
      String name = "F" + function + "Stage" + stage;
      text.line(
          "task %s { period %d memory %d %s }",
          name, period, random.nextInt(16, 129), entries(stage, period, source, target));
      if (stage > 0) {
        text.line(
            "message %1$sInput from F%2$dStage%3$d to %1$s { size %4$d }",
            name, function, stage - 1, random.nextInt(1, 9));
        path.add(name + "Input");
      }
      path.add(name);
    }
    // Each later stage waits a period, and so does each of the two buses to another zone.
    double periods = STAGES - 1 + (source == target ? 0 : 2) + random.nextDouble(1.8, 4.5);
    if (chains) {
      text.line("chain F%d { path %s deadline %d }", function, path, Math.round(periods * period));
    }
  }

  private String entries(int stage, int period, int source, int target) {
    if (stage == 0) {
      return "wcet "
          + period * random.nextInt(3, 12) / 100
          + " jitter "
          + period / 20
          + " on Zone"
          + source;
    }
    return stage == STAGES - 1
        ? "wcet " + random.nextInt(200, 900) + " nonPreemptive on Zone" + target
        : "wcet " + period * random.nextInt(15, 70) / 100;
  }
}
