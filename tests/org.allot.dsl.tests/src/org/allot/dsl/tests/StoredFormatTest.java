package org.allot.dsl.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.allot.dsl.DspDocument;
import org.allot.dsl.DspFormatter;
import org.allot.dsl.text.Diagnostic;
import org.allot.model.dsp.DspPackage;
import org.allot.model.translation.StoredAllocation;
import org.allot.model.validation.Issue;
import org.allot.timing.problem.Allocation;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Chain;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.EcuType;
import org.allot.timing.problem.Execution;
import org.allot.timing.problem.Frame;
import org.allot.timing.problem.Group;
import org.allot.timing.problem.Message;
import org.allot.timing.problem.Place;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Resolution;
import org.allot.timing.problem.Send;
import org.allot.timing.problem.Subsystem;
import org.allot.timing.problem.Task;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Files that a release has read stay readable, and mean the same. */
class StoredFormatTest {
  private final DspDocument document = DspDocument.parse(Texts.fixture("format-1.dsp"));

  @Test
  void theFirstFormatMeansWhatItMeant() {
    String plain =
        """
        system "Brake by wire"
        ecuType Small { cost 14 memory 1000000 } ecuType s { cost 0 }
        ecuType Large { cost 999999999 memory 1073741824 } ecuType Huge { cost 40 memory 2000000000 }
        """;
    Problem problem = document.problem().orElseThrow();
    assertEquals("Brake by wire", problem.name());
    assertEquals(Resolution.MICROSECONDS, problem.resolution());
    assertEquals(Texts.problem(plain).ecuTypes(), problem.ecuTypes());
    List<Integer> all = List.of(0, 1, 2, 3);
    assertEquals(
        List.of(
            new Subsystem(
                "Front",
                3,
                List.of(
                    new Subsystem.ExistingEcu("count", List.of(0, 1)),
                    new Subsystem.ExistingEcu("Spare", all)),
                List.of(new Subsystem.TypeCount(2, 0, 1))),
            new Subsystem("Rear", 1, List.of(new Subsystem.ExistingEcu("Axle", all)), List.of())),
        problem.subsystems());
    assertEquals(List.of(new Bus.Tdma("Backbone", List.of(0, 1), 10, 250)), problem.buses());
    assertEquals(
        List.of(
            new Message(
                "Lanes",
                0,
                List.of(2, 1),
                200,
                Message.NO_SIZE,
                5000,
                List.of(1, 6),
                List.of(2, 3)),
            new Message("to", 2, List.of(0), 120, Message.NO_SIZE, 20_000, List.of(), List.of())),
        problem.messages());
    assertEquals(
        List.of(new Chain("Loop", List.of(0, 2, 0), List.of(0, 1), 90_000)), problem.chains());
    assertEquals(
        List.of(
            new Group(Group.Kind.TOGETHER, List.of(0, 1)),
            new Group(Group.Kind.APART, List.of(2, 0))),
        problem.groups());
  }

  @Test
  void soDoItsTasks() {
    Place count = new Place(0, 0);
    Optional<Place> anywhere = Optional.empty();
    assertEquals(
        List.of(
            Task.plain(
                "\u00dcberwachung",
                10_000,
                8000,
                List.of(2500L, 900L, 0L, 0L),
                List.of(1024L, 2000L, 0L, 0L),
                Optional.of(count),
                List.of()),
            Task.plain(
                "10ms task",
                10_000,
                10_000,
                each(250),
                each(64),
                anywhere,
                List.of(Place.of(1), count)),
            Task.plain(
                "task",
                20_000,
                20_000,
                List.of(0L, 1000L, 0L, 0L),
                each(0),
                Optional.of(Place.of(1)),
                List.of()),
            Task.plain(
                "say \"hi\" \\ <b>",
                1_000_000,
                1_000_000,
                each(1),
                each(524_288),
                anywhere,
                List.of())),
        document.problem().orElseThrow().tasks());
  }

  private static List<Long> each(long value) {
    return Collections.nCopies(4, value);
  }

