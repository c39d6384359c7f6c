package org.allot.design.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.allot.model.dsp.Bus;
import org.allot.model.dsp.Subsystem;
import org.allot.model.dsp.SystemModel;
import org.eclipse.elk.core.math.ElkRectangle;
import org.eclipse.elk.core.math.KVector;

/**
 * Each network as a tree that hangs from its largest gateway, or else from its bus. A box is as
 * wide as all that hangs from it, so every link is a straight line. The catalogue goes below.
 */
final class ArchitectureLayout {
  private static final int GAP = 40;

  private final Map<NotationView, SizedNode> boxes = new LinkedHashMap<>();
  private final Map<NotationView, List<NotationView>> neighbours = new HashMap<>();
  private final Map<NotationView, ElkRectangle> places = new HashMap<>();

  /** A box with what hangs from it. */
  private record Tree(SizedNode box, List<Tree> children, int width) {}

  private ArchitectureLayout(List<SizedNode> all) {
    all.stream()
        .filter(box -> box.shows(Bus.class) || box.shows(Subsystem.class))
        .forEach(box -> boxes.put(box.view(), box));
    for (NotationView bus : boxes.keySet()) {
      for (NotationView link : bus.outgoing()) {
        if (boxes.containsKey(link.target())) {
          neighbours.computeIfAbsent(bus, key -> new ArrayList<>()).add(link.target());
          neighbours.computeIfAbsent(link.target(), key -> new ArrayList<>()).add(bus);
        }
      }
    }
  }

  static void arrange(List<SizedNode> boxes) {
    double bottom = new ArchitectureLayout(boxes).place();
    NodeGrid.arrange(
        boxes.stream().filter(box -> box.shows(SystemModel.class)).toList(), bottom, 0);
  }

  /** Returns the next free top. */
  private double place() {
    Set<NotationView> seen = new HashSet<>();
    List<Tree> forest = new ArrayList<>();
    for (SizedNode root :
        boxes.values().stream().sorted(Comparator.comparingInt(box -> -weight(box))).toList()) {
      if (seen.add(root.view())) {
        forest.add(grow(root, seen));
      }
    }
    place(forest, NodeGrid.MARGIN, NodeGrid.MARGIN);
    boxes.keySet().forEach(this::connect);
    return places.values().stream()
        .mapToDouble(place -> place.getMaxY() + GAP)
        .max()
        .orElse(NodeGrid.MARGIN);
  }

  /** The heaviest box of a network is its root. */
  private int weight(SizedNode box) {
    int links = neighbours.getOrDefault(box.view(), List.of()).size();
    return box.shows(Bus.class) ? Math.min(links, 1) : links > 1 ? links : 0;
  }

  private Tree grow(SizedNode box, Set<NotationView> seen) {
    List<NotationView> below =
        neighbours.getOrDefault(box.view(), List.of()).stream().filter(seen::add).toList();
    List<Tree> children =
        below.stream().map(view -> grow(Objects.requireNonNull(boxes.get(view)), seen)).toList();
    int span = children.stream().mapToInt(child -> child.width() + GAP).sum() - GAP;
    // A width that an earlier arrangement has stretched would never shrink again.
    int own =
        box.view().bound("width") > 0
            ? Math.max(Layouts.USUAL_WIDTH, box.view().estimate().width())
            : box.width();
    return new Tree(box, children, Math.max(own, span));
  }

  private void place(List<Tree> row, int start, int top) {
    int left = start;
    int below = top + GAP + row.stream().mapToInt(tree -> tree.box().height()).max().orElse(0);
    for (Tree tree : row) {
      NotationView view = tree.box().view();
      view.moveTo(left, top);
      view.widen(tree.width());
      places.put(view, new ElkRectangle(left, top, tree.width(), tree.box().height()));
      place(tree.children(), left, below);
      left += tree.width() + GAP;
    }
  }

  private void connect(NotationView bus) {
    ElkRectangle from = Objects.requireNonNull(places.get(bus));
    for (NotationView link : bus.outgoing()) {
      ElkRectangle to = places.get(link.target());
      if (to != null) {
        boolean down = from.y < to.y;
        KVector start = new KVector(from.getCenter().x, down ? from.getMaxY() : from.y);
        KVector end = new KVector(to.getCenter().x, down ? to.y : to.getMaxY());
        double x = down ? end.x : start.x;
        // Only a link that closes a cycle has no box straight above it.
        if (x > Math.max(from.x, to.x) && x < Math.min(from.getMaxX(), to.getMaxX())) {
          start.x = x;
          end.x = x;
        }
        link.route(from, to, List.of(start, end));
      }
    }
  }
}
