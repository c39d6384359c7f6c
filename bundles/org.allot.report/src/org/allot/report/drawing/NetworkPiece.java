package org.allot.report.drawing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.allot.model.wording.Response;
import org.allot.report.picture.Anchor;
import org.allot.report.picture.Canvas;
import org.allot.report.picture.Colour;
import org.allot.report.picture.Element;
import org.allot.report.picture.Font;
import org.allot.report.picture.Picture;
import org.allot.report.picture.Point;
import org.allot.report.picture.Shape;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.problem.Message;
import org.allot.timing.problem.Problem;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.ElkUtil;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** Some tasks with their messages and the other ends of those, in layers by ELK. */
final class NetworkPiece {

  private static final double WIDEST_NAME = 130;
  private static final double TASK_HEIGHT = 31;
  private static final double MESSAGE_HEIGHT = 17;

  /** Of a message's receivers outside the piece, no more are drawn. */
  private static final int MOST_FOREIGN_RECEIVERS = 6;

  private final Analysis analysis;
  private final Problem problem;
  private final Set<Integer> own;
  private final ElkNode graph = ElkGraphUtil.createGraph();
  private final Map<Integer, ElkNode> tasks = new LinkedHashMap<>();
  private final Map<Integer, ElkNode> messages = new LinkedHashMap<>();
  private final Map<ElkEdge, Integer> edges = new LinkedHashMap<>();

  private NetworkPiece(Analysis analysis, List<Integer> own, List<Integer> shown) {
    this.analysis = analysis;
    this.own = Set.copyOf(own);
    problem = analysis.problem();
    own.forEach(this::task);
    for (int index : shown) {
      Message message = problem.messages().get(index);
      ElkNode node = ElkGraphUtil.createNode(graph);
      node.setDimensions(
          Math.min(WIDEST_NAME, Font.SMALL.width(label(index))) + 12, MESSAGE_HEIGHT);
      messages.put(index, node);
      edges.put(ElkGraphUtil.createSimpleEdge(task(message.sender()), node), index);
      int foreign = this.own.contains(message.sender()) ? MOST_FOREIGN_RECEIVERS : 0;
      for (int receiver : message.receivers()) {
        if (this.own.contains(receiver) || foreign-- > 0) {
          edges.put(ElkGraphUtil.createSimpleEdge(node, task(receiver)), index);
        }
      }
    }
  }

  /** From left to right if that fits the width, else in the direction that is narrower. */
  static Picture of(Analysis analysis, List<Integer> tasks, List<Integer> messages, double width) {
    Picture across = new NetworkPiece(analysis, tasks, messages).draw(Direction.RIGHT);
    if (across.width() <= width) {
      return across;
    }
    Picture down = new NetworkPiece(analysis, tasks, messages).draw(Direction.DOWN);
    return down.width() < across.width() ? down : across;
  }

  private ElkNode task(int index) {
    return tasks.computeIfAbsent(
        index,
        key -> {
          ElkNode node = ElkGraphUtil.createNode(graph);
          double text =
              Math.max(
                  Font.BOLD.width(problem.tasks().get(index).name()),
                  Font.SMALL.width(home(index)));
          node.setDimensions(Math.min(WIDEST_NAME, text) + 10, TASK_HEIGHT);
          return node;
        });
  }

  private String home(int task) {
    OptionalInt ecu = analysis.ecuOf(task);
    return ecu.isPresent() ? analysis.allocation().ecus().get(ecu.getAsInt()).name() : "no ECU";
  }

  private String label(int index) {
    Message message = problem.messages().get(index);
    long hidden =
        message.receivers().stream().filter(task -> !own.contains(task)).count()
            - MOST_FOREIGN_RECEIVERS;
    return message.name()
        + (hidden > 0 && own.contains(message.sender()) ? " (+" + hidden + ")" : "");
  }

  private Picture draw(Direction direction) {
    graph.setProperty(LayeredOptions.DIRECTION, direction);
    graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.ORTHOGONAL);
    graph.setProperty(
        LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.NETWORK_SIMPLEX);
    graph.setProperty(LayeredOptions.PADDING, new ElkPadding(1));
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE, 8.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_NODE, 6.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 6.0);
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 14.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 9.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, 5.0);
    Elk.run(new LayeredLayoutProvider(), graph);
    Canvas canvas = new Canvas();
    edges.forEach((edge, message) -> drawEdge(canvas, edge, message));
    messages.forEach((index, node) -> drawMessage(canvas, index, node));
    tasks.forEach((index, node) -> drawTask(canvas, index, node));
    return canvas.finish("Task network", graph.getWidth(), graph.getHeight());
  }

  private void drawEdge(Canvas canvas, ElkEdge edge, int message) {
    List<Point> points =
        ElkUtil.createVectorChain(edge.getSections().get(0)).stream()
            .map(point -> new Point(point.x, point.y))
            .toList();
    Colour colour = Response.ofMessage(analysis, message).isPresent() ? Colour.BUS : Colour.MUTED;
    canvas.add(new Shape.Line(points, colour, 1, false));
    if (edge.getSources().get(0) == messages.get(message)) {
      canvas.arrowHead(points.get(points.size() - 2), points.get(points.size() - 1), 6, colour);
    }
  }

  private void drawMessage(Canvas canvas, int index, ElkNode node) {
    boolean sent = Response.ofMessage(analysis, index).isPresent();
    box(
        canvas,
        node,
        MESSAGE_HEIGHT / 2,
        sent ? Colour.BUS_WAIT : Colour.PANEL,
        sent ? Colour.BUS : Colour.BORDER);
    centre(canvas, node, MESSAGE_HEIGHT / 2, label(index), Font.SMALL, Colour.TEXT);
    hotspot(
        canvas, node, new Element(Element.Kind.MESSAGE, index), Tooltips.message(analysis, index));
  }

  private void drawTask(Canvas canvas, int index, ElkNode node) {
    boolean here = own.contains(index);
    box(
        canvas,
        node,
        3,
        here ? Colour.TASK_WAIT : Colour.BACKGROUND,
        here ? Colour.TASK : Colour.BORDER);
    centre(
        canvas,
        node,
        10,
        problem.tasks().get(index).name(),
        here ? Font.BOLD : Font.NORMAL,
        here ? Colour.TEXT : Colour.MUTED);
    centre(canvas, node, 23, home(index), Font.SMALL, here ? Colour.TEXT : Colour.MUTED);
    hotspot(canvas, node, new Element(Element.Kind.TASK, index), Tooltips.task(analysis, index));
  }

  private static void box(Canvas canvas, ElkNode node, double radius, Colour fill, Colour outline) {
    canvas.add(
        new Shape.Box(
            node.getX(), node.getY(), node.getWidth(), node.getHeight(), radius, fill, outline));
  }

  private static void centre(
      Canvas canvas, ElkNode node, double y, String text, Font font, Colour colour) {
    canvas.text(
        node.getX() + node.getWidth() / 2,
        node.getY() + y,
        text,
        Anchor.MIDDLE,
        font,
        colour,
        node.getWidth() - 6);
  }

  private static void hotspot(Canvas canvas, ElkNode node, Element element, String tooltip) {
    canvas.hotspot(node.getX(), node.getY(), node.getWidth(), node.getHeight(), element, tooltip);
  }
}
