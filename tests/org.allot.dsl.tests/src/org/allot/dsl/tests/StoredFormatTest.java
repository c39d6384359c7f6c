package org.allot.dsl.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.allot.dsl.Diagnostic;
import org.allot.dsl.DspDocument;
import org.allot.dsl.DspFormatter;
import org.allot.model.translation.StoredAllocation;
import org.allot.model.validation.Issue;
import org.allot.timing.problem.Allocation;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Chain;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.Message;
import org.allot.timing.problem.Place;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Resolution;
import org.allot.timing.problem.Send;
import org.allot.timing.problem.Subsystem;
import org.allot.timing.problem.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Files that a release has read stay readable, and mean the same. */
class StoredFormatTest {
  private final DspDocument document = DspDocument.parse(Texts.everything());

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
    assertEquals(new Bus.Tdma("Backbone", List.of(0, 1), 10, 250), problem.bus());
    assertEquals(
        List.of(
            new Message("Lanes", 0, List.of(2, 1), 200, 5000, List.of(1, 6), List.of(2, 3)),
            new Message("to", 2, List.of(0), 120, 20_000, List.of(), List.of())),
        problem.messages());
    assertEquals(
        List.of(new Chain("Loop", List.of(0, 2, 0), List.of(0, 1), 90_000)), problem.chains());
    assertEquals(List.of(List.of(0, 1)), problem.together());
    assertEquals(List.of(List.of(2, 0)), problem.apart());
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
                    Ecu.flat("count", 0, 0, 0, List.of(0)),
                    Ecu.flat("Spare", 0, 1, 1, List.of(1, 3)),
                    Ecu.flat("Axle", 1, 0, 1, List.of(2))),
                List.of(new Send(0, List.of(1, 6)), new Send(1, List.of(4)))),
            new Allocation(List.of(Ecu.flat("New1", 0, Ecu.NEW, 2, List.of())), List.of())),
        document.allocations().stream().map(StoredAllocation::allocation).toList());
    assertEquals(
        List.of(Issue.PARTIAL_ALLOCATION),
        document.diagnostics().stream().map(Diagnostic::issue).toList());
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
    assertEquals(List.of(), DspDocument.parse(text).diagnostics());
    assertEquals(Optional.of(text), DspFormatter.format(text));
  }

  @Test
  void theReferenceShowsValidModelsAndEveryCode() {
    String page = Texts.read(Path.of("..", "..", "docs", "language.md"));
    List<String> models =
        Pattern.compile("(?s)```dsp\n(.*?)```")
            .matcher(page)
            .results()
            .map(m -> m.group(1))
            .toList();
    assertFalse(models.isEmpty());
    models.forEach(text -> assertEquals(List.of(), DspDocument.parse(text).diagnostics()));
    for (Issue issue : Issue.values()) {
      assertTrue(page.contains("`" + issue.code() + "`"), issue.code());
    }
  }
}
