package org.allot.exchange;

import static org.allot.exchange.Amalthea.access;
import static org.allot.exchange.Amalthea.ticks;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.allot.exchange.options.ImportOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The source's cores, buses and schedulers, its mapping, and its constraints on places. */
class AmaltheaMappingTest {
  private final Path folder;

  AmaltheaMappingTest(@TempDir Path folder) {
    this.folder = folder;
  }

  /** Quick misses its deadline below Long. */
  private static Amalthea twoCores(String algorithm) {
    return new Amalthea()
        .unit("C1", "")
        .scheduler("S0", algorithm, "C0")
        .scheduler("S1", "OSEK", "C1")
        .task("Quick", 4, ticks(1000))
        .task("Long", 20, ticks(3500));
  }

  private static String group(String tag, String... tasks) {
    return "<%s xsi:type='am:ProcessEntityGroup' processes='%s?type=Task'/>"
        .formatted(tag, String.join("?type=Task ", tasks));
  }

  private Imported constrained(String kind, String content) {
    return twoCores("OSEK")
        .add(
            "constraintsModel",
            "<affinityConstraints xsi:type='am:Process%sConstraint'>%s</affinityConstraints>"
                .formatted(kind, content))
        .read(folder);
  }

  @Test
  void theMappingAndThePrioritiesBecomeTheAllocationSource() {
    Amalthea model = twoCores("OSEK").map("Quick", "S0", 1).map("Long", "S0", 2);
    Imported imported = model.read(folder);
    imported.assertHas("subsystem Main { maxEcus 2 }");
    imported.assertHas("allocation Source { ecu C0 in Main : Core { Long, Quick } }");
    imported.assertWarns("A larger priority is taken as more urgent");
    imported.assertSource("does not hold: Quick responds after 4.5 ms");
    Imported reversed = model.option(ImportOption.PRIORITY_ORDER, "smaller-first").read(folder);
    reversed.assertSource("Source holds.");
    reversed.assertNoWarning();
  }

  @Test
  void equalPrioritiesHoldOnlyIfEveryOrderDoes() {
    twoCores("OSEK")
        .map("Quick", "S0", 3)
        .map("Long", "S0", 3)
        .read(folder)
        .assertSource("does not hold");
  }

  @Test
  void theVerdictNamesAnOverloadedCore() {
    twoCores("OSEK")
        .task("Heavy", 10, ticks(8000))
        .map("Quick", "S0", 3)
        .map("Heavy", "S0", 2)
        .map("Long", "S1", 1)
        .read(folder)
        .assertSource("does not hold and overloads 'C0': Heavy");
  }

  @Test
  void aRunnableThatIsMappedApartFromItsTaskIsACaveat() {
    Function<String, Imported> mappedTo =
        scheduler ->
            twoCores("OSEK")
                .task("A", 10, Amalthea.call("R"))
                .runnable("R", ticks(1))
                .map("A", "S0", 1)
                .add(
                    "mappingModel",
                    "<runnableAllocation entity='R?type=Runnable' scheduler='"
                        + scheduler
                        + "?type=TaskScheduler'/>")
                .read(folder);
    assertEquals(List.of(), mappedTo.apply("S0").problem().caveats());
    mappedTo.apply("S1").assertCaveat("mapping of single runnables");
  }

  @Test
  void interruptsRankAboveTasks() {
    twoCores("OSEK")
        .map("Quick", "S0", 9)
        .map("Long", "S1", 1)
        .isr("Irq", 50, ticks(10))
        .add("osModel", "<operatingSystems><interruptControllers name='Nvic'/></operatingSystems>")
        .add(
            "mappingModel",
            """
            <schedulerAllocation scheduler='Nvic?type=InterruptController' responsibility='C0?type=ProcessingUnit'/>
            <isrAllocation isr='Irq?type=ISR' controller='Nvic?type=InterruptController' priority='1'/>
            """)
        .read(folder)
        .assertHas("ecu C0 in Main : Core { Irq, Quick }");
  }

  @Test
  void theSchedulerDecidesWhetherPrioritiesCount() {
    for (String algorithm :
        List.of("EarliestDeadlineFirst", "RateMonotonic", "DeadlineMonotonic")) {
      twoCores(algorithm)
          .map("Quick", "S0", 1)
          .map("Long", "S0", 2)
          .read(folder)
          .assertSource("Source holds.");
    }
    Imported edf = twoCores("EarliestDeadlineFirst").read(folder);
    edf.assertHas("ecuType Core_C1 { cost 1 }");
    edf.assertHas("ecuType Core_C0 { cost 1 scheduler edf }");
    edf.assertHas("count Core_C0 0..1");
    twoCores("PfairPD2").read(folder).assertCaveat("uses PfairPD2");
  }

