package org.allot.report.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import org.allot.timing.analysis.IdentifierGap;
import org.allot.timing.analysis.Transfer;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Problem;

/**
 * The schedule of a bus, a row per message or frame: on TDMA its slots in the round, and on every
 * bus its worst wait and its transmission against its deadline.
 */
public final class BusPicture {
  /** Of a bus with more frames, only as many are drawn: those with the least slack. */
  public static final int MOST_FRAMES = 40;

  private static final double ROW = 17;
  private static final double HEAD = 18;
  private static final double NAMES = 190;
  private static final double RANK = 38;
  private static final double FIGURES = 140;
  private static final int ROWS_PER_PART = 25;

  private final Problem problem;
  private final Bus bus;
  private final List<Transfer> traffic;
  private final Map<Integer, IdentifierGap> gaps;
  private final List<Integer> ranks;
  private final double width;
  private final double names;
  private final double left;
  private final double round;

  private BusPicture(Analysis analysis, int index, double available) {
    problem = analysis.problem();
    bus = problem.buses().get(index);
    traffic = analysis.traffic(index);
    gaps = Hardware.gapsByMessage(analysis, index);
    ranks = drawnRanks(traffic);
    names = Math.min(NAMES, RANK + 12 + widest(Transfer::name));
    double identifiers = widest(transfer -> Hardware.identifier(problem, transfer, gaps));
    left = names + (identifiers > 0 ? Math.max(60, identifiers + 10) : 0);
    width = Math.max(available, left + 1.5 * FIGURES);
    round = bus instanceof Bus.Tdma ? 0.65 * (width - left - FIGURES) : 0;
  }

  /** Every bus that carries something, under its name; without height if none does. */
  public static Picture of(Analysis analysis, double width) {
    List<Picture> pictures = new ArrayList<>();
    for (int bus = 0; bus < analysis.problem().buses().size(); bus++) {
      BusPicture picture = new BusPicture(analysis, bus, width);
      if (!picture.ranks.isEmpty()) {
        pictures.add(picture.heading(analysis, bus));
        pictures.add(picture.part(picture.ranks));
      }
    }
    if (!pictures.isEmpty()) {
      pictures.add(legend(analysis.problem(), width));
    }
    return Picture.stack("Bus schedules", pictures, 4);
  }

  /** One bus, in parts that each fit a page. */
  public static List<Picture> parts(Analysis analysis, int bus, double width) {
    BusPicture picture = new BusPicture(analysis, bus, width);
    List<Integer> ranks = picture.ranks;
    List<Picture> parts = new ArrayList<>();
    for (int from = 0; from < ranks.size(); from += ROWS_PER_PART) {
      parts.add(picture.part(ranks.subList(from, Math.min(ranks.size(), from + ROWS_PER_PART))));
    }
    return parts;
  }

  public static Picture legend(Problem problem, double width) {
    Legend legend = new Legend(width);
    if (problem.frames().stream().anyMatch(frame -> frame.jitter() > 0)) {
      legend.area(Colour.JITTER, "jitter");
    }
    legend.area(Colour.BUS_WAIT, "longest wait");
    if (!problem.messages().isEmpty()) {
      legend.area(Colour.BUS, "transmission of a message");
    }
    if (!problem.frames().isEmpty()) {
      legend.area(Colour.FRAME, "transmission of a frame");
    }
    return legend.area(Colour.TRACK, "slack").picture();
  }

  private static List<Integer> drawnRanks(List<Transfer> traffic) {
    Stream<Integer> tightest =
        IntStream.range(0, traffic.size())
            .filter(rank -> traffic.get(rank).isFrame())
            .boxed()
            .sorted(Comparator.comparingDouble(rank -> -share(traffic.get(rank))))
            .limit(MOST_FRAMES);
    Stream<Integer> messages =
        IntStream.range(0, traffic.size()).filter(rank -> !traffic.get(rank).isFrame()).boxed();
    return Stream.concat(tightest, messages).sorted().toList();
  }

  private static double share(Transfer transfer) {
    return (double) transfer.response() / transfer.deadline();
  }

