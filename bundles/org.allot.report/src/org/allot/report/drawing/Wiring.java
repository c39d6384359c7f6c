package org.allot.report.drawing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.allot.model.wording.Figures;
import org.allot.model.wording.Hardware;
import org.allot.report.picture.Canvas;
import org.allot.report.picture.Colour;
import org.allot.report.picture.Element;
import org.allot.report.picture.Font;
import org.allot.report.picture.Picture;
import org.allot.report.picture.Shape;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Problem;

/**
 * The buses of the architecture picture. Above each row of subsystems runs a line for every bus
 * that one of them is on, and a bus with several such lines joins them in a lane at the left.
 */
final class Wiring {
  /** A subsystem in a row, with its distance from the left of the row. */
  record Node(int subsystem, double x, double width) {}

  private static final List<Colour> COLOURS =
      List.of(Colour.BUS, Colour.SECOND_BUS, Colour.THIRD_BUS);
  private static final double LINE = 26;
  private static final double STUB = 12;
  private static final double THICKNESS = 3;
  private static final double WIDEST_LANE = 8;

  private final Analysis analysis;
  private final Problem problem;
  private final List<List<Integer>> busesOf = new ArrayList<>();

  Wiring(Analysis analysis) {
    this.analysis = analysis;
    problem = analysis.problem();
    problem.subsystems().forEach(subsystem -> busesOf.add(new ArrayList<>()));
    for (int bus = 0; bus < problem.buses().size(); bus++) {
      for (int subsystem : problem.buses().get(bus).subsystems()) {
        busesOf.get(subsystem).add(bus);
      }
    }
  }

  boolean isGateway(int subsystem) {
    return busesOf.get(subsystem).size() > 1;
  }

  /** The width of all lanes. */
  double margin() {
    return problem.buses().isEmpty() ? 0 : lane(problem.buses().size()) + 4;
  }

  /** The subsystems, with those of one bus close together, and else as the model has them. */
  List<Integer> order() {
    List<Integer> order = new ArrayList<>();
    Set<Integer> seen = new HashSet<>();
    Set<Integer> followed = new HashSet<>();
    for (int first = 0; first < busesOf.size(); first++) {
      if (seen.add(first)) {
        order.add(first);
      }
      for (int next = order.size() - 1; next < order.size(); next++) {
        for (int bus : busesOf.get(order.get(next))) {
          if (followed.add(bus)) {
            problem.buses().get(bus).subsystems().stream()
                .sorted()
                .filter(seen::add)
                .forEach(order::add);
          }
        }
      }
    }
    return order;
  }

  /** The height of the lines above a row. */
  double height(List<Node> row) {
    int lines = busesAbove(row).size();
    return lines == 0 ? 0 : lines * LINE + STUB;
  }

  /** Draws the lines above one row, and the lanes along the whole of its strip. */
  void draw(Canvas canvas, List<List<Node>> rows, int index, double width, double stripHeight) {
    List<Node> row = rows.get(index);
    List<Integer> buses = busesAbove(row);
    Set<Integer> earlier = busesOf(rows.subList(0, index));
    Set<Integer> later = busesOf(rows.subList(index + 1, rows.size()));
    for (int bus = 0; bus < problem.buses().size(); bus++) {
      double y = buses.contains(bus) ? y(buses.indexOf(bus)) : Double.NaN;
      double from = earlier.contains(bus) ? 0 : y;
      double to = later.contains(bus) ? stripHeight : y;
      if (from < to) {
        canvas.fill(lane(bus), from, THICKNESS, to - from, colour(bus));
      }
    }
    for (int line = 0; line < buses.size(); line++) {
      int bus = buses.get(line);
      double reach = 0;
      for (Node node : row) {
        List<Integer> own = busesOf.get(node.subsystem);
        if (own.contains(bus)) {
          // Towards the right, which keeps most stubs clear of the labels.
          double step = Math.min(16, node.width / (own.size() + 1));
          reach = margin() + node.x + node.width - step * (own.size() - own.indexOf(bus));
          canvas.line(reach, y(line), reach, height(row), colour(bus), 2);
          canvas.add(new Shape.Box(reach - 4, y(line) - 4, 8, 8, 4, colour(bus), Colour.NONE));
        }
      }
      double start = earlier.contains(bus) || later.contains(bus) ? lane(bus) : margin();
      canvas.fill(start, y(line) - THICKNESS / 2, reach - start, THICKNESS, colour(bus));
    }
    for (int line = 0; line < buses.size(); line++) {
      label(canvas, buses.get(line), y(line), width, !earlier.contains(buses.get(line)));
    }
  }

  /** The buses that connect nothing and carry only their frames, a strip each. */
  List<Picture> unconnected(double width) {
    List<Picture> strips = new ArrayList<>();
    for (int bus = 0; bus < problem.buses().size(); bus++) {
      if (problem.buses().get(bus).subsystems().isEmpty()) {
        Canvas canvas = new Canvas();
        canvas.fill(margin(), y(0) - THICKNESS / 2, width - margin(), THICKNESS, colour(bus));
        label(canvas, bus, y(0), width, true);
        strips.add(canvas.finish(problem.buses().get(bus).name(), width, LINE + STUB));
      }
    }
    return strips;
  }

  private void label(Canvas canvas, int index, double y, double width, boolean inFull) {
    Bus bus = problem.buses().get(index);
    String use = Hardware.kind(bus) + Figures.DOT + Hardware.busLoad(analysis, index);
    double x = margin();
    double name = Math.min(Font.BOLD.width(bus.name()), (width - x) / 2);
    double all = Math.min(width - x, name + (inFull ? 8 + Font.SMALL.width(use) : 0));
    canvas.fill(x, y - 19, all, 14, Colour.BACKGROUND);
    canvas.text(x, y - 12, bus.name(), Font.BOLD, colour(index), name);
    if (inFull) {
      boolean overloaded = 100 * analysis.busLoad(index) > Hardware.maxLoad(bus) + 1e-9;
      canvas.text(
          x + name + 8,
          y - 12,
          use,
          Font.SMALL,
          overloaded ? Colour.MISS : Colour.MUTED,
          all - name - 8);
    }
    String tooltip = bus.name() + ": " + use + Figures.DOT + Hardware.traffic(analysis, index);
    canvas.hotspot(x, y - 20, all, 24, new Element(Element.Kind.BUS, index), tooltip);
  }

  private List<Integer> busesAbove(List<Node> row) {
    return List.copyOf(busesOf(List.of(row)));
  }

  private Set<Integer> busesOf(List<List<Node>> rows) {
    Set<Integer> buses = new TreeSet<>();
    rows.forEach(row -> row.forEach(node -> buses.addAll(busesOf.get(node.subsystem))));
    return buses;
  }

  private double lane(int bus) {
    return 2 + bus * Math.min(WIDEST_LANE, 120.0 / problem.buses().size());
  }

  private static double y(int line) {
    return (line + 1) * LINE - 2;
  }

  private static Colour colour(int bus) {
    return COLOURS.get(bus % COLOURS.size());
  }
}
