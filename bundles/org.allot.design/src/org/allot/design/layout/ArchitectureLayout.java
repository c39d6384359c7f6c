package org.allot.design.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.allot.model.dsp.Bus;
import org.allot.model.dsp.Subsystem;
import org.allot.model.dsp.SystemModel;
import org.eclipse.elk.core.math.ElkRectangle;
import org.eclipse.elk.core.math.KVector;

/** The bus as a bar on top, the subsystems hanging from it in a row, the catalogue below. */
final class ArchitectureLayout {
  private static final int GAP = 40;

  private ArchitectureLayout() {}

  static void arrange(List<Box> boxes) {
    List<Box> buses = boxes.stream().filter(box -> box.shows(Bus.class)).toList();
    double top = Grid.MARGIN + buses.stream().mapToInt(bus -> bus.height() + GAP).sum();
    Map<View, ElkRectangle> subsystems = new HashMap<>();
    int left = Grid.MARGIN;
    double bottom = top;
    for (Box box : boxes) {
      if (box.shows(Subsystem.class)) {
        box.view().moveTo(left, top);
        subsystems.put(box.view(), new ElkRectangle(left, top, box.width(), box.height()));
        left += box.width() + GAP;
        bottom = Math.max(bottom, top + box.height() + GAP);
      }
    }
    int busTop = Grid.MARGIN;
    for (Box bus : buses) {
      int width = Math.max(bus.width(), left - GAP - Grid.MARGIN);
      bus.view().moveTo(Grid.MARGIN, busTop);
      bus.view().widen(width);
      connect(bus, new ElkRectangle(Grid.MARGIN, busTop, width, bus.height()), subsystems);
      busTop += bus.height() + GAP;
    }
    Grid.arrange(boxes.stream().filter(box -> box.shows(SystemModel.class)).toList(), bottom, 0);
  }

  private static void connect(Box bus, ElkRectangle bar, Map<View, ElkRectangle> subsystems) {
    for (View link : bus.view().outgoing()) {
      ElkRectangle subsystem = subsystems.get(link.target());
      if (subsystem != null) {
        double x = subsystem.getCenter().x;
        link.route(
            bar, subsystem, List.of(new KVector(x, bar.getMaxY()), new KVector(x, subsystem.y)));
      }
    }
  }
}
