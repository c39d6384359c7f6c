package org.allot.report.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.allot.model.wording.Figures;
import org.allot.report.picture.Anchor;
import org.allot.report.picture.Canvas;
import org.allot.report.picture.Colour;
import org.allot.report.picture.Element;
import org.allot.report.picture.Font;
import org.allot.report.picture.Picture;
import org.allot.report.picture.Shape;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.Problem;

/**
 * The subsystems along their buses, with their ECUs and each task's response against its deadline.
 */
public final class ArchitecturePicture {

  private static final String TITLE = "Architecture";
  private static final double NARROWEST_CARD = 185;
  private static final double WIDEST_CARD = 270;
  private static final double GAP = 8;
  private static final double HEADER = 26;

  private static final int UNPLACED_PER_CARD = 20;

  private final Analysis analysis;
  private final Problem problem;
  private final Wiring wiring;
  private final double width;
  private final double left;
  private final double cardWidth;

  private ArchitecturePicture(Analysis analysis, double available) {
    this.analysis = analysis;
    problem = analysis.problem();
    wiring = new Wiring(analysis);
    left = wiring.margin();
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
    List<Integer> order = wiring.order();
    List<List<Packing.Placed>> rows =
        Packing.rows(order.stream().map(this::subsystem).toList(), width - left, GAP);
    List<List<Wiring.Node>> nodes = new ArrayList<>();
    for (List<Packing.Placed> row : rows) {
      nodes.add(
          row.stream()
              .map(box -> new Wiring.Node(order.get(box.index()), box.x(), box.picture().width()))
              .toList());
    }
    List<Picture> strips = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      Canvas canvas = new Canvas();
      Picture joined = Packing.join(rows.get(i));
      double top = wiring.height(nodes.get(i));
      double height = top + joined.height() + GAP;
      wiring.draw(canvas, nodes, i, width, height);
      canvas.place(joined, left, top);
      strips.add(canvas.finish(TITLE, width, height));
    }
    strips.addAll(wiring.unconnected(width));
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
    String price = "cost " + Figures.cost(problem, cost);
    String summary =
        (wiring.isGateway(index) ? "gateway" + Figures.DOT : "")
            + (cards.isEmpty() ? "no ECU" : price);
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
            boxWidth * 0.6);
    canvas.text(GAP, HEADER / 2, name, Font.HEADING, Colour.TEXT, boxWidth - 3 * GAP - taken);
    canvas.hotspot(
        0,
        0,
        boxWidth,
        height,
        new Element(Element.Kind.SUBSYSTEM, index),
        name
            + ": "
            + Figures.count(cards.size(), "ECU")
            + " of at most "
            + problem.subsystems().get(index).maxEcus()
            + ", "
            + price);
    canvas.place(packed, GAP, HEADER);
    return canvas.finish(name, boxWidth, height);
  }
}
