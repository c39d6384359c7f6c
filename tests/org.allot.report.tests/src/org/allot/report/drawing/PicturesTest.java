package org.allot.report.drawing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.allot.report.picture.Element;
import org.allot.report.picture.Hotspot;
import org.allot.report.picture.Picture;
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
    check(BusPicture.parts(LARGE, WIDTH), Element.Kind.MESSAGE, LARGE.allocation().sends().size());
  }

  @Test
  void timelines() {
    check(
        IntStream.range(0, ECUS)
            .boxed()
            .flatMap(ecu -> TimelinePicture.parts(LARGE, ecu, WIDTH).stream())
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
    builder.bus(new Bus.Can("Bus", java.util.List.of()));
    IntStream.range(0, ECUS / 4).forEach(s -> builder.subsystem(4));
    IntStream.range(0, TASKS).forEach(t -> builder.task(500, 10_000, 10_000));
    SplittableRandom random = new SplittableRandom(1);
    int perEcu = TASKS / ECUS;
    List<Send> sends = new ArrayList<>();
    for (int receiver = 1; receiver < TASKS; receiver++) {
      int sender = receiver % 5 == 0 ? 0 : random.nextInt(receiver);
      int message = builder.message(sender, receiver, 10);
      if (sender / perEcu / 4 != receiver / perEcu / 4) {
        sends.add(new Send(message, List.of()));
      }
    }
    List<Ecu> ecus =
        IntStream.range(0, ECUS)
            .mapToObj(
                e ->
                    Ecu.flat(
                        "E" + e,
                        e / 4,
                        Ecu.NEW,
                        0,
                        IntStream.range(e * perEcu, (e + 1) * perEcu).boxed().toList()))
            .toList();
    return Analysis.of(builder.build(), new Allocation(ecus, sends));
  }
}