  @Test
  void soDoItsAllocations() {
    assertEquals(
        List.of(
            new Allocation(
                List.of(
                    new Ecu("count", 0, 0, 0, List.of(List.of(0))),
                    new Ecu("Spare", 0, 1, 1, List.of(List.of(1, 3))),
                    new Ecu("Axle", 1, 0, 1, List.of(List.of(2)))),
                List.of(new Send(0, 0, 0, List.of(1, 6)), new Send(1, 0, 0, List.of(4)))),
            new Allocation(List.of(new Ecu("New1", 0, Ecu.NEW, 2, List.of(List.of()))), List.of())),
        document.allocations().stream().map(StoredAllocation::allocation).toList());
    assertEquals(
        List.of(Issue.PARTIAL_ALLOCATION),
        document.diagnostics().stream().map(Diagnostic::issue).toList());
  }

  @Test
  void theSecondFormatMeansWhatItMeant() {
    Problem problem = Texts.problem(Texts.fixture("format-2.dsp"));
    assertEquals(List.of("The \"limp home\" mode is not modelled"), problem.caveats());
    assertEquals(List.of(10, 4), List.of(problem.reserve(), problem.costDecimals()));
    assertEquals(
        List.of(
            new EcuType("Small", 125_000, 1_000_000, 1, EcuType.Scheduler.FIXED_PRIORITY, 80),
            new EcuType(
                "cores", 410_625, EcuType.UNLIMITED, 4, EcuType.Scheduler.FIXED_PRIORITY, 100),
            new EcuType("Edf", 300_000, EcuType.UNLIMITED, 1, EcuType.Scheduler.EDF, 100)),
        problem.ecuTypes());
    assertEquals(
        List.of(
            new Bus.Can("Chassis", List.of(0, 1), 500_000, 2_000_000, false, 60),
            new Bus.Tdma("Backbone", List.of(1, 2), 10, 250),
            new Bus.Can("Body", List.of(2, 3), 83_300, Bus.Can.NO_RATE, true, 100),
            new Bus.Can("Diagnosis", List.of(), 1_000_000, Bus.Can.NO_RATE, false, 100)),
        problem.buses());
    assertEquals(
        List.of(
            new Frame("Wheels", 0, 0x1A0, false, true, 10_000, 10_000, 0, 8),
            new Frame("frame", 0, 0x18FF5100, true, false, 100_000, 50_000, 2000, 64),
            new Frame("Alive", 3, 0x7FF, false, false, 1_000_000, 1_000_000, 0, 0)),
        problem.frames());
    assertEquals(
        List.of(
            new Execution(1000, 0, 0, false, 2, false),
            new Execution(0, 0, 150, false, 0, false),
            new Execution(0, 0, 0, false, 0, true),
            new Execution(0, 40, Execution.WHOLE, true, 0, false)),
        problem.tasks().stream().limit(4).map(Task::execution).toList());
    assertEquals(15_000, problem.tasks().get(0).deadline());
    // A speed divides only a WCET that names no type, and rounds up.
    assertEquals(List.of(2500L, 900L, Task.CANNOT_RUN), problem.tasks().get(0).wcets());
    assertEquals(List.of(251L, 101L, 761L), problem.tasks().get(1).wcets());
    assertEquals(List.of(8L, 1L), problem.messages().stream().map(Message::size).toList());
    assertEquals(List.of(Group.Kind.values()), problem.groups().stream().map(Group::kind).toList());
  }

  @Test
  void soDoesItsAllocation() {
    StoredAllocation stored = DspDocument.parse(Texts.fixture("format-2.dsp")).allocations().get(0);
    assertTrue(stored.isValid());
    assertEquals(
        List.of(List.of(1), List.of(), List.of(3, 5)), stored.allocation().ecus().get(1).cores());
    assertEquals(
        List.of(new Send(0, 0, 1, List.of()), new Send(0, 1, 0, List.of(1, 6)), Send.on(2, 1)),
        stored.allocation().sends());
  }

