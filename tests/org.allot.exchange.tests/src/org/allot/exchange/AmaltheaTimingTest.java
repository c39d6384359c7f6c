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

/** Periods, deadlines, and a warning for everything that the model cannot say. */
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

  private static String requirement(String limitType, String metric, int milliseconds) {
    return """
        <requirements xsi:type='am:ProcessRequirement' name='Req' process='A?type=Task'>
          <limit xsi:type='am:TimeRequirementLimit' limitType='%s' metric='%s'><limitValue value='%d' unit='ms'/></limit>
        </requirements>
        """
        .formatted(limitType, metric, milliseconds);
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
        requirement("UpperLimit", "ResponseTime", 6)
            + requirement("UpperLimit", "ResponseTime", 8)
            + requirement("LowerLimit", "ResponseTime", 1)
            + requirement("UpperLimit", "StartDelay", 2);
    Imported imported = plain().add("constraintsModel", limits).read(folder);
    assertEquals(List.of("A 10000 6000 5"), imported.tasks());
    imported.assertWarns("(LowerLimit ResponseTime) is not imported");
    imported.assertWarns("(UpperLimit StartDelay) is not imported");
    assertPlainWith(
        "above its period",
        plain()
            .add("constraintsModel", requirement("UpperLimit", "ResponseTime", 15))
            .read(folder));
  }

  @Test
  void warnsOfStimuliThatAreNotSimplyPeriodic() {
    assertPlainWith(
        "offset of 2 ms", stimulated("PeriodicStimulus", TEN_MS + "<offset value='2' unit='ms'/>"));
    assertPlainWith(
        "jitter of up to 300 us",
        stimulated(
            "PeriodicStimulus",
            TEN_MS
                + "<jitter xsi:type='am:TimeBoundaries'><upperBound value='300' unit='us'/></jitter>"));
    assertPlainWith(
        "only in some modes", stimulated("PeriodicStimulus", TEN_MS + "<executionCondition/>"));
    assertPlainWith(
        "shortest distance",
        stimulated(
            "RelativePeriodicStimulus",
            "<nextOccurrence xsi:type='am:TimeBoundaries'><lowerBound value='10' unit='ms'/><upperBound value='1' unit='s'/></nextOccurrence>"));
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
    assertEquals(List.of("B 60000 60000 1", "A 10000 10000 5"), imported.tasks());
    imported.assertWarns("Task 'B' is event-triggered by 'A'");
    triggeredBy.apply(trigger + trigger).assertAsks("Task 'B'");
    new Amalthea()
        .task("B", "InterProcessStimulus", "", "", ticks(1) + trigger)
        .read(folder)
        .assertAsks("Task 'B'");
  }

  @ParameterizedTest
  @CsvSource({"non_preemptive, is non-preemptive", "cooperative, is cooperative"})
  void warnsOfTasksThatAreNotPreemptive(String preemption, String warning) {
    assertPlainWith(
        warning,
        new Amalthea()
            .task("A", "PeriodicStimulus", TEN_MS, "preemption='" + preemption + "'", ticks(5))
            .read(folder));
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
      xsi:type='am:Group' interruptible='false'                                       | cannot be interrupted
      xsi:type='am:LabelAccess' data='L?type=Label' access='read' implementation='timed' | logical execution time
      xsi:type='am:LabelAccess' data='L?type=Label'                                   | neither reads nor writes
      """)
  void warnsOfWhatARunnableDoes(String item, String warning) {
    assertPlainWith(
        warning,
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
      osModel          | <operatingSystems><taskSchedulers><schedulingAlgorithm xsi:type='am:PfairPD2'/></taskSchedulers></operatingSystems> | uses PfairPD2
      osModel          | <operatingSystems><taskSchedulers definition='EDF?type=SchedulerDefinition'/></operatingSystems><schedulerDefinitions name='EDF'/> | uses EDF
      hwModel          | <definitions xsi:type='am:MemoryDefinition'><accessLatency/></definitions> | memory accesses
      mappingModel     | <taskAllocation task='A?type=Task'/>                                      | mapping to cores
      constraintsModel | <affinityConstraints xsi:type='am:ProcessSeparationConstraint' name='S'/> | 'S' is not imported
      constraintsModel | <timingConstraints xsi:type='am:DelayConstraint' name='D'/>               | 'D' is not imported
      constraintsModel | <dataAgeConstraints name='Age'/>                                          | Data age
      """)
  void warnsOfOtherParts(String part, String xml, String warning) {
    assertPlainWith(warning, plain().add(part, xml).read(folder));
  }

  @Test
  void anInterruptIsATaskWithAWarning() {
    Imported imported =
        plain()
            .add(
                "swModel",
                "<isrs name='Irq' stimuli='A?type=PeriodicStimulus'><activityGraph>"
                    + ticks(2)
                    + "</activityGraph></isrs>")
            .read(folder);
    assertEquals(List.of("A 10000 10000 5", "Irq 10000 10000 2"), imported.tasks());
    imported.assertWarns("interrupt service routine");
  }
}
