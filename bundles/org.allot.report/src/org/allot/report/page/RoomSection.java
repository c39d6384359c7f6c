package org.allot.report.page;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.allot.explain.room.Room;
import org.allot.model.wording.Figures;
import org.allot.model.wording.Hardware;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.Problem;

/** How far execution times may grow. */
final class RoomSection {

  private static final int TIGHTEST = 10;

  private RoomSection() {}

  static void write(Html html, Room room) {
    Analysis analysis = room.analysis();
    Problem problem = analysis.problem();
    html.element(
        "p.note",
        "Placement, priorities and slots stay as they are, and each figure holds for "
            + "its ECU or task growing alone. All WCETs on an ECU may be multiplied by its "
            + "factor."
            + (problem.reserve() > 0
                ? " The reserve of " + problem.reserve() + " % remains on top of that."
                : ""));
    HtmlTable ecus =
        new HtmlTable(
            html,
            "ECU",
            "Subsystem",
            "Type",
            "#Tasks",
            "Load by core",
            "#Memory in use",
            "#Factor",
            "Limited by");
    for (int e = 0; e < room.ecus().size(); e++) {
      Ecu ecu = analysis.allocation().ecus().get(e);
      Optional<Room.EcuRoom> growth = room.ecus().get(e);
      ecus.row(
          ecu.name(),
          problem.subsystems().get(ecu.subsystem()).name(),
          problem.ecuTypes().get(ecu.type()).name(),
          ecu.tasks().size(),
          loads(analysis, e),
          Hardware.memory(analysis, e),
          growth.map(known -> "× " + known.factor()).orElse("idle"),
          growth.map(known -> known.obstacle().toString()).orElse(""));
    }
    ecus.end();
    html.open("div.block");
    html.element(
        "h3",
        room.tasks().size() > TIGHTEST
            ? "The " + TIGHTEST + " tasks with the least room"
            : "Tasks");
    HtmlTable tasks =
        new HtmlTable(html, "Task", "ECU", "#WCET", "#Largest WCET", "#Growth", "Limited by");
    for (int t :
        IntStream.range(0, room.tasks().size())
            .boxed()
            .sorted(Comparator.comparingDouble(task -> ratio(room.tasks().get(task))))
            .limit(TIGHTEST)
            .toList()) {
      Room.TaskRoom task = room.tasks().get(t);
      tasks.row(
          problem.tasks().get(t).name(),
          Hardware.home(analysis, t),
          Figures.time(problem, task.wcet()),
          Figures.time(problem, task.largestWcet()),
          "+" + task.percent() + " %",
          task.obstacle());
    }
    tasks.end();
    if (room.tasks().size() > TIGHTEST) {
      html.element("p.note", "The tables under the timelines have the largest WCET of every task.");
    }
    html.close("div");
  }

  private static String loads(Analysis analysis, int ecu) {
    return IntStream.range(0, Math.max(1, analysis.allocation().ecus().get(ecu).cores().size()))
        .mapToObj(core -> Figures.percent(analysis.load(ecu, core)))
        .collect(Collectors.joining(", "));
  }

  private static double ratio(Room.TaskRoom task) {
    return (double) task.largestWcet() / task.wcet();
  }
}
