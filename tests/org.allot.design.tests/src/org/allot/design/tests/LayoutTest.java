package org.allot.design.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.allot.design.layout.CompartmentRepair;
import org.allot.design.layout.Layouts;
import org.allot.design.layout.NotationView;
import org.allot.model.dsp.AllocatedEcu;
import org.allot.model.dsp.Bus;
import org.allot.model.dsp.Frame;
import org.allot.model.dsp.Message;
import org.allot.model.dsp.Send;
import org.allot.model.dsp.Subsystem;
import org.allot.model.edit.Lookup;
import org.eclipse.elk.core.math.ElkRectangle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LayoutTest {
  private static final ElkRectangle FIXED = new ElkRectangle(0, 0, 300, 40);

  @Test
  void rowsReturnToTheirOrderOfPriority(@TempDir Path folder) throws IOException {
    Sample sample =
        new Sample(folder, Sample.VEHICLE.replace("{ Torque } { Map }", "{ Map, Torque }"));
    StandInDiagram shown = new StandInDiagram(sample.system());
    NotationView ecu =
        shown.add(shown.notation, sample.get(AllocatedEcu.class, "Brain"), "List", FIXED);
    shown.addRows(ecu, sample.task("Torque"), sample.task("Map"));
    NotationView bus = shown.add(shown.notation, sample.get(Bus.class, "Drive"), "List", FIXED);
    Send send = Lookup.all(sample.system(), Send.class).get(0);
    shown.addRows(bus, sample.get(Frame.class, "Gear"), sample.get(Frame.class, "Wheels"), send);

    CompartmentRepair.tidy(shown.diagram);

    assertEquals(List.of(sample.task("Map"), sample.task("Torque")), shown.rows(ecu));
    assertEquals(
        List.of(sample.get(Frame.class, "Wheels"), send, sample.get(Frame.class, "Gear")),
        shown.rows(bus));
  }

  @Test
  void noRowHidesBehindAScrollBar(@TempDir Path folder) throws IOException {
    Sample sample = new Sample(folder, Sample.TEXT);
    StandInDiagram shown = new StandInDiagram(sample.system());
    Subsystem front = sample.get(Subsystem.class, "Front");
    NotationView stack = shown.add(shown.notation, front, "HorizontalStack", FIXED);
    NotationView ecu = shown.add(stack, sample.get(AllocatedEcu.class, "Camera"), "List", FIXED);
    NotationView low = shown.add(shown.notation, front, "List", FIXED);
    NotationView roomy = shown.add(shown.notation, front, "List", new ElkRectangle(0, 0, 300, 200));
    List.of(low, roomy)
        .forEach(box -> shown.addRows(box, sample.task("Plan"), sample.task("Steer")));

    CompartmentRepair.tidy(shown.diagram);

    assertEquals(
        List.of(-1.0, -1.0, -1.0, 200.0),
        Stream.of(stack, ecu, low, roomy).map(box -> shown.bounds(box).height).toList());
  }

  @Test
  void aNewMessageLandsBesideItsTasks(@TempDir Path folder) throws IOException {
    Sample sample = new Sample(folder, Sample.TEXT);
    StandInDiagram shown = new StandInDiagram(sample.system());
    List<NotationView> tasks = new ArrayList<>();
    for (int i = 0; i < 60; i++) {
      ElkRectangle cell = new ElkRectangle(20 + i % 6 * 160, 20 + i / 6 * 100, 140, 80);
      tasks.add(shown.add(shown.notation, sample.task("Plan"), "List", cell));
    }
    NotationView message =
        shown.add(
            shown.notation,
            sample.get(Message.class, "Angle"),
            "List",
            new ElkRectangle(0, 0, 100, 50));
    shown.link(tasks.get(0), message);
    shown.link(message, tasks.get(1));

    Layouts.insert(shown.notation, List.of(message));

    ElkRectangle place = shown.bounds(message);
    assertTrue(Math.hypot(place.x - 170, place.y - 60) < 200, place.toString());
    tasks.forEach(task -> assertFalse(shown.bounds(task).intersects(place)));
  }
}