  @Test
  void aTaskThatMayMoveIsACaveat() {
    Imported imported =
        new Amalthea()
            .unit("C1", "")
            .scheduler("Both", "OSEK", "C0", "C1")
            .task("A", 10, ticks(1))
            .map("A", "Both", 1)
            .read(folder);
    imported.assertCaveat("may move between cores");
  }

  @Test
  void affinitiesBecomeGroupsAndPlaces() {
    constrained("Pairing", group("group", "Quick", "Long")).assertHas("sameCore Quick, Long");
    constrained("Separation", group("groups", "Quick") + group("groups", "Long"))
        .assertHas("differentCores Quick, Long");
    String target = "<target xsi:type='am:TargetCore' cores='C1?type=ProcessingUnit'/>";
    constrained("Pairing", target + group("group", "Long"))
        .assertHas("task Long { period 20ms wcet Core_C1: 3.5ms }");
    constrained("Separation", target + group("groups", "Long"))
        .assertHas("task Long { period 20ms wcet Core_C0: 3.5ms }");
  }

  @Test
  void aLoadLimitHoldsForTheCoreThatItNames() {
    String limit =
        """
        <requirements xsi:type='am:ArchitectureRequirement' name='Room'>
          <limit xsi:type='am:CPUPercentageRequirementLimit' limitType='UpperLimit' metric='CPULoad' limitValue='%s' %s/>
        </requirements>
        """;
    twoCores("OSEK")
        .add("constraintsModel", limit.formatted("0.7", ""))
        .read(folder)
        .assertHas("ecuType Core { cost 1 maxLoad 70% }");
    Imported one =
        twoCores("OSEK")
            .add(
                "constraintsModel",
                limit.formatted("40.9", "hardwareContext='C1?type=ProcessingUnit'"))
            .read(folder);
    one.assertHas("ecuType Core_C1 { cost 1 maxLoad 40% }");
    one.assertHas("ecuType Core_C0 { cost 1 }");
  }

  @Test
  void eachCanBusHasItsRateAndLongDataAreDivided() {
    String ecu =
        "<structures name='%s' structureType='ECU'><ports name='P' portInterface='CAN'/><ports name='Q' portInterface='CAN'/>%s</structures>";
    String wire =
        "<connections name='%s' port1='%s?type=HwPort' port2='%s?type=HwPort'><dataRate value='%d' unit='kbitPerSecond'/></connections>";
    Imported imported =
        new Amalthea()
            .add(
                "hwModel",
                "<structures name='Car'>"
                    + ecu.formatted("Left", Amalthea.module("L"))
                    + ecu.formatted("Middle", Amalthea.module("M"))
                    + ecu.formatted("Right", Amalthea.module("R"))
                    + wire.formatted("Slow", "Left/P", "Middle/P", 125)
                    + wire.formatted("Fast", "Middle/Q", "Right/P", 1000)
                    + "</structures>")
            .task("A", 10, ticks(1) + access("write", "Data"))
            .task("B", 10, ticks(1) + access("read", "Data"))
            .label("Data", 11)
            .scheduler("SL", "OSEK", "L")
            .scheduler("SR", "OSEK", "R")
            .map("A", "SL", 1)
            .map("B", "SR", 1)
            .read(folder);
    imported.assertHas("bus can Slow { connects Left, Middle bitRate 125k }");
    imported.assertHas("bus can Fast { connects Middle, Right bitRate 1M }");
    assertEquals(List.of("Data_1 A>B 8", "Data_2 A>B 3"), imported.messages());
    imported.assertSource("holds in the model, with 1 caveat");
    imported.assertCaveat("no identifiers");
  }

  @Test
  void aNetworkBetweenUnitsOfNoEcuIsACaveat() {
    new Amalthea()
        .add(
            "hwModel",
            "<structures name='Chip'><ports name='P' portInterface='Ethernet'/>"
                + Amalthea.module("C1")
                + "</structures>")
        .task("A", 10, ticks(1) + access("write", "Data"))
        .task("B", 10, ticks(1) + access("read", "Data"))
        .label("Data", 1)
        .read(folder)
        .assertCaveat("in no structure of type ECU");
  }

  @Test
  void readsTheOldestVersion() {
    Imported imported = Imported.of(Imported.FIXTURES.resolve("pump-0.7.2.amxmi"));
    // 80 MHz divided by two, at two instructions per cycle.
    assertEquals(List.of("Dose 2000 2000 500", "Watch 5000 5000 1000"), imported.tasks());
    imported.assertHas("ecu First in Pump : Risc { Dose } ecu Second in Pump : Risc { Watch }");
    imported.assertSource("Source holds.");
  }
}