  /**
   * So the tests that start from it, such as the formatter's and the printer's, cover a new entry.
   */
  @Test
  void theNewestFormatUsesTheWholeMetamodel() {
    Set<List<String>> unused = new HashSet<>();
    for (EClassifier type : DspPackage.eINSTANCE.getEClassifiers()) {
      if (type instanceof EClass kind && !kind.isAbstract()) {
        kind.getEAllStructuralFeatures()
            .forEach(feature -> unused.add(List.of(kind.getName(), feature.getName())));
      }
    }
    // It is stated, but as its default.
    unused.remove(List.of("SystemModel", "timeUnit"));
    EcoreUtil.<EObject>getAllContents(List.of(Texts.model(Texts.everything())))
        .forEachRemaining(
            element ->
                element.eClass().getEAllStructuralFeatures().stream()
                    .filter(element::eIsSet)
                    .forEach(
                        feature ->
                            unused.remove(List.of(element.eClass().getName(), feature.getName()))));
    assertEquals(Set.of(), unused);
  }

  @Test
  void namesThatHaveBecomeKeywordsReadAsTheyDid() {
    String text = Texts.fixture("release-0.1/keywords.dsp");
    DspDocument old = DspDocument.parse(text);
    assertEquals(List.of(), old.diagnostics());
    assertEquals(Optional.of(text), DspFormatter.format(text));
    StoredAllocation stored = old.allocations().get(0);
    assertEquals(Optional.empty(), old.store(stored.allocation()));
    // These are the figures that release 0.1 printed.
    assertEquals(35, stored.analysis().cost());
    assertEquals(
        List.of(
            "frame 5000",
            "let 5000",
            "reserve 3000",
            "caveat 7000",
            "priority 16000",
            "jitter 17000",
            "nonPreemptive 8000",
            "sameEcu 34000",
            "M 8001",
            "k 8002"),
        IntStream.range(0, 10)
            .mapToObj(
                task ->
                    stored.analysis().problem().tasks().get(task).name()
                        + " "
                        + stored.analysis().taskResponse(task).orElseThrow())
            .toList());
    assertEquals(84_350, stored.analysis().latency(0).orElseThrow().total());
  }

  @Test
  void anImportOfTheFirstReleaseSaysWhereItIsTooOptimistic() {
    DspDocument old = DspDocument.parse(Texts.fixture("release-0.1/imported.dsp"));
    assertTrue(old.allocations().get(0).isValid());
    assertEquals(
        List.of("14 optimistic-import", "18 optimistic-import"),
        old.diagnostics().stream()
            .map(one -> one.region().line() + " " + one.issue().code())
            .toList());
    assertEquals(
        List.of(
            "caveat \"Task 'Sense' has jitter ('2' in column 'Jitter (ms)'); the analysis leaves this"
                + " out, so its results can be too optimistic (pump.csv:2)\""),
        old.diagnostics().get(0).data());
  }

  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("..", "..", "examples"))) {
      return files.filter(file -> file.toString().endsWith(".dsp")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void anExampleIsFormattedAndHasNoFinding(Path file) {
    String text = Texts.read(file);
    assertEquals(List.of(), faults(text));
    assertEquals(Optional.of(text), DspFormatter.format(text));
  }

  private static List<Diagnostic> faults(String text) {
    return DspDocument.parse(text).diagnostics().stream()
        .filter(one -> !Texts.at(text, one.region()).startsWith("caveat"))
        .toList();
  }

  @Test
  void theReferenceShowsValidModelsEveryKeywordAndEveryCode() {
    String page = Texts.read(Path.of("..", "..", "docs", "language.md"));
    List<String> models =
        Pattern.compile("(?s)```dsp\n(.*?)```")
            .matcher(page)
            .results()
            .map(m -> m.group(1))
            .toList();
    assertFalse(models.isEmpty());
    models.forEach(text -> assertEquals(List.of(), faults(text)));
    for (String keyword : Texts.keywords()) {
      assertTrue(
          Pattern.compile("`[^`\n]*(?<![a-zA-Z])" + Pattern.quote(keyword) + "(?![a-zA-Z])[^`\n]*`")
                  .matcher(page)
                  .find()
              || !keyword.matches("\\w+"),
          keyword);
    }
    for (Issue issue : Issue.values()) {
      assertTrue(page.contains("`" + issue.code() + "`"), issue.code());
    }
  }
}
