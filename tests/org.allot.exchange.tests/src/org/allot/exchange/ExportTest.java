package org.allot.exchange;

import static org.allot.exchange.Amalthea.ticks;
import static org.allot.exchange.Imported.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.allot.dsl.DspDocument;
import org.allot.exchange.options.ImportOption;
import org.allot.exchange.options.ImportOptions;
import org.allot.model.translation.StoredAllocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExportTest {
  private static final String SWAPPED =
      "ecu C1 in Main : Core { B, A } ecu C0 in Main : Core { C }";

  private final Path folder;

  ExportTest(@TempDir Path folder) {
    this.folder = folder;
  }

  private static Amalthea unmapped() {
    return new Amalthea()
        .unit("C1", "")
        .task("A", 10, ticks(1000))
        .task("B", 20, ticks(2000))
        .task("C", 40, ticks(3000));
  }

  private static Amalthea mapped(String algorithm) {
    return unmapped()
        .scheduler("S0", "OSEK", "C0")
        .scheduler("S1", algorithm, "C1")
        .map("A", "S0", 9)
        .map("B", "S0", 5)
        .map("C", "S1", 7);
  }

  private static StoredAllocation allocation(String model, String ecus) {
    List<StoredAllocation> all =
        DspDocument.parse(model + "allocation New { " + ecus + " }").allocations();
    return all.get(all.size() - 1);
  }

  private static ExportResult export(Path source, ImportOptions options, String ecus) {
    String model = Imported.of(List.of(source), options, Optional.empty()).result().text();
    return Exporter.amalthea(allocation(model, ecus), List.of(source), options);
  }

  private ExportResult export(Amalthea model, String ecus) {
    return export(model.write(folder), model.options(), ecus);
  }

  private Imported reimport(ExportResult result, ImportOptions options) {
    Path copy = folder.resolve(result.needsFolder() ? "copy" : "copy.amxmi");
    result.write(copy, true);
    return Imported.of(List.of(copy), options, Optional.empty());
  }

  private static String withoutMapping(String xml) {
    return xml.replaceAll("(?s)\\s*<mappingModel.*</mappingModel>", "");
  }

  /** Returns the copy. */
  private String assertRoundTrip(Amalthea model, String ecus) throws IOException {
    ExportResult result = export(model, ecus);
    String copy = result.files().get(0).text();
    reimport(result, model.options()).assertHas("allocation Source { " + ecus + " }");
    assertEquals(withoutMapping(Files.readString(model.write(folder))), withoutMapping(copy));
    return copy;
  }

  @Test
  void aTableHasARowPerTaskAndKeepsNamesText() {
    String model =
        """
        system S timeUnit us
        ecuType "Big, fast" { cost 1 cores 2 }
        subsystem "-Front" { maxEcus 1 }
        task "=1+1" { period 10 wcet 6 }
        task "Tür" { period 12 deadline 7 wcet 3 }
        task Lone { period 50 wcet 5 }
        task Lost { period 70 wcet 1 }
        """;
    StoredAllocation stored =
        allocation(model, "ecu E in \"-Front\" : \"Big, fast\" { \"=1+1\", \"Tür\" } { Lone }");
    assertEquals(
        """
        \ufeffTask,Subsystem,ECU,Type,Core,Rank,WCET [us],Period [us],Deadline [us],Response time [us],Slack [us],Fault
        '=1+1,'-Front,E,"Big, fast",1,1,6,10,10,6,4,
        Tür,'-Front,E,"Big, fast",1,2,3,12,7,9,-2,"Tür responds after 9 us, deadline 7 us (2 us late)"
        Lone,'-Front,E,"Big, fast",2,1,5,50,50,5,45,
        Lost,,,,,,,70,70,,,Lost is on no ECU
        """
            .replace("\n", "\r\n"),
        Exporter.csv(stored).files().get(0).text());
    assertTrue(Exporter.csv(stored, ';').files().get(0).text().contains("Lone;'-Front;E;"));
  }

  @Test
  void onlyTheMappingDiffersAndItComesBackAsSource() throws IOException {
    String copy = assertRoundTrip(mapped("OSEK"), SWAPPED);
    assertTrue(
        copy.contains(
            "task='A?type=Task' scheduler=\"S1?type=TaskScheduler\" affinity=\"C1?type=ProcessingUnit\""),
        copy);
    assertEquals(List.of(), export(mapped("OSEK"), SWAPPED).warnings());
    assertRoundTrip(mapped("OSEK").option(ImportOption.PRIORITY_ORDER, "smaller-first"), SWAPPED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.9.5", "3.3.0"})
  void aModelWithoutAMappingGetsOne(String version) throws IOException {
    assertRoundTrip(unmapped().version(version), SWAPPED);
    assertTrue(
        export(unmapped().version(version), SWAPPED)
            .warnings()
            .toString()
            .contains("no TaskScheduler for 'C0'"));
    Amalthea withScheduler =
        unmapped()
            .version(version)
            .add(
                "osModel",
                "<operatingSystems><taskSchedulers name='Only one'/></operatingSystems>");
    assertTrue(
        assertRoundTrip(withScheduler, SWAPPED)
            .contains(
                "scheduler=\"Only+one?type=TaskScheduler\" responsibility=\"C1?type=ProcessingUnit C0?type=ProcessingUnit\""));
  }

  @Test
  void aNewEcuGoesWhereMostOfItsTasksAreAndPrioritiesThatFitStay() {
    ExportResult result = export(mapped("OSEK"), "ecu X in Main : Core { A, C, B }");
    reimport(result, ImportOptions.NONE).assertHas("Source { ecu C0 in Main : Core { A, C, B } }");
    assertTrue(result.files().get(0).text().matches("(?s).*value='9'.*value='5'.*value='7'.*"));
  }

  @Test
  void anInterruptTakesItsControllerAlong() throws IOException {
    Supplier<Amalthea> model =
        () ->
            mapped("OSEK")
                .isr("I", 50, ticks(1))
                .isr("J", 60, ticks(1))
                .add(
                    "osModel",
                    "<operatingSystems><interruptControllers name='Nvic'/></operatingSystems>")
                .add(
                    "mappingModel",
                    "<schedulerAllocation scheduler='Nvic?type=InterruptController' responsibility='C0?type=ProcessingUnit'/>");
    assertRoundTrip(model.get(), SWAPPED.replace("B,", "J, I, B,"));
    assertRefused(
        "no InterruptController for 'C1'",
        1,
        () -> export(model.get(), SWAPPED.replace("B,", "J, B,").replace("C }", "I, C }")));
    assertRefused(
        "no task is above an interrupt",
        1,
        () -> export(model.get(), SWAPPED.replace("B,", "I, B, J,")));
  }

  @Test
  void aSchedulerThatRanksByItselfMustAgree() throws IOException {
    assertRoundTrip(mapped("RateMonotonic"), SWAPPED.replace("B, A", "A, B"));
    assertRefused(
        "ranks 'B' above 'A', but TaskScheduler 'S1' uses RateMonotonic",
        1,
        () -> export(mapped("RateMonotonic"), SWAPPED));
  }

  @Test
  void writesTheOldestVersionInItsOwnForm() throws IOException {
    Path source = Imported.FIXTURES.resolve("pump-0.7.2.amxmi");
    String ecus = "ecu Second in Pump : Risc { Watch, Dose }";
    ExportResult result = export(source, ImportOptions.NONE, ecus);
    reimport(result, ImportOptions.NONE).assertHas("allocation Source { " + ecus + " }");
    assertEquals(
        Files.readString(source)
            .replace("priority=\"7\"", "priority=\"1\"")
            .replace("priority=\"3\"", "priority=\"2\"")
            .replace(
                "Dose?type=Task\" scheduler=\"OnFirst", "Dose?type=Task\" scheduler=\"OnSecond"),
        result.files().get(0).text());
  }

  @Test
  void aSplitModelRefersAcrossItsFiles() throws IOException {
    Path source = Imported.FIXTURES.resolve("wiper");
    ExportResult result =
        export(source, ImportOptions.NONE, "ecu X in Body : Large { Wipe, Sense }");
    reimport(result, ImportOptions.NONE).assertHas("in Body : Large { Wipe, Sense } }");
    assertTrue(Files.readString(folder.resolve("copy/software.amxmi")).contains("href=\"amlt:/#"));
    assertEquals(
        Files.readString(source.resolve("hardware.amxmi")),
        Files.readString(folder.resolve("copy/hardware.amxmi")));
  }

  @Test
  void commentsLineEndsAndLettersSurvive() throws IOException {
    Path source = mapped("OSEK").write(folder);
    String comment = "<!-- Tür: <taskAllocation task='>'> -->";
    String text =
        "<?xml version='1.0' encoding='ISO-8859-1'?>\r\n"
            + Files.readString(source).replace("<mappingModel>", comment + "\r\n<mappingModel>");
    Imported.write(source, text.getBytes(StandardCharsets.ISO_8859_1));
    ExportResult result = export(source, ImportOptions.NONE, SWAPPED);
    reimport(result, ImportOptions.NONE).assertHas(SWAPPED);
    assertEquals(
        withoutMapping(text).replace("ISO-8859-1", "UTF-8"),
        withoutMapping(result.files().get(0).text()));
  }

  @Test
  void saysWhereTheModelIsNotTheSource() {
    Path source = mapped("OSEK").write(folder);
    String model = Imported.of(source).result().text();
    Function<StoredAllocation, String> warnings =
        stored ->
            Exporter.amalthea(stored, List.of(source), ImportOptions.NONE).warnings().toString();
    assertTrue(
        warnings
            .apply(allocation(model.replace("Core: 2ms", "Core: 1ms"), SWAPPED))
            .contains("than the model for 'B', so"));
    assertTrue(
        warnings
            .apply(allocation(model, "ecu X in Main : Core { A, B }"))
            .contains("does not place 'C'"));
    String more = model + "task D { period 1s wcet 1 }";
    assertTrue(
        warnings
            .apply(allocation(more, SWAPPED.replace("C }", "C, D }")))
            .contains("has no task 'D'"));
    assertRefused(
        "give the files that",
        0,
        () ->
            warnings.apply(
                allocation(
                    "system S ecuType T { cost 1 } subsystem M { maxEcus 1 } task D { period 1s wcet 1 }",
                    "")));
    assertRefused(
        "no free processing unit",
        0,
        () ->
            warnings.apply(
                allocation(
                    model,
                    "ecu X in Main : Core { A } ecu Y in Main : Core { B } ecu Z in Main : Core { C }")));
    assertRefused(
        "places a task twice",
        0,
        () -> warnings.apply(allocation(model, SWAPPED.replace("C }", "C, A }"))));
  }

  @Test
  void refusesAUnitThatNoReferenceCanName() {
    assertRefused("a name of its own", 1, () -> export(unmapped().unit("C1", ""), SWAPPED));
  }

  @Test
  void replacesOnlyWhenAskedAndNeverASource() throws IOException {
    ExportResult result = export(mapped("OSEK"), SWAPPED);
    Path other = Imported.write(folder.resolve("other.amxmi"), "precious");
    assertRefused("exists", 0, () -> result.write(other, false));
    assertRefused("is a source", 0, () -> result.write(folder.resolve("model.amxmi"), true));
    assertEquals("precious", Files.readString(other));
    assertFalse(Files.readString(folder.resolve("model.amxmi")).contains("affinity"));
  }
}
