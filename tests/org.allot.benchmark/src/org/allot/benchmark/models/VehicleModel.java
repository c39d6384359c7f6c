package org.allot.benchmark.models;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;

/**
 * A zonal vehicle. Each function is a pipeline of five tasks whose sensor is wired to a zone, and a
 * slow function tells one or two others its state. There is a zone of four ECUs per 20 tasks.
 */
public final class VehicleModel {
  /** What connects the zones. */
  public enum Backbone {
    CAN,
    TDMA,
    RING
  }

  private record Controller(String name, int cost, int memory, double speed) {}

  private record Stage(String name, int period) {}

  static final int STAGES = 5;
  private static final int TASKS_PER_ZONE = 20;

  private static final List<Controller> CATALOGUE =
      List.of(
          new Controller("Basic", 15, 256, 1.0),
          new Controller("Body", 24, 512, 1.75),
          new Controller("Chassis", 38, 768, 2.8),
          new Controller("Domain", 59, 1536, 4.5));

  // Periods in ms and their shares in engine control: Kramer, Ziegenbein and Hamann, WATERS 2015.
  private static final int[] PERIODS = {1, 2, 5, 10, 20, 50, 100, 200, 1000};
  private static final int[] SHARES = {3, 2, 2, 25, 25, 3, 20, 1, 4};

  private final ModelText text = new ModelText();
  private final List<List<Stage>> functions = new ArrayList<>();
  private final Random random;
  private final int zones;

  private VehicleModel(int tasks, long seed) {
    random = new Random(seed * 1_000_003 + tasks);
    zones = zones(tasks);
  }

  static int zones(int tasks) {
    return Math.max(2, (tasks + TASKS_PER_ZONE / 2) / TASKS_PER_ZONE);
  }

  static int functions(int tasks) {
    return Math.max(2, tasks / STAGES);
  }

  /** The name of a task, counted through all functions. */
  static String task(int index) {
    return "F" + index / STAGES + "Stage" + index % STAGES;
  }

  /** The number of tasks is rounded down to whole functions, of which there are at least two. */
  public static String text(int tasks, Backbone backbone, boolean chains, long seed) {
    VehicleModel model = new VehicleModel(tasks, seed);
    model.addHardware(tasks, backbone);
    for (int f = 0; f < functions(tasks); f++) {
      model.addTasks(f);
    }
    for (int f = 0; f < model.functions.size(); f++) {
      model.addMessages(f);
    }
    for (int i = 0; i < tasks / TASKS_PER_ZONE; i++) {
      model.addRedundantPair();
    }
    for (int f = 0; chains && f < model.functions.size(); f++) {
      model.addChain(f);
    }
    return model.text.toString();
  }

  private void addHardware(int tasks, Backbone backbone) {
    text.line("system Vehicle");
    for (Controller type : CATALOGUE) {
      text.line("ecuType %s { cost %d memory %d }", type.name(), type.cost(), type.memory());
    }
    for (int zone = 0; zone < zones; zone++) {
      text.line("subsystem Zone%d { maxEcus 4 }", zone);
    }
    text.line(
        switch (backbone) {
          case CAN -> "bus can Backbone";
          case RING -> "bus tokenRing Backbone";
          case TDMA -> "bus tdma Backbone { slots " + Math.max(16, tasks / 2) + " slotLength 140 }";
        });
  }

  private void addTasks(int function) {
    int rate = period(random);
    List<Stage> stages = new ArrayList<>();
    for (int i = 0; i < STAGES; i++) {
      Stage stage =
          new Stage(task(function * STAGES + i), random.nextInt(10) < 7 ? rate : period(random));
      stages.add(stage);
      double work = stage.period() * random.nextDouble(0.08, 0.5);
      StringJoiner wcets = new StringJoiner(", ");
      for (Controller type : CATALOGUE) {
        wcets.add(
            type.name() + ": " + Math.round(work * random.nextDouble(0.85, 1.15) / type.speed()));
      }
      int tenths = random.nextInt(4) == 0 ? random.nextInt(6, 9) : 10;
      text.line(
          "task %s { period %d deadline %d wcet %s memory %d%s }",
          stage.name(),
          stage.period(),
          stage.period() / 10 * tenths,
          wcets,
          random.nextInt(16, 129),
          i == 0 ? " on Zone" + function % zones : "");
    }
    functions.add(stages);
  }

  private void addMessages(int function) {
    List<Stage> stages = functions.get(function);
    for (int i = 1; i < STAGES; i++) {
      addMessage(input(stages.get(i)), stages.get(i - 1), List.of(stages.get(i)));
    }
    Stage slowest = stages.stream().max(Comparator.comparingInt(Stage::period)).orElseThrow();
    if (slowest.period() >= 20_000) {
      List<Stage> listeners = new ArrayList<>();
      for (int i = random.nextInt(2); i < 2; i++) {
        listeners.add(functions.get(otherThan(function)).get(random.nextInt(STAGES)));
      }
      addMessage("F" + function + "State", slowest, listeners);
    }
  }

  private void addMessage(String name, Stage sender, List<Stage> receivers) {
    // A CAN frame of 1 to 8 bytes at 1 Mbit/s, with the worst bit stuffing.
    int transmission = 55 + 10 * random.nextInt(1, 9);
    text.line(
        "message %s from %s to %s { transmission %d }",
        name,
        sender.name(),
        String.join(", ", receivers.stream().map(Stage::name).distinct().toList()),
        transmission);
  }

  private void addRedundantPair() {
    int function = random.nextInt(functions.size());
    text.line(
        "apart %s, %s",
        functions.get(function).get(random.nextInt(1, STAGES)).name(),
        functions.get(otherThan(function)).get(random.nextInt(1, STAGES)).name());
  }

  /** Beyond the waits that nothing avoids, the responses get about half of the periods. */
  private void addChain(int function) {
    List<Stage> stages = functions.get(function);
    StringJoiner path = new StringJoiner(" -> ").add(stages.get(0).name());
    long waits = 0;
    for (Stage stage : stages.subList(1, STAGES)) {
      path.add(input(stage)).add(stage.name());
      waits += stage.period();
    }
    long responses = Math.round((waits + stages.get(0).period()) * random.nextDouble(0.35, 0.7));
    text.line("chain F%d { path %s deadline %d }", function, path, waits + responses);
  }

  private static String input(Stage stage) {
    return stage.name() + "Input";
  }

  private int otherThan(int function) {
    return (function + random.nextInt(1, functions.size())) % functions.size();
  }

  /** In microseconds. */
  static int period(Random random) {
    int draw = random.nextInt(Arrays.stream(SHARES).sum());
    int i = 0;
    while (draw >= SHARES[i]) {
      draw -= SHARES[i++];
    }
    return 1000 * PERIODS[i];
  }
}
