package org.allot.report.drawing;

import java.util.List;
import java.util.Optional;
import org.allot.model.wording.Figures;
import org.allot.model.wording.Hardware;
import org.allot.model.wording.Response;
import org.allot.report.picture.Anchor;
import org.allot.report.picture.Canvas;
import org.allot.report.picture.Colour;
import org.allot.report.picture.Element;
import org.allot.report.picture.Font;
import org.allot.report.picture.Picture;
import org.allot.report.picture.Shape;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.EcuType;
import org.allot.timing.problem.Task;

/** An ECU with its memory, and each core with its load and its tasks in priority order. */
final class EcuCard {

  private static final double PADDING = 8;
  private static final double LINE = 15;
  private static final double FIGURE = 44;

  private final Canvas canvas = new Canvas();
  private final Analysis analysis;
  private final double width;
  private double y = 13;

  private EcuCard(Analysis analysis, double width) {
    this.analysis = analysis;
    this.width = width;
  }

  static Picture of(Analysis analysis, int index, double width) {
    Ecu ecu = analysis.allocation().ecus().get(index);
    EcuType type = analysis.problem().ecuTypes().get(ecu.type());
    EcuCard card = new EcuCard(analysis, width);
    card.head(ecu, type, index);
    card.cores(ecu, type, index);
    String tooltip = ecu.name() + ": " + type.name() + Figures.DOT + Hardware.ecu(analysis, index);
    Canvas framed = card.frame(Colour.BORDER);
    framed.hotspot(0, 0, width, card.y, new Element(Element.Kind.ECU, index), tooltip);
    return card.finish(framed, ecu.name());
  }

  /** The tasks that a partial allocation leaves out. */
  static Picture unplaced(Analysis analysis, List<Integer> tasks, double width) {
    EcuCard card = new EcuCard(analysis, width);
    card.canvas.text(PADDING, card.y, "On no ECU", Font.BOLD, Colour.TIGHT, width - 2 * PADDING);
    card.rule();
    card.tasks(tasks);
    return card.finish(card.frame(Colour.TIGHT), "On no ECU");
  }

  private Canvas frame(Colour outline) {
    Canvas framed = new Canvas();
    y += 13;
    framed.add(new Shape.Box(0.5, 0.5, width - 1, y - 1, 4, Colour.BACKGROUND, outline));
    return framed;
  }

  private Picture finish(Canvas framed, String title) {
    framed.place(canvas.finish(title, width, y), 0, 0);
    return framed.finish(title, width, y);
  }

  private void head(Ecu ecu, EcuType type, int index) {
    double inner = width - 2 * PADDING;
    String kind = type.name() + Figures.DOT + Figures.cost(analysis.problem(), type.cost());
    double room = Math.max(inner / 2, inner - Font.SMALL.width(kind) - PADDING);
    double taken = canvas.text(PADDING, y, ecu.name(), Font.BOLD, Colour.TEXT, room);
    canvas.text(
        width - PADDING, y, kind, Anchor.END, Font.SMALL, Colour.MUTED, inner - taken - PADDING);
    y += 2;
    if (Hardware.cores(analysis, index) == 1) {
      load("load", type, index, 0);
    }
    if (type.hasMemoryLimit()) {
      long memory = analysis.memory(index);
      row(
          "memory",
          Colour.MUTED,
          (double) memory / Math.max(1, type.memory()),
          memory > type.memory() ? Colour.MISS : Colour.TASK);
    }
  }

  private void cores(Ecu ecu, EcuType type, int index) {
    int cores = Hardware.cores(analysis, index);
    for (int core = 0; core < ecu.cores().size(); core++) {
      rule();
      if (cores > 1) {
        load("core " + (core + 1), type, index, core);
      }
      tasks(ecu.core(core));
    }
    if (cores > Math.max(1, ecu.cores().size())) {
      rule();
      y += LINE;
      String idle = Figures.count(cores - ecu.cores().size(), "idle core");
      canvas.text(PADDING, y, idle, Font.SMALL, Colour.MUTED, width - 2 * PADDING);
    }
  }

  private void load(String label, EcuType type, int ecu, int core) {
    boolean overloaded =
        100 * analysis.withReserveApplied().load(ecu, core) > type.maxLoad() + 1e-9;
    row(
        label + (type.scheduler() == EcuType.Scheduler.EDF ? Figures.DOT + "EDF" : ""),
        Colour.MUTED,
        analysis.load(ecu, core),
        overloaded ? Colour.MISS : Colour.TASK);
  }

  private void rule() {
    canvas.line(0.5, y + 11, width - 0.5, y + 11, Colour.TRACK, 1);
    y += 7;
  }

  private void tasks(List<Integer> tasks) {
    for (int index : tasks) {
      Task task = analysis.problem().tasks().get(index);
      Optional<Response> known = Response.ofTask(analysis, index);
      if (known.isPresent()) {
        Response response = known.get();
        boolean late = Response.ofTask(analysis.withReserveApplied(), index).orElseThrow().isLate();
        row(
            task.name(),
            Colour.TEXT,
            (double) response.time() / task.deadline(),
            late ? Colour.MISS : Colour.of(response));
      } else {
        y += LINE;
        Colour colour = analysis.ecuOf(index).isPresent() ? Colour.MISS : Colour.TEXT;
        canvas.text(PADDING, y, task.name(), Font.SMALL, colour, width - 2 * PADDING);
      }
      canvas.hotspot(
          0,
          y - LINE / 2,
          width,
          LINE,
          new Element(Element.Kind.TASK, index),
          Tooltips.task(analysis, index));
    }
  }

  private void row(String label, Colour labelColour, double share, Colour colour) {
    y += LINE;
    boolean broken = colour == Colour.MISS;
    double bar = Math.max(24, (width - 100) * 0.3);
    double left = width - PADDING - FIGURE - bar;
    canvas.text(PADDING, y, label, Font.SMALL, broken ? colour : labelColour, left - PADDING - 4);
    canvas.gauge(left, y, bar, share, colour);
    String figure = share >= 10 ? ">10×" : Figures.wholePercent(share);
    canvas.text(
        width - PADDING, y, figure, Anchor.END, Font.SMALL, broken ? colour : Colour.MUTED, FIGURE);
  }
}
