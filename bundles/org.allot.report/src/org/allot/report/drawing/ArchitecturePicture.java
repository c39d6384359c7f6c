package org.allot.report.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.allot.report.picture.Anchor;
import org.allot.report.picture.Canvas;
import org.allot.report.picture.Colour;
import org.allot.report.picture.Element;
import org.allot.report.picture.Font;
import org.allot.report.picture.Picture;
import org.allot.report.picture.Shape;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.Problem;

/**
 * The subsystems along their bus, with their ECUs and each task's response against its deadline.
 */
public final class ArchitecturePicture {

  private static final String TITLE = "Architecture";
  private static final double NARROWEST_CARD = 185;
  private static final double WIDEST_CARD = 270;
  private static final double GAP = 8;
  private static final double HEADER = 26;
  private static final double TRUNK = 14;
  private static final double STUB = 12;
  private static final int UNPLACED_PER_CARD = 20;

  private final Analysis analysis;
  private final Problem problem;
  private final boolean hasBus;
  private final double width;
  private final double left;
  private final double cardWidth;

  private ArchitecturePicture(Analysis analysis, double available) {
    this.analysis = analysis;
    problem = analysis.problem();
    hasBus = !(problem.bus() instanceof Bus.None);
    left = hasBus ? TRUNK : 0;
    width = Math.max(available, left + NARROWEST_CARD + 2 * GAP);
    // Each card is given the margins of a subsystem, so any mix of subsystems fits a row.
    double columns = Math.floor((width - left + GAP) / (NARROWEST_CARD + 3 * GAP));
    cardWidth = Math.min(WIDEST_CARD, Math.floor((width - left + GAP) / columns) - 3 * GAP);
  }

  public static Picture of(Analysis analysis, double width) {
    return Picture.stack(TITLE, rows(analysis, width), 0);
  }

  /** The picture in strips that join without a gap, so that a page can break between them. */
  public static List<Picture> rows(Analysis analysis, double width) {
    return new ArchitecturePicture(analysis, width).rows();
  }

  private List<Picture> rows() {
    List<Picture> subsystems =
        IntStream.range(0, problem.subsystems().size()).mapToObj(this::subsystem).toList();
    List<List<Packing.Placed>> rows = Packing.rows(subsystems, width - left, GAP);
    List<Picture> strips = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      strips.add(strip(rows.get(i), i == 0, i == rows.size() - 1));
    }
    List<Integer> unplaced =
        IntStream.range(0, problem.tasks().size())
            .filter(task -> analysis.ecuOf(task).isEmpty())
            .boxed()
            .toList();
    List<Picture> cards = new ArrayList<>();
    for (int from = 0; from < unplaced.size(); from += UNPLACED_PER_CARD) {
      cards.add(
          EcuCard.unplaced(
              analysis,
              unplaced.subList(from, Math.min(unplaced.size(), from + UNPLACED_PER_CARD)),
              cardWidth));
    }
    for (List<Packing.Placed> row : Packing.rows(cards, width - left, GAP)) {
      Canvas canvas = new Canvas();
      Picture joined = Packing.join(row);
      canvas.place(joined, left, 0);
      strips.add(canvas.finish(TITLE, width, joined.height() + GAP));
    }
    return strips;
  }

  private Picture strip(List<Packing.Placed> row, boolean first, boolean last) {
    Canvas canvas = new Canvas();
    Picture joined = Packing.join(row);
    double busY = first ? 24 : 4;
    double top = hasBus ? busY + STUB : 0;
    double height = top + joined.height() + GAP;
    if (hasBus) {
      double reach = 0;
      for (Packing.Placed subsystem : row) {
        reach = left + subsystem.x() + subsystem.picture().width() / 2;
        canvas.line(reach, busY, reach, top, Colour.BUS, 2);
      }
      canvas.fill(2, busY - 1.5, reach - 1, 3, Colour.BUS);
      double from = first ? busY : 0;
      canvas.fill(2, from, 3, (last ? busY : height) - from, Colour.BUS);
      if (first) {
        describeBus(canvas);
      }
    }
    canvas.place(joined, left, top);
    return canvas.finish(TITLE, width, height);
  }

  private void describeBus(Canvas canvas) {
    String use =
        Labels.count(analysis.allocation().sends().size(), "message")
            + ", load "
            + Labels.percent(analysis.busLoad());
    double taken = GAP + canvas.text(2, 10, Labels.bus(problem), Font.BOLD, Colour.BUS, width - 4);
    canvas.text(2 + taken, 10, use, Font.SMALL, Colour.MUTED, width - 4 - taken);
    canvas.hotspot(
        0, 0, width, 28, new Element(Element.Kind.BUS, 0), Labels.bus(problem) + ": " + use);
  }

  private Picture subsystem(int index) {
    List<Ecu> ecus = analysis.allocation().ecus();
    List<Picture> cards = new ArrayList<>();
    long cost = 0;
    for (int e = 0; e < ecus.size(); e++) {
      if (ecus.get(e).subsystem() == index) {
        cards.add(EcuCard.of(analysis, e, cardWidth));
        cost += problem.ecuTypes().get(ecus.get(e).type()).cost();
      }
    }
    Picture packed = Packing.pack(cards, width - left - 2 * GAP, GAP);
    double boxWidth = Math.max(cardWidth, packed.width()) + 2 * GAP;
    double height = HEADER + packed.height() + (cards.isEmpty() ? 0 : GAP);
    String name = problem.subsystems().get(index).name();
    String summary = cards.isEmpty() ? "no ECU" : "cost " + cost;
    Canvas canvas = new Canvas();
    canvas.add(new Shape.Box(0.5, 0.5, boxWidth - 1, height - 1, 6, Colour.PANEL, Colour.BORDER));
    double taken =
        canvas.text(
            boxWidth - GAP,
            HEADER / 2,
            summary,
            Anchor.END,
            Font.SMALL,
            Colour.MUTED,
            boxWidth / 2);
    canvas.text(GAP, HEADER / 2, name, Font.HEADING, Colour.TEXT, boxWidth - 3 * GAP - taken);
    canvas.hotspot(
        0,
        0,
        boxWidth,
        height,
        new Element(Element.Kind.SUBSYSTEM, index),
        name
            + ": "
            + Labels.count(cards.size(), "ECU")
            + " of at most "
            + problem.subsystems().get(index).maxEcus()
            + ", cost "
            + cost);
    canvas.place(packed, GAP, HEADER);
    return canvas.finish(name, boxWidth, height);
  }
}
