package org.allot.design.layout;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.allot.model.dsp.Chain;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.math.ElkRectangle;
import org.eclipse.elk.core.math.KVector;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.core.util.ElkUtil;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkShape;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/**
 * The chains as a legend on top, the connected tasks in layers from left to right (by ELK), and the
 * unconnected ones in a grid below.
 */
final class NetworkLayout {
  private static final double ASPECT_RATIO = 1.8;

  static {
    // In OSGi, ELK does not find its algorithms by itself.
    LayoutMetaDataService.getInstance()
        .registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
  }

  private final ElkNode graph = ElkGraphUtil.createGraph();
  private final Map<NotationView, ElkNode> nodes = new LinkedHashMap<>();
  private final Map<NotationView, ElkEdge> edges = new LinkedHashMap<>();

  private NetworkLayout(List<SizedNode> boxes) {
    for (SizedNode box : boxes) {
      ElkNode node = ElkGraphUtil.createNode(graph);
      node.setDimensions(box.width(), box.height());
      nodes.put(box.view(), node);
    }
    nodes.forEach(
        (view, source) -> {
          for (NotationView edge : view.outgoing()) {
            ElkNode target = nodes.get(edge.target());
            if (target != null) {
              edges.put(edge, ElkGraphUtil.createSimpleEdge(source, target));
            }
          }
        });
    graph.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
    graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.ORTHOGONAL);
    graph.setProperty(
        LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.NETWORK_SIMPLEX);
    graph.setProperty(LayeredOptions.ASPECT_RATIO, ASPECT_RATIO);
    graph.setProperty(LayeredOptions.PADDING, new ElkPadding(0));
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 30.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 16.0);
  }

  static void arrange(List<SizedNode> boxes) {
    Set<NotationView> linked = new HashSet<>();
    for (SizedNode box : boxes) {
      box.view().outgoing().forEach(edge -> linked.addAll(List.of(box.view(), edge.target())));
    }
    List<SizedNode> chains = boxes.stream().filter(box -> box.shows(Chain.class)).toList();
    Map<Boolean, List<SizedNode>> byLinked =
        boxes.stream()
            .filter(box -> !box.shows(Chain.class))
            .collect(Collectors.partitioningBy(box -> linked.contains(box.view())));
    double top = NodeGrid.arrange(chains, NodeGrid.MARGIN, NodeGrid.PAGE_WIDTH);
    List<SizedNode> connected = byLinked.getOrDefault(true, List.of());
    if (!connected.isEmpty()) {
      top = new NetworkLayout(connected).place(top);
    }
    List<SizedNode> single = byLinked.getOrDefault(false, List.of());
    double area = single.stream().mapToDouble(box -> box.width() * box.height()).sum();
    NodeGrid.arrange(single, top, Math.max(NodeGrid.PAGE_WIDTH, Math.sqrt(area * ASPECT_RATIO)));
  }

  /** Returns the next free top. */
  private double place(double top) {
    new LayeredLayoutProvider().layout(graph, new BasicProgressMonitor());
    KVector origin = new KVector(NodeGrid.MARGIN, top);
    nodes.forEach((view, node) -> view.moveTo(origin.x + node.getX(), origin.y + node.getY()));
    edges.forEach(
        (view, edge) ->
            view.route(
                bounds(edge.getSources().get(0)),
                bounds(edge.getTargets().get(0)),
                ElkUtil.createVectorChain(edge.getSections().get(0))));
    return top + graph.getHeight() + NodeGrid.GAP;
  }

  private static ElkRectangle bounds(ElkShape node) {
    return new ElkRectangle(node.getX(), node.getY(), node.getWidth(), node.getHeight());
  }
}
