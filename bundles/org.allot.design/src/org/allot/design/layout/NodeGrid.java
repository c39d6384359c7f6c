package org.allot.design.layout;

import java.util.List;

/** Boxes in rows of equal cells. */
final class NodeGrid {
  static final int MARGIN = 20;
  static final int GAP = 20;
  static final int PAGE_WIDTH = 1250;

  private NodeGrid() {}

  /** Fills rows no wider than {@code width} from {@code top} on, and returns the next free top. */
  static double arrange(List<SizedNode> boxes, double top, double width) {
    int cellWidth = boxes.stream().mapToInt(SizedNode::width).max().orElse(0) + GAP;
    int cellHeight = boxes.stream().mapToInt(SizedNode::height).max().orElse(0) + GAP;
    int columns = Math.max(1, (int) (width + GAP) / cellWidth);
    for (int i = 0; i < boxes.size(); i++) {
      int row = i / columns;
      boxes.get(i).view().moveTo(MARGIN + i % columns * cellWidth, top + row * cellHeight);
    }
    int rows = (boxes.size() + columns - 1) / columns;
    return top + rows * cellHeight;
  }
}
