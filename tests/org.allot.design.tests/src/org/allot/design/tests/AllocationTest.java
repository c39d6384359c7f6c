package org.allot.design.tests;

import static org.allot.design.tests.Sample.plain;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.allot.design.services.AllocationServices;
import org.allot.design.services.EcuServices;
import org.allot.design.services.PlacementServices;
import org.allot.design.services.TableServices;
import org.allot.design.services.TrafficServices;
import org.allot.dsl.DspDocument;
import org.allot.model.dsp.AllocatedEcu;
import org.allot.model.dsp.EcuType;
import org.allot.model.dsp.Send;
import org.allot.model.dsp.Subsystem;
import org.allot.model.dsp.SystemModel;
import org.allot.model.dsp.Task;
import org.allot.model.edit.Lookup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AllocationTest {
  private final AllocationServices shown = new AllocationServices();
  private final PlacementServices tools = new PlacementServices();
  private final EcuServices ecus = new EcuServices();
  private final TrafficServices traffic = new TrafficServices();
  private final TableServices table = new TableServices();

  @Test
  void showsTheFiguresOfTheAnalysis(@TempDir Path folder) throws IOException {
    Sample sample = new Sample(folder, Sample.TEXT);
    SystemModel system = sample.system();
    assertEquals("Optimized|cost 28|2 ECUs|every deadline holds", plain(shown.headline(system)));
    assertEquals(
        "Camera : Small|load 40.0 %|cost 14",
        plain(ecus.installedLabel(sample.get(AllocatedEcu.class, "Camera"))));
    assertEquals("Plan|5.5 ms of 20 ms", plain(shown.responseLabel(system, sample.task("Plan"))));
    assertEquals(
        "Lanes|1.45 ms of 10 ms|slots 1, 6",
        plain(traffic.trafficLabel(system, Lookup.all(system, Send.class).get(0))));
    assertEquals("14.5 ms", table.slack(sample.task("Plan")));
  }

  @Test
  void aDraggedTaskChangesTheTextTheBusAndTheFigures(@TempDir Path folder) throws IOException {
    Sample sample = new Sample(folder, Sample.TEXT);
    assertEquals("5.5 ms", table.responseTime(sample.task("Plan")));
    tools.place(sample.task("Plan"), sample.get(AllocatedEcu.class, "Rear1"));
    assertEquals("4 ms", table.responseTime(sample.task("Plan")));
    sample.assertSavedWith(
        "{ Detect, Plan }",
        "{ Detect }",
        "{ Steer }",
        "{ Steer, Plan }",
        "    send Angle slots 3\n",
        "");

    table.editEcuName(sample.task("Plan"), "Camera");
    sample.assertSavedWith("send Angle slots 3", "send Angle slots 2");
  }

  @Test
  void theVerdictFollowsTheSlack(@TempDir Path folder) throws IOException {
    Sample sample = new Sample(folder, Sample.TEXT);
    SystemModel system = sample.system();
    Task detect = sample.task("Detect");
    AllocatedEcu camera = sample.get(AllocatedEcu.class, "Camera");
    tools.shift(detect, camera, 1);
    Map.of("4.7ms", "holds", "4701", "tight", "5.5ms", "tight", "5501", "broken")
        .forEach(
            (wcet, verdict) -> {
              table.editWcetOn(sample.task("Plan"), camera.getType(), wcet);
              assertEquals(verdict, shown.verdict(system, detect), wcet);
              assertEquals(verdict, shown.verdict(system, camera), wcet);
              assertEquals(
                  verdict.equals("broken"), shown.headline(system).endsWith("breaks a rule"));
            });
  }

  @Test
  void anInvalidModelHasNoFigures(@TempDir Path folder) throws IOException {
    Sample sample = new Sample(folder, Sample.TEXT.replace("deadline 8 ms", "deadline 0ms"));
    assertEquals("", table.responseTime(sample.task("Plan")));
    assertEquals("unknown", shown.verdict(sample.system(), sample.task("Plan")));
    assertEquals(List.of(sample.task("Detect")), shown.sufferers(sample.system()));
  }

  @Test
  void pinsToTheExistingEcuOrElseTheSubsystem(@TempDir Path folder) throws IOException {
    Sample sample = new Sample(folder, Sample.TEXT);
    tools.pin(sample.task("Plan"), sample.get(AllocatedEcu.class, "Camera"));
    tools.pin(sample.task("Steer"), sample.get(AllocatedEcu.class, "Rear1"));
    sample.assertSavedWith("wcet 3ms", "wcet 3ms on Camera", "wcet 1ms", "wcet 1ms on Rear");
  }

  @Test
  void anAllocationCanBeMadeByHand(@TempDir Path folder) throws IOException {
    Sample sample = new Sample(folder, Sample.TEXT.substring(0, Sample.TEXT.indexOf("allocation")));
    SystemModel system = sample.system();
    AllocatedEcu front = (AllocatedEcu) tools.install(system, sample.get(Subsystem.class, "Front"));
    AllocatedEcu rear = (AllocatedEcu) tools.install(system, sample.get(Subsystem.class, "Rear"));
    tools.place(sample.task("Plan"), front);
    tools.place(sample.task("Detect"), front);
    assertTrue(shown.headline(system).endsWith("partial"));
    assertEquals(List.of(sample.task("Steer")), ecus.unplaced(system));
    tools.place(sample.task("Steer"), rear);
    assertTrue(DspDocument.parse(sample.save()).allocations().get(0).isValid());
    assertEquals(List.of(sample.task("Detect"), sample.task("Plan")), front.getTasks());
  }

  @Test
  void aWcetCellKeepsWhatSpeedMadeOfTheOthers(@TempDir Path folder) throws IOException {
    Sample sample = new Sample(folder, Sample.VEHICLE.replace("speed 2", "speed 3"));
    String before = table.responseTime(sample.task("Map"));
    assertEquals("2.667 ms", table.wcetOn(sample.task("Map"), sample.get(EcuType.class, "Quad")));

    table.editWcetOn(sample.task("Map"), sample.get(EcuType.class, "Zone"), "9ms");
    assertEquals(before, table.responseTime(sample.task("Map")));
    sample.assertSavedWith("wcet 8ms", "wcet Zone: 9ms, Quad: 2.667ms");
  }

  @Test
  void aWcetCellSplitsAUniformTime(@TempDir Path folder) throws IOException {
    Sample sample = new Sample(folder, Sample.TEXT);
    table.editWcetOn(sample.task("Plan"), sample.get(EcuType.class, "Large"), "1.5 ms");
    table.editWcetOn(sample.task("Detect"), sample.get(EcuType.class, "Large"), "");
    sample.assertSavedWith("wcet 3ms", "wcet Small: 3ms, Large: 1.5 ms", ", Large: 900", "");
  }
}
