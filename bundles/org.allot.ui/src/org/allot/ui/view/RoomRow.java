package org.allot.ui.view;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.allot.explain.room.Room;
import org.allot.explain.wording.Wording;
import org.allot.model.wording.Figures;
import org.allot.model.wording.Hardware;
import org.allot.report.picture.Element;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.analysis.Latency;
import org.allot.timing.problem.Chain;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Resolution;

/**
 * A line of the Room view: an ECU above its cores and tasks, or a chain above the parts of its
 * latency.
 *
 * @param cells one for each of {@link #COLUMNS}
 */
record RoomRow(Element element, List<String> cells, List<RoomRow> children) {
  static final List<String> COLUMNS = List.of("Element", "Now", "At most", "Room", "Limited by");

  static List<RoomRow> of(Room room) {
    return Stream.concat(
            IntStream.range(0, room.ecus().size()).mapToObj(ecu -> ecu(room, ecu)),
            IntStream.range(0, room.analysis().problem().chains().size())
                .mapToObj(chain -> chain(room.analysis(), chain)))
        .toList();
  }

  private static RoomRow ecu(Room room, int index) {
    Ecu ecu = room.analysis().allocation().ecus().get(index);
    Optional<Room.EcuRoom> growth = room.ecus().get(index);
    Element element = new Element(Element.Kind.ECU, index);
    List<RoomRow> cores =
        IntStream.range(0, Hardware.cores(room.analysis(), index))
            .mapToObj(core -> core(room, element, core))
            .toList();
    boolean single = cores.size() == 1;
    return new RoomRow(
        element,
        List.of(
            ecu.name(),
            single ? cores.get(0).cells().get(1) : Figures.count(cores.size(), "core"),
            "",
            growth.map(known -> "all WCETs \u00d7 " + known.factor()).orElse("idle"),
            growth.map(known -> known.obstacle().toString()).orElse("")),
        single ? cores.get(0).children() : cores);
  }

  private static RoomRow core(Room room, Element ecu, int core) {
    Analysis analysis = room.analysis();
    return new RoomRow(
        ecu,
        List.of("core " + (core + 1), Hardware.coreLoad(analysis, ecu.index(), core), "", "", ""),
        analysis.allocation().ecus().get(ecu.index()).tasks().stream()
            .filter(task -> analysis.coreOf(task).orElseThrow() == core)
            .map(task -> task(room, task))
            .toList());
  }

  private static RoomRow task(Room room, int index) {
    Problem problem = room.analysis().problem();
    Room.TaskRoom task = room.tasks().get(index);
    return new RoomRow(
        new Element(Element.Kind.TASK, index),
        List.of(
            problem.tasks().get(index).name(),
            "WCET " + problem.resolution().format(task.wcet()),
            problem.resolution().format(task.largestWcet()),
            "+" + task.percent() + " %",
            task.obstacle().toString()),
        List.of());
  }

  private static RoomRow chain(Analysis analysis, int index) {
    Problem problem = analysis.problem();
    Resolution unit = problem.resolution();
    Chain chain = problem.chains().get(index);
    Latency latency = analysis.latency(index).orElseThrow();
    Element element = new Element(Element.Kind.CHAIN, index);
    return new RoomRow(
        element,
        List.of(
            chain.name(),
            "latency " + unit.format(latency.total()),
            unit.format(chain.deadline()),
            unit.format(chain.deadline() - latency.total()),
            ""),
        latency.parts().stream()
            .map(
                part ->
                    new RoomRow(
                        element,
                        List.of(
                            Wording.describe(problem, part), unit.format(part.time()), "", "", ""),
                        List.of()))
            .toList());
  }
}
