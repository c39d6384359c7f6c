package org.allot.report.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.allot.report.picture.Anchor;
import org.allot.report.picture.Canvas;
import org.allot.report.picture.Colour;
import org.allot.report.picture.Element;
import org.allot.report.picture.Font;
import org.allot.report.picture.Picture;
import org.allot.report.picture.Shape;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Message;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Send;

/**
 * The bus schedule, a row per message: on TDMA its slots in the round, and on every bus its worst
 * wait and its transmission against its deadline.
 */
public final class BusPicture {

  private static final double ROW = 17;
  private static final double HEAD = 18;
  private static final double NAMES = 170;
  private static final double FIGURES = 140;
  private static final int ROWS_PER_PART = 25;

  private final Analysis analysis;
  private final Problem problem;
  private final double width;
  private final double left;
  private final double round;

  private BusPicture(Analysis analysis, double available) {
    this.analysis = analysis;
    problem = analysis.problem();
    width = Math.max(available, 2 * NAMES + FIGURES);
    left =
        Math.min(
            NAMES,
            40
                + problem.messages().stream()
                    .mapToDouble(message -> Font.SMALL.width(message.name()))
                    .max()
                    .orElse(0));
    round = problem.bus() instanceof Bus.Tdma ? 0.65 * (width - left - FIGURES) : 0;
  }

  /** Without height if nothing is sent. */
  public static Picture of(Analysis analysis, double width) {
    return Picture.stack("Bus schedule", parts(analysis, width));
  }

  /** The picture in parts that each fit a page. */
  public static List<Picture> parts(Analysis analysis, double width) {
    BusPicture bus = new BusPicture(analysis, width);
    int count = analysis.allocation().sends().size();
    List<Picture> parts = new ArrayList<>();
    for (int from = 0; from < count; from += ROWS_PER_PART) {
      parts.add(bus.part(from, Math.min(count, from + ROWS_PER_PART)));
    }
    return parts;
  }

  public static Picture legend(double width) {
    return new Legend(width)
        .area(Colour.BUS_WAIT, "longest wait")
        .area(Colour.BUS, "transmission")
        .area(Colour.TRACK, "slack")
        .picture();
  }

  private Picture part(int from, int to) {
    Canvas canvas = new Canvas();
    double height = HEAD + (to - from) * ROW;
    if (problem.bus() instanceof Bus.Tdma tdma) {
      grid(canvas, tdma, height);
    }
    canvas.text(
        0,
        8,
        problem.bus() instanceof Bus.Can ? "by priority" : "message",
        Font.SMALL,
        Colour.MUTED,
        left - 4);
    canvas.text(width, 8, "response of deadline", Anchor.END, Font.SMALL, Colour.MUTED, FIGURES);
    for (int rank = from; rank < to; rank++) {
      row(canvas, rank, HEAD + (rank - from + 0.5) * ROW);
    }
    return canvas.finish("Schedule of " + Labels.bus(problem), width, height);
  }

  private void grid(Canvas canvas, Bus.Tdma tdma, double height) {
    double slot = round / tdma.slots();
    long step =
        Ticks.step(tdma.slots(), round / (Font.SMALL.width(String.valueOf(tdma.slots())) + 6));
    canvas.add(
        new Shape.Box(left, HEAD, round, height - HEAD - 0.5, 0, Colour.PANEL, Colour.TRACK));
    for (long number = step; number <= tdma.slots(); number += step) {
      canvas.text(
          left + (number - 0.5) * slot,
          8,
          String.valueOf(number),
          Anchor.MIDDLE,
          Font.SMALL,
          Colour.MUTED,
          step * slot);
      canvas.line(left + number * slot, HEAD, left + number * slot, height, Colour.TRACK, 1);
    }
  }

  private void row(Canvas canvas, int rank, double y) {
    Send send = analysis.allocation().sends().get(rank);
    Message message = problem.messages().get(send.message());
    double indent = 0;
    if (problem.bus() instanceof Bus.Tdma tdma) {
      double slot = round / tdma.slots();
      send.slots().stream()
          .filter(number -> number >= 1 && number <= tdma.slots())
          .forEach(
              number ->
                  canvas.fill(
                      left + (number - 1) * slot + slot / 20,
                      y - 6,
                      Math.max(1, slot * 0.9),
                      12,
                      Colour.BUS));
    } else if (problem.bus() instanceof Bus.Can) {
      indent = 30;
      canvas.text(
          indent - 6,
          y,
          String.valueOf(rank + 1),
          Anchor.END,
          Font.SMALL,
          Colour.MUTED,
          indent - 4);
    }
    canvas.text(indent, y, message.name(), Font.SMALL, Colour.TEXT, left - indent - 8);
    double start = left + (round > 0 ? round + 12 : 0);
    double span = width - FIGURES - start;
    canvas.fill(start, y - 5, span, 10, Colour.TRACK);
    OptionalLong known = analysis.messageResponse(send.message());
    Colour verdict = Colour.of(known.orElse(Long.MAX_VALUE), message.deadline());
    if (verdict != Colour.MISS) {
      double end = span * known.getAsLong() / message.deadline();
      double own = Math.max(1, span * message.transmission() / message.deadline());
      canvas.fill(start, y - 5, end, 10, Colour.BUS_WAIT);
      canvas.fill(start + Math.max(0, end - own), y - 5, own, 10, Colour.BUS);
    } else if (known.isPresent()) {
      canvas.fill(start, y - 5, span, 10, verdict);
    }
    canvas.text(
        width,
        y,
        Labels.against(problem, known, message.deadline()),
        Anchor.END,
        Font.SMALL,
        verdict,
        FIGURES - 6);
    canvas.hotspot(
        0,
        y - ROW / 2,
        width,
        ROW,
        new Element(Element.Kind.MESSAGE, send.message()),
        Labels.message(analysis, send.message()));
  }
}
