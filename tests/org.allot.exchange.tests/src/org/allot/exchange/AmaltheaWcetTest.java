package org.allot.exchange;

import static org.allot.exchange.Amalthea.call;
import static org.allot.exchange.Amalthea.ticks;
import static org.allot.exchange.Imported.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.allot.dsl.DspFormatter;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.options.ImportOption;
import org.allot.exchange.options.ImportOptions;
import org.allot.timing.problem.Subsystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AmaltheaWcetTest {
  private final Path folder;

  AmaltheaWcetTest(@TempDir Path folder) {
    this.folder = folder;
  }

  private Imported read(String items) {
    return new Amalthea()
        .task("A", 10, items)
        .runnable("R", ticks(100))
        .label("L", 10)
        .read(folder);
  }

  private static void assertWcet(String microseconds, Imported imported) {
    assertEquals(List.of("A 10000 10000 " + microseconds), imported.tasks());
  }

  private static String distribution(String type, String attributes, String content) {
    return "<items xsi:type='am:Ticks'><default xsi:type='am:DiscreteValue%s' %s>%s</default></items>"
        .formatted(type, attributes, content);
  }

  @Test
  void importsASplitModel() {
    Imported imported = Imported.of(Imported.FIXTURES.resolve("wiper"));
    assertEquals(List.of("Small", "Large"), imported.types());
    // Sense: 40000 + 10000 ticks at 80 MHz, 30000 + 10000 at 300 MHz. Wipe: 90000 on both.
    assertEquals(
        List.of("Sense 10000 8000 625 133.334", "Wipe 20000 20000 1125 300"), imported.tasks());
    // Two bytes: 75 bits at 500 kbit/s.
    assertEquals(List.of("Rain Sense>Wipe 2"), imported.messages());
    assertEquals(List.of("RainToWiper Rain 40000"), imported.chains());
    assertEquals(
        List.of("Roof", "Body"),
        imported.problem().subsystems().stream().map(Subsystem::name).toList());
    assertEquals(
        DspFormatter.format(imported.result().text()).orElseThrow(), imported.result().text());
  }

  @Test
  void sequencesAddUpAndSwitchesTakeTheirLongestBranch() {
    for (String type : List.of("Switch", "ModeSwitch", "ProbabilitySwitch")) {
      String branches =
          "<entries>" + ticks(150) + "</entries><entries>" + call("R") + call("R") + "</entries>";
      assertWcet(
          "307",
          read(
              ticks(7) + call("R") + "<items xsi:type='am:" + type + "'>" + branches + "</items>"));
    }
  }

  @Test
  void takesTheUpperBoundOfADistribution() {
    assertWcet(
        "90", read(distribution("GaussDistribution", "mean='50' sd='5' upperBound='90'", "")));
    assertWcet(
        "80",
        read(
            distribution(
                "Histogram",
                "",
                "<entries lowerBound='60' upperBound='80'/><entries upperBound='60'/>")));
  }

  @Test
  void whatHasNoBoundIsLeftToTheUser() {
    for (String unbounded :
        List.of(
            distribution("GaussDistribution", "mean='50' sd='5'", ""),
            distribution("Statistics", "lowerBound='0' upperBound='0' average='70.0'", ""),
            "<items xsi:type='am:WhileLoop'>" + call("R") + "</items>",
            "<items xsi:type='am:Ticks'/>",
            "<items xsi:type='am:Novelty'/>")) {
      Imported imported = read(ticks(5) + unbounded);
      imported.assertWarns("Task 'A' has no WCET on 'Core'");
      imported.assertAsks("Task 'A' has no WCET");
    }
    read("").assertAsks("Task 'A' has no WCET");
  }

  @Test
  void countsRepeatedCallsServersAndChunks() {
    String call = "<items xsi:type='am:RunnableCall' runnable='R?type=Runnable'>%s</items>";
    assertWcet(
        "300",
        read(
            call.formatted(
                "<statistic><statistic xsi:type='am:MinAvgMaxStatistic' min='1' max='3'/></statistic>")));
    assertWcet("100", read(call.formatted("<counter prescaler='4'/>")));
    assertWcet(
        "100",
        read("<items xsi:type='am:SynchronousServerCall' serverRunnable='R?type=Runnable'/>"));
    assertWcet(
        "21",
        read(
            "<items xsi:type='am:LabelAccess' access='read' data='L?type=Label'><transmissionPolicy chunkProcessingTicks='7'>"
                + "<chunkSize value='32' unit='bit'/></transmissionPolicy></items>"));
  }

  @Test
  void aTypeWithoutTicksCannotRunTheTaskAndEachClockIsAType() {
    String unit =
        "<modules xsi:type='am:ProcessingUnit' name='%s' definition='Dsp?type=ProcessingUnitDefinition' frequencyDomain='%s?type=FrequencyDomain'/>";
    Imported imported =
        new Amalthea()
            .add(
                "hwModel",
                "<definitions xsi:type='am:ProcessingUnitDefinition' name='Dsp'/><structures name='Chip'>"
                    + unit.formatted("D0", "Clock")
                    + unit.formatted("D1", "Half")
                    + "</structures><domains xsi:type='am:FrequencyDomain' name='Half'><defaultValue value='5.0E-4' unit='GHz'/></domains>")
            .task(
                "A",
                10,
                "<items xsi:type='am:Ticks'><extended key='Dsp?type=ProcessingUnitDefinition'>"
                    + "<value xsi:type='am:DiscreteValueConstant' value='40'/></extended></items>")
            .read(folder);
    assertEquals(List.of("Dsp_1MHz", "Dsp_0_5MHz", "Core"), imported.types());
    assertWcet("40 80 0", imported);
    imported.assertWarns("no WCET on 'Core'");
  }

  @Test
  void beforeTicksInstructionsAreDividedByTheirRate() {
    Imported imported =
        new Amalthea()
            .version("0.9.0")
            .ipc("3.0")
            .add(
                "stimuliModel",
                "<stimuli xsi:type='am:PeriodicStimulus' name='S'><recurrence value='10' unit='ms'/></stimuli>")
            .add(
                "swModel",
                """
                <tasks name='A' stimuli='S?type=PeriodicStimulus'><callGraph><graphEntries xsi:type='am:CallSequence'>
                  <calls xsi:type='am:TaskRunnableCall' runnable='R?type=Runnable'/>
                </graphEntries></callGraph></tasks>
                <runnables name='R'>
                  <runnableItems xsi:type='am:ExecutionNeed'><default key='Instructions'>
                    <value xsi:type='am:NeedDeviation'><deviation>
                      <lowerBound xsi:type='am:LongObject' value='50'/><upperBound xsi:type='am:LongObject' value='100'/>
                    </deviation></value>
                  </default></runnableItems>
                  <runnableItems xsi:type='am:ExecutionNeed'>
                    <default key='Instructions'><value xsi:type='am:NeedConstant' value='900'/></default>
                    <extended key='Core?type=ProcessingUnitDefinition'>
                      <value key='Instructions'><value xsi:type='am:NeedConstant' value='30'/></value>
                    </extended>
                  </runnableItems>
                </runnables>
                """)
            .read(folder);
    assertWcet("43.334", imported);
    imported.assertNoWarning();
  }

  private static String need(String category) {
    return "<items xsi:type='am:ExecutionNeed'><needs key='%s'><value xsi:type='am:DiscreteValueConstant' value='100'/></needs></items>"
        .formatted(category);
  }

  @Test
  void instructionsPerCycleDivide() {
    Amalthea model = new Amalthea().ipc("2.0").task("A", 10, need("Instructions"));
    assertWcet("50", model.read(folder));
    model.read(folder).assertNoWarning();
    assertWcet("200", model.option(ImportOption.EXECUTION_NEEDS, "multiply").read(folder));
    read(need("Flops")).assertWarns("needs 'Flops'");
  }

  @ParameterizedTest
  @CsvSource({"2.0, 50", "0.5, 200"})
  void aFeatureOfUnknownSenseTakesTheSlowerReading(String feature, String divided) {
    Amalthea model = new Amalthea().feature("Rate", feature).task("A", 10, need("Instructions"));
    assertWcet("200", model.read(folder));
    model.read(folder).assertWarns("slower reading");
    Imported chosen = model.option(ImportOption.EXECUTION_NEEDS, "divide").read(folder);
    assertWcet(divided, chosen);
    chosen.assertNoWarning();
  }

  @Test
  void aForcedClockReplacesThatOfTheModel() {
    Supplier<Amalthea> model = () -> new Amalthea().task("A", 10, ticks(8));
    assertWcet("2", model.get().option(ImportOption.FORCE_CLOCK, "4MHz").read(folder));
    Imported unforced = model.get().option(ImportOption.CLOCK, "4MHz").read(folder);
    assertWcet("8", unforced);
    unforced.assertWarns("only --force-clock replaces");
  }

  @Test
  void aBinThatNeverOccursBoundsNothing() {
    String bins =
        "<entries upperBound='30' occurrences='4'/><entries lowerBound='30' occurrences='%d'/>";
    assertWcet("30", read(distribution("Histogram", "", bins.formatted(0))));
    read(distribution("Histogram", "", bins.formatted(1))).assertAsks("has no WCET");
  }

  @Test
  void memoryAccessesCountAtTheWorstLatencyOrAreACaveat() {
    String memory =
        "<definitions xsi:type='am:MemoryDefinition' name='M%d'><accessLatency xsi:type='am:DiscreteValueConstant' value='%1$d'/></definitions>";
    Amalthea model =
        new Amalthea()
            .task("A", 10, ticks(5) + Amalthea.access("read", "L") + Amalthea.access("write", "L"))
            .label("L", 4)
            .add("hwModel", memory.formatted(3) + memory.formatted(20));
    assertWcet("5", model.read(folder));
    model.read(folder).assertCaveat("--memory-accesses");
    Imported counted = model.option(ImportOption.MEMORY_ACCESSES, "").read(folder);
    assertWcet("45", counted);
    counted.assertNoWarning();
  }

  @Test
  void aMemoryAccessAddsUpAlongItsPath() {
    String hardware =
        """
        <structures name='Chip'>
          <modules xsi:type='am:ProcessingUnit' name='C1' definition='Core?type=ProcessingUnitDefinition' frequencyDomain='Clock?type=FrequencyDomain'>
            <accessElements name='Far'><accessPath pathElements='Chip/In?type=HwConnection %s?type=HwConnection'/></accessElements>
          </modules>
          <connections name='In'><readLatency xsi:type='am:DiscreteValueConstant' value='10'/></connections>
          <connections name='Out'><readLatency xsi:type='am:DiscreteValueConstant' value='20'/></connections>
        </structures>
        """;
    Function<String, Imported> through =
        second ->
            new Amalthea()
                .task("A", 10, ticks(5) + Amalthea.access("read", "L"))
                .label("L", 4)
                .add("hwModel", hardware.formatted(second))
                .option(ImportOption.MEMORY_ACCESSES, "")
                .read(folder);
    assertWcet("35", through.apply("Out"));
    through.apply("Gone").assertAsks("has no WCET");
  }

  @Test
  void tellsRunnablesOfOneNameApartByNamespace() {
    Imported imported =
        new Amalthea()
            .add(
                "swModel",
                "<runnables name='R' namespace='a/b?type=Namespace'><activityGraph>"
                    + ticks(7)
                    + "</activityGraph></runnables>")
            .runnable("R", ticks(100))
            .task("A", 10, call("a/b/R"))
            .read(folder);
    assertWcet("7", imported);
    imported.assertWarns("No task calls 'R'");
  }

  @Test
  void callsThatDoubleAtEveryLevelAreNotUnfolded() {
    Amalthea model = new Amalthea().task("A", 2_000_000_000, call("R40")).runnable("R0", ticks(1));
    IntStream.rangeClosed(1, 40)
        .forEach(level -> model.runnable("R" + level, call("R" + (level - 1)).repeat(2)));
    assertEquals(1L << 40, model.read(folder).problem().tasks().get(0).wcet(0));
  }

  @Test
  void refusesWhatHasNoMeaning() {
    assertRefused(
        "calls itself",
        1,
        () -> new Amalthea().task("A", 10, call("R")).runnable("R", call("R")).read(folder));
    assertRefused(
        "defined twice",
        1,
        () ->
            new Amalthea()
                .task("A", 10, call("R"))
                .runnable("R", ticks(1))
                .runnable("R", ticks(2))
                .read(folder));
    assertRefused("is negative", 1, () -> read(ticks(-5)));
    assertRefused(
        "has no unit",
        1,
        () ->
            new Amalthea()
                .task("A", "PeriodicStimulus", "<recurrence value='10'/>", "", ticks(1))
                .read(folder));
    Amalthea deep = new Amalthea().task("A", 10, call("R0")).runnable("R5000", ticks(1));
    IntStream.range(0, 5000).forEach(level -> deep.runnable("R" + level, call("R" + (level + 1))));
    assertRefused("nested more than", 1, () -> deep.read(folder));
  }

  @Test
  void aRunnableWithoutTicksIsACaveat() {
    Imported imported =
        new Amalthea()
            .runnable("Empty", "")
            .runnable("Free", ticks(0))
            .runnable("Work", ticks(7))
            .runnable("Outer", call("Work"))
            .task("A", 10, call("Empty") + call("Free") + call("Outer"))
            .read(folder);
    assertWcet("7", imported);
    imported.assertCaveat("No time is counted for 'Empty', for which");
  }

  @Test
  void followsReferencesByPosition() {
    String call = "<items xsi:type='am:RunnableCall' runnable='%s//@swModel/@runnables.%d'/>";
    Supplier<Amalthea> model =
        () -> new Amalthea().runnable("First", ticks(1)).runnable("Second", ticks(20));
    assertWcet(
        "41",
        model
            .get()
            .task(
                "A",
                10,
                call.formatted("", 1) + call.formatted("#", 0) + call.formatted("model.amxmi#", 1))
            .read(folder));
    for (String dangling : List.of(call.formatted("", 2), call.formatted("other.amxmi#", 0))) {
      assertRefused(
          "is in none of the files", 1, () -> model.get().task("A", 10, dangling).read(folder));
    }
  }

  @Test
  void aGivenClockServesOnlyWhereTheModelHasNone() throws IOException {
    Function<Path, Imported> at2Mhz =
        file ->
            new Imported(
                Importer.run(
                    new ImportRequest(
                        List.of(file),
                        "Test",
                        Optional.empty(),
                        ImportOptions.NONE.with(ImportOption.CLOCK, "2 MHz"))));
    new Amalthea()
        .task("A", 10, ticks(8))
        .add("hwModel", "<definitions xsi:type='am:ProcessingUnitDefinition' name='Spare'/>")
        .read(folder)
        .assertWarns("--clock");
    Path file = folder.resolve("model.amxmi");
    assertEquals(List.of("Spare", "Core"), at2Mhz.apply(file).types());
    assertEquals(List.of("A 10000 10000 4 8"), at2Mhz.apply(file).tasks());

    Imported.write(file, Files.readString(file).replaceAll("<hwModel>.*</hwModel>", ""));
    Imported.of(file).assertAsks("has no WCET");
    assertEquals(List.of("A 10000 10000 4"), at2Mhz.apply(file).tasks());

    Path software = Imported.FIXTURES.resolve("wiper/software.amxmi");
    ImportException refusal = assertThrows(ImportException.class, () -> at2Mhz.apply(software));
    assertTrue(
        String.valueOf(refusal.getMessage())
            .matches("ProcessingUnitDefinition .* none of the files.*"));
  }
}
