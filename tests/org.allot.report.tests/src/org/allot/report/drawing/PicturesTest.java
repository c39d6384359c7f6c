package org.allot.report.drawing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.allot.report.picture.Colour;
import org.allot.report.picture.Element;
import org.allot.report.picture.Hotspot;
import org.allot.report.picture.Picture;
import org.allot.report.picture.Point;
import org.allot.report.picture.Shape;
import org.allot.testing.ProblemBuilder;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.problem.Allocation;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.Send;
import org.junit.jupiter.api.Test;

/** A large system stays readable: nothing is left out, and no picture must be shrunk to a page. */
class PicturesTest {
  private static final int TASKS = 320;
  private static final int ECUS = 32;
  private static final double WIDTH = 840;
  private static final Analysis LARGE = large();

  @Test
  void architecture() {
    check(ArchitecturePicture.rows(LARGE, WIDTH), Element.Kind.TASK, TASKS);
  }

  @Test
  void network() {
    List<Picture> rows = NetworkPicture.rows(LARGE, WIDTH);
    check(rows, Element.Kind.TASK, TASKS);
    check(rows, Element.Kind.MESSAGE, TASKS - 1);
  }

  @Test
  void bus() {
    check(
        BusPicture.parts(LARGE, 0, WIDTH), Element.Kind.MESSAGE, LARGE.allocation().sends().size());
  }

  @Test
  void aFullBusShowsItsLateFrameAmongFew() {
    ProblemBuilder builder = new ProblemBuilder();
    int bus = builder.can(1_000_000, List.of());
    IntStream.range(0, 2000)
        .forEach(id -> builder.frame(bus, id, id == 1500 ? 100_000 : 1_000_000, 8));
    Analysis analysis = Analysis.of(builder.build(), new Allocation(List.of(), List.of()));
    List<Picture> parts = BusPicture.parts(analysis, bus, WIDTH);
    check(parts, Element.Kind.FRAME, BusPicture.MOST_FRAMES);
    assertTrue(parts.get(0).hotspots().stream().anyMatch(spot -> spot.tooltip().endsWith(" late")));
  }

  @Test
  void eachBusReachesItsSubsystemsAndNoOther() {
    ProblemBuilder builder = new ProblemBuilder();
    IntStream.range(0, 12).forEach(s -> builder.subsystem(1));
    builder.can(500_000, List.of(0, 5, 11));
    builder.can(500_000, List.of(1, 2, 3, 4, 5));
    builder.can(500_000, List.of(4, 7));
    builder.can(500_000, List.of());
    Analysis analysis = Analysis.of(builder.build(), new Allocation(List.of(), List.of()));
    List<Picture> rows = ArchitecturePicture.rows(analysis, WIDTH);
    check(rows, Element.Kind.BUS, 4);
    Map<Colour, Set<Integer>> joined = new HashMap<>();
    for (Picture row : rows) {
      for (Shape shape : row.shapes()) {
        if (shape instanceof Shape.Line stub) {
          Point end = stub.points().get(1);
          int subsystem = row.at(end.x(), end.y() + 1).orElseThrow().element().index();
          joined.computeIfAbsent(stub.colour(), colour -> new HashSet<>()).add(subsystem);
        }
      }
    }
    assertEquals(
        Map.of(
            Colour.BUS,
            Set.of(0, 5, 11),
            Colour.SECOND_BUS,
            Set.of(1, 2, 3, 4, 5),
            Colour.THIRD_BUS,
            Set.of(4, 7)),
        joined);
  }

  @Test
  void timelines() {
    check(
        IntStream.range(0, ECUS)
            .boxed()
            .flatMap(ecu -> TimelinePicture.parts(LARGE, ecu, 0, WIDTH).stream())
            .toList(),
        Element.Kind.TASK,
        TASKS);
  }

  private static void check(List<Picture> pictures, Element.Kind kind, int count) {
    for (Picture picture : pictures) {
      assertTrue(
          picture.width() <= 1.15 * WIDTH && picture.height() <= 1.4 * WIDTH,
          picture.width() + " by " + picture.height());
      for (Hotspot spot : picture.hotspots()) {
        assertTrue(
            spot.x() >= 0
                && spot.x() + spot.width() <= picture.width() + 1
                && spot.y() >= 0
                && spot.y() + spot.height() <= picture.height() + 1,
            spot.toString());
      }
    }
    assertEquals(
        count,
        pictures.stream()
            .flatMap(picture -> picture.hotspots().stream())
            .map(Hotspot::element)
            .filter(element -> element.kind() == kind)
            .distinct()
            .count());
  }

  /** A random tree of messages, with a hub that sends every fifth. */
  private static Analysis large() {
    ProblemBuilder builder = new ProblemBuilder();
    builder.type(10);
    builder.bus(new Bus.Can("Bus", IntStream.range(0, ECUS / 4).boxed().toList()));
    IntStream.range(0, ECUS / 4).forEach(s -> builder.subsystem(4));
    IntStream.range(0, TASKS).forEach(t -> builder.task(500, 10_000, 10_000));
    SplittableRandom random = new SplittableRandom(1);
    int perEcu = TASKS / ECUS;
    List<Send> sends = new ArrayList<>();
    for (int receiver = 1; receiver < TASKS; receiver++) {
      int sender = receiver % 5 == 0 ? 0 : random.nextInt(receiver);
      int message = builder.message(sender, receiver, 10);
      if (sender / perEcu / 4 != receiver / perEcu / 4) {
        sends.add(Send.on(0, message));
      }
    }
    List<Ecu> ecus =
        IntStream.range(0, ECUS)
            .mapToObj(
                e ->
                    new Ecu(
                        "E" + e,
                        e / 4,
                        Ecu.NEW,
                        0,
                        List.of(IntStream.range(e * perEcu, (e + 1) * perEcu).boxed().toList())))
            .toList();
    return Analysis.of(builder.build(), new Allocation(ecus, sends));
  }
}
