package org.allot.exchange;

import static org.allot.exchange.Amalthea.ticks;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Periods, deadlines, and a caveat for everything that the model cannot say. */
class AmaltheaTimingTest {
  private static final String TEN_MS = "<recurrence value='10' unit='ms'/>";
  private static final List<String> PLAIN = List.of("A 10000 10000 5");

  private final Path folder;

  AmaltheaTimingTest(@TempDir Path folder) {
    this.folder = folder;
  }

  private static Amalthea plain() {
    return new Amalthea().task("A", 10, ticks(5));
  }

  private Imported stimulated(String type, String stimulus) {
    return new Amalthea().task("A", type, stimulus, "", ticks(5)).read(folder);
  }

  private static void assertPlainBut(String caveat, Imported imported) {
    assertEquals(PLAIN, imported.tasks());
    imported.assertCaveat(caveat);
  }

  private static void assertPlainWith(String warning, Imported imported) {
    assertEquals(PLAIN, imported.tasks());
    imported.assertWarns(warning);
  }

  @Test
  void aPlainTaskNeedsNoWarning() {
    Imported imported =
        stimulated(
            "PeriodicStimulus",
            "<recurrence value='10000000000' unit='ps'/><offset value='0' unit='ms'/>");
    assertEquals(PLAIN, imported.tasks());
    imported.assertNoWarning();
  }

  @Test
  void theEarliestResponseTimeLimitIsTheDeadline() {
    String limits =
        Amalthea.requirement("A", "UpperLimit", "ResponseTime", 6)
            + Amalthea.requirement("A", "UpperLimit", "ResponseTime", 8)
            + Amalthea.requirement("A", "LowerLimit", "ResponseTime", 1)
            + Amalthea.requirement("A", "UpperLimit", "StartDelay", 2);
    Imported imported = plain().add("constraintsModel", limits).read(folder);
    assertEquals(List.of("A 10000 6000 5"), imported.tasks());
    imported.assertCaveat("(LowerLimit ResponseTime) is not checked");
    imported.assertCaveat("(UpperLimit StartDelay) is not checked");
    assertEquals(List.of("A 10000 15000 5"), plain().deadline("A", 15).read(folder).tasks());
  }

  @Test
  void warnsOfStimuliThatAreNotSimplyPeriodic() {
    assertPlainWith(
        "offset of 2 ms", stimulated("PeriodicStimulus", TEN_MS + "<offset value='2' unit='ms'/>"));
    assertPlainWith(
        "only in some modes", stimulated("PeriodicStimulus", TEN_MS + "<executionCondition/>"));
  }

  @Test
  void theLeastDistanceOfASporadicTaskIsItsPeriod() {
    String distance =
        "<nextOccurrence xsi:type='am:TimeBoundaries'><lowerBound value='%d' unit='ms'/><upperBound value='1' unit='s'/></nextOccurrence>";
    assertEquals(PLAIN, stimulated("RelativePeriodicStimulus", distance.formatted(10)).tasks());
    stimulated("RelativePeriodicStimulus", distance.formatted(0)).assertAsks("gives it no period");
  }

