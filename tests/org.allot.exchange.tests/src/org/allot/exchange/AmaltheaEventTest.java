package org.allot.exchange;

import static org.allot.exchange.Amalthea.access;
import static org.allot.exchange.Amalthea.call;
import static org.allot.exchange.Amalthea.ticks;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The kinds of event at the ends of a chain, and how long a chain can wait. A feeds B. */
class AmaltheaEventTest {
  private static final String READ = ticks(1) + access("read", "L");

  private final Path folder;

  AmaltheaEventTest(@TempDir Path folder) {
    this.folder = folder;
  }

  private static Amalthea writer() {
    return new Amalthea().task("A", 10, ticks(1) + access("write", "L")).label("L", 1);
  }

  /** Each event is its class, its entity and the entity's class. None has a type. */
  private Imported chain(Amalthea model, String from, String to, int milliseconds) {
    String event =
        "<events xsi:type='am:%2$sEvent' xmi:id='%1$s' name='%1$s' entity='%3$s?type=%4$s'/>";
    String[] first = from.split(" ");
    String[] last = to.split(" ");
    return model
        .add("eventModel", event.formatted("From", first[0], first[1], first[2]))
        .add("eventModel", event.formatted("To", last[0], last[1], last[2]))
        .add(
            "constraintsModel",
            """
            <eventChains name='Way' stimulus='From' response='To'/>
            <timingConstraints xsi:type='am:EventChainLatencyConstraint' scope='Way?type=EventChain' type='Reaction'>
              <maximum value='%d' unit='ms'/>
            </timingConstraints>
            """
                .formatted(milliseconds))
        .read(folder);
  }

  private Imported fromAToB(Amalthea model) {
    return chain(model, "Process A Task", "Process B Task", 50);
  }

  @Test
  void eventsWithoutATypeSpanTheMost() {
    Imported imported = fromAToB(writer().task("B", 10, READ));
    assertEquals(List.of("Way L 50000"), imported.chains());
    imported.assertNoWarning();
    assertEquals(
        List.of("Way L 50000"),
        chain(writer().task("B", 10, READ), "Label L Label", "Label L Label", 50).chains());
  }

  @Test
  void aModeLabelPassesDataOn() {
    String access =
        ticks(1) + "<items xsi:type='am:ModeLabelAccess' data='M?type=ModeLabel' access='%s'/>";
    Amalthea model =
        new Amalthea()
            .add("swModel", "<modeLabels name='M'/>")
            .task("A", 10, access.formatted("set"))
            .task("B", 10, access.formatted("read"));
    assertEquals(
        List.of("Way M 50000"),
        chain(model, "ModeLabel M ModeLabel", "Process B Task", 50).chains());
  }

  @Test
  void holdingASemaphoreBoundsTheDeadline() {
    String access =
        "<items xsi:type='am:SemaphoreAccess' semaphore='S?type=Semaphore' access='%s'/>";
    Amalthea model =
        new Amalthea()
            .add("osModel", "<semaphores name='S'/>")
            .task("A", 10, access.formatted("request") + ticks(1) + access.formatted("release"));
    assertEquals(
        List.of("A 10000 3000 1"),
        chain(model, "Semaphore S Semaphore", "Semaphore S Semaphore", 3).tasks());
  }

  @Test
  void aPrototypeIsNoTask() {
    Amalthea model =
        writer()
            .add("swModel", "<processPrototypes name='P'/>")
            .add(
                "constraintsModel",
                Amalthea.requirement("P", "UpperLimit", "ResponseTime", 1)
                    .replace("=Task", "=ProcessPrototype"));
    Imported imported = chain(model, "Process A Task", "Process P ProcessPrototype", 50);
    imported.assertWarns("ProcessPrototype 'P' is no task");
    imported.assertCaveat("'To' happens in no task");
  }

  @Test
  void aChainWaitsForTheLongestDistanceOfASporadicTask() {
    String distance =
        "<nextOccurrence xsi:type='am:TimeGaussDistribution'><lowerBound value='10' unit='ms'/>%s</nextOccurrence>";
    Function<String, Imported> sporadic =
        upper ->
            fromAToB(
                writer()
                    .task("B", "RelativePeriodicStimulus", distance.formatted(upper), "", READ));
    Imported bounded = sporadic.apply("<upperBound value='17' unit='ms'/>");
    assertEquals(List.of("Way L 43000"), bounded.chains());
    assertEquals(List.of(), bounded.problem().caveats());
    sporadic.apply("").assertCaveat("can wait longer than a period for 'B'");
  }

  @Test
  void aStepInABranchIsACaveat() {
    Function<String, Imported> running =
        items ->
            chain(
                writer().task("B", 10, items).runnable("Outer", call("R")).runnable("R", READ),
                "Process A Task",
                "Runnable R Runnable",
                50);
    assertEquals(List.of(), running.apply(call("Outer")).problem().caveats());
    running
        .apply(
            "<items xsi:type='am:ProbabilitySwitch'><entries>"
                + call("Outer")
                + "</entries><entries/></items>")
        .assertCaveat("can wait longer than a period for 'B'");
  }

  @Test
  void aChainCannotMakeALetTaskPublishEarlierInSilence() {
    String timed = access("write", "L").replace("/>", " implementation='timed'/>");
    chain(
            new Amalthea().task("A", 10, ticks(1) + timed).label("L", 1),
            "Process A Task",
            "Process A Task",
            4)
        .assertCaveat("before its period ends");
  }
}