  private double widest(Function<Transfer, String> label) {
    return ranks.stream()
        .map(traffic::get)
        .map(label)
        .mapToDouble(Font.SMALL::width)
        .max()
        .orElse(0);
  }

  private Picture heading(Analysis analysis, int index) {
    Canvas canvas = new Canvas();
    String use = Hardware.kind(bus) + Figures.DOT + Hardware.busLoad(analysis, index);
    if (ranks.size() < traffic.size()) {
      use +=
          Figures.DOT
              + "without "
              + (traffic.size() - ranks.size())
              + " frames that have more slack";
    }
    double taken = 8 + canvas.text(0, 14, bus.name(), Font.BOLD, Colour.TEXT, width / 2);
    canvas.text(taken, 14, use, Font.SMALL, Colour.MUTED, width - taken);
    canvas.hotspot(0, 0, width, 22, new Element(Element.Kind.BUS, index), bus.name() + ": " + use);
    return canvas.finish(bus.name(), width, 22);
  }

  private Picture part(List<Integer> shown) {
    Canvas canvas = new Canvas();
    double height = HEAD + shown.size() * ROW;
    if (bus instanceof Bus.Tdma tdma) {
      grid(canvas, tdma, height);
    }
    canvas.text(
        0, 8, bus instanceof Bus.Can ? "rank" : "message", Font.SMALL, Colour.MUTED, names - 4);
    if (left > names) {
      canvas.text(names, 8, "identifier", Font.SMALL, Colour.MUTED, left - names);
    }
    canvas.text(width, 8, "response of deadline", Anchor.END, Font.SMALL, Colour.MUTED, FIGURES);
    for (int i = 0; i < shown.size(); i++) {
      row(canvas, shown.get(i), HEAD + (i + 0.5) * ROW);
    }
    return canvas.finish("Schedule of " + bus.name(), width, height);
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
    Transfer transfer = traffic.get(rank);
    double indent = bus instanceof Bus.Can ? RANK : 0;
    if (bus instanceof Bus.Tdma tdma) {
      double slot = round / tdma.slots();
      for (int number : transfer.slots()) {
        canvas.fill(left + (number - 0.95) * slot, y - 6, Math.max(1, slot * 0.9), 12, Colour.BUS);
      }
    } else if (indent > 0) {
      canvas.text(
          RANK - 6, y, String.valueOf(rank + 1), Anchor.END, Font.SMALL, Colour.MUTED, RANK - 6);
    }
    Colour ink = left > names && !transfer.isFrame() ? Colour.BUS : Colour.TEXT;
    canvas.text(indent, y, transfer.name(), Font.SMALL, ink, names - indent - 8);
    canvas.text(
        names, y, Hardware.identifier(problem, transfer, gaps), Font.SMALL, ink, left - names);
    bar(canvas, transfer, y);
    Response response = Response.of(problem, transfer);
    canvas.text(
        width, y, response.toString(), Anchor.END, Font.SMALL, Colour.of(response), FIGURES - 6);
    Element element =
        new Element(
            transfer.isFrame() ? Element.Kind.FRAME : Element.Kind.MESSAGE, transfer.index());
    canvas.hotspot(0, y - ROW / 2, width, ROW, element, Tooltips.transfer(problem, transfer));
  }

  private void bar(Canvas canvas, Transfer transfer, double y) {
    double start = left + (round > 0 ? round + 12 : 0);
    double span = width - FIGURES - start;
    boolean late = transfer.response() > transfer.deadline();
    canvas.fill(start, y - 5, span, 10, late ? Colour.MISS : Colour.TRACK);
    if (late) {
      return;
    }
    double end = span * share(transfer);
    canvas.fill(start, y - 5, end, 10, Colour.BUS_WAIT);
    long jitter = transfer.isFrame() ? problem.frames().get(transfer.index()).jitter() : 0;
    if (jitter > 0) {
      canvas.fill(start, y - 5, span * jitter / transfer.deadline(), 10, Colour.JITTER);
    }
    double own = Math.max(1, span * transfer.time() / transfer.deadline());
    canvas.fill(
        start + Math.max(0, end - own),
        y - 5,
        own,
        10,
        transfer.isFrame() ? Colour.FRAME : Colour.BUS);
  }
}