  @Test
  void jitterRunsFromTheEarliestReleaseToTheLatest() {
    String jitter = TEN_MS + "<jitter xsi:type='am:Time%s'>%s</jitter>";
    String upper = "<upperBound value='300' unit='us'/>";
    stimulated("PeriodicStimulus", jitter.formatted("Boundaries", upper))
        .assertHas("jitter 300us }");
    stimulated(
            "PeriodicStimulus",
            jitter.formatted("Boundaries", "<lowerBound value='-200' unit='us'/>" + upper))
        .assertHas("jitter 500us }");
    assertPlainBut(
        "jitter without a bound",
        stimulated("PeriodicStimulus", jitter.formatted("GaussDistribution", upper)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "EventStimulus",
        "PeriodicBurstStimulus",
        "PeriodicSyntheticStimulus",
        "VariableRateStimulus",
        "InterProcessStimulus"
      })
  void asksForThePeriodOfAnyOtherTask(String type) {
    stimulated(type, TEN_MS).assertAsks("is activated by " + type);
  }

  @Test
  void aTriggeredTaskTakesItsRateFromASingleTrigger() {
    String trigger =
        "<items xsi:type='am:InterProcessTrigger' stimulus='B?type=InterProcessStimulus'><counter prescaler='2'/></items>";
    Function<String, Imported> triggeredBy =
        items ->
            new Amalthea()
                .task("B", "InterProcessStimulus", "<counter prescaler='3'/>", "", ticks(1))
                .task("A", 10, ticks(5) + items)
                .read(folder);
    Imported imported = triggeredBy.apply(trigger);
    assertEquals(List.of("B 60000 70000 1", "A 10000 10000 5"), imported.tasks());
    imported.assertHas("jitter 10ms }");
    assertEquals(List.of(), imported.problem().caveats());
    triggeredBy.apply(trigger + trigger).assertAsks("Task 'B'");
    new Amalthea()
        .task("B", "InterProcessStimulus", "", "", ticks(1) + trigger)
        .read(folder)
        .assertAsks("Task 'B'");
  }

  @Test
  void aTriggerThatMayCrossABusIsACaveat() {
    new Amalthea()
        .unit("C1", "Rear")
        .task("B", "InterProcessStimulus", "", "", ticks(1))
        .task(
            "A",
            10,
            ticks(5)
                + "<items xsi:type='am:InterProcessTrigger' stimulus='B?type=InterProcessStimulus'/>")
        .read(folder)
        .assertCaveat("a trigger from another subsystem");
  }

  @Test
  void eachTriggerPassesItsDeadlineOnAsJitter() {
    String trigger =
        "<items xsi:type='am:InterProcessTrigger' stimulus='%s?type=InterProcessStimulus'/>";
    Imported imported =
        new Amalthea()
            .task("C", "InterProcessStimulus", "", "", ticks(1))
            .task("B", "InterProcessStimulus", "", "", ticks(1) + trigger.formatted("C"))
            .task("A", 10, ticks(5) + trigger.formatted("B"))
            .deadline("A", 4)
            .deadline("B", 3)
            .read(folder);
    imported.assertHas("task B { period 10ms deadline 7ms wcet Core: 1us jitter 4ms }");
    imported.assertHas("task C { period 10ms deadline 17ms wcet Core: 1us jitter 7ms }");
    imported.assertCaveat(
        "Task 'B' is triggered, and its requirement counts from its latest release");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      xsi:type='am:SemaphoreAccess'                                                   | takes a semaphore
      xsi:type='am:WaitEvent'                                                         | waits for an event
      xsi:type='am:EnforcedMigration'                                                 | migrates
      xsi:type='am:LabelAccess' data='L?type=Label'                                   | neither reads nor writes
      """)
  void whatARunnableDoesBesidesIsACaveat(String item, String caveat) {
    assertPlainBut(
        caveat,
        new Amalthea()
            .task("A", 10, Amalthea.call("R"))
            .runnable("R", ticks(5) + "<items " + item + "/>")
            .label("L", 1)
            .read(folder));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      osModel          | <osOverheads name='O'/>                                                   | overhead of the operating system
      mappingModel     | <taskAllocation><schedulingParameters><maxBudget/></schedulingParameters></taskAllocation> | budgets of tasks
      constraintsModel | <affinityConstraints xsi:type='am:ProcessSeparationConstraint' name='S'/> | 'S' is not checked
      constraintsModel | <timingConstraints xsi:type='am:DelayConstraint' name='D'/>               | 'D' is not checked
      constraintsModel | <dataAgeConstraints name='Age'/>                                          | Data age
      """)
  void otherPartsAreCaveats(String part, String xml, String caveat) {
    assertPlainBut(caveat, plain().add(part, xml).read(folder));
  }
}
