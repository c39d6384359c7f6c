package org.allot.dsl.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.allot.dsl.DspDocument;
import org.allot.dsl.text.Region;
import org.allot.testing.ProblemText;
import org.allot.testing.RandomProblems;
import org.allot.timing.problem.Allocation;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Send;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WriteBackTest {
  private static final String MODEL =
      """
      system S
      ecuType Small { cost 1 }
      ecuType Large { cost 2 }
      subsystem F { maxEcus 2 }
      task A { period 10 wcet 1 }
      task "b 2" { period 20 wcet 1 }""";
  private static final String BLOCK =
      "allocation Optimized {\n    ecu F1 in F : Small { A, \"b 2\" }\n}";
  private static final Allocation BEST =
      new Allocation(List.of(Ecu.unnamed(0, Ecu.NEW, 0, List.of(0, 1))), List.of());

  private static String store(String text, Allocation allocation) {
    return DspDocument.parse(text).store(allocation).map(edit -> edit.applyTo(text)).orElse(text);
  }

  @Test
  void appendsAfterTheLastByte() {
    assertEquals(MODEL + "\n\n" + BLOCK + "\n", store(MODEL + "\n", BEST));
    assertEquals(MODEL + "\n\n" + BLOCK, store(MODEL, BEST));
    assertEquals(MODEL + " // end\n\n" + BLOCK, store(MODEL + " // end", BEST));
    assertEquals(MODEL + " \n\n\n\t\n" + BLOCK + "\n", store(MODEL + " \n\n\n\t", BEST));
  }

  @Test
  void usesTheLineEndsOfTheText() {
    assertEquals(
        (MODEL + "\n\n" + BLOCK + "\n").replace("\n", "\r\n"),
        store((MODEL + "\n").replace("\n", "\r\n"), BEST));
  }

  @Test
  void replacesInPlaceAndKeepsTheComments() {
    String before =
        """

        // Before
        allocation Optimized {   // reviewed
          // The first
          ecu F1 in F : Large { A }   // hot
          ecu F2 in F : Large { "b 2" }   // cold
        }  // After
        allocation   Mine{ecu X in F:Large{A}}
        """;
    String after =
        """

        // Before
        allocation Optimized {   // reviewed
          // The first
          ecu F1 in F : Small { A, "b 2" }   // hot
          // cold
        }  // After
        allocation   Mine{ecu X in F:Large{A}}
        """;
    assertEquals(MODEL + after, store(MODEL + before, BEST));
  }

  @Test
  void leavesAValidAllocationThatIsAsCheap() {
    String text = MODEL + " allocation Optimized { ecu Mine in F : Small { \"b 2\", A } }";
    assertEquals(Optional.empty(), DspDocument.parse(text).store(BEST));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "ecu F1 in F : Small { A }",
        "ecu F1 in F : Small { A, \"b 2\", Gone }",
        "ecu F1 in F : Small { A, \"b 2\" } send Gone",
        "ecu F1 in Gone : Gone { A } ecu F1 in F : Small { A, \"b 2\" }"
      })
  void replacesACheapOneThatIsPartialOrOutdated(String entries) {
    DspDocument stored =
        DspDocument.parse(store(MODEL + " allocation Optimized { " + entries + " }", BEST));
    assertEquals(List.of(), stored.diagnostics());
    assertTrue(stored.allocations().get(0).isValid());
  }

  @Test
  void anyAllocationIsReadBackAndNoOtherCharacterChanges() {
    for (int seed = 0; seed < 200; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Problem problem = RandomProblems.tiny(seed);
      String model = Texts.scattered(ProblemText.of(problem), random);
      String appended = store(model, any(problem, random));
      assertTrue(appended.startsWith(model), "seed " + seed);

      String block = Texts.scattered(appended.substring(model.length()), random);
      String rest = Texts.scattered("allocation Other { }", random);
      String before = model + "\n" + block + rest;
      Allocation next = any(problem, random);
      DspDocument document = DspDocument.parse(before);
      Region region = document.region(document.allocations().get(0).element());
      String after = store(before, next);
      assertTrue(after.startsWith(before.substring(0, region.offset())), "seed " + seed);
      assertTrue(after.endsWith(before.substring(region.end())), "seed " + seed);
      assertEquals(Texts.comments(before), Texts.comments(after), "seed " + seed);
      if (!document.allocations().get(0).isValid()) {
        assertEquals(
            next.named(problem),
            DspDocument.parse(after).allocations().get(0).allocation(),
            "seed " + seed);
      }
    }
  }

  @Test
  void soIsOneWithCoresBusesAndFrames() {
    String text =
        Texts.everything().replace("allocation Optimized {", "allocation Optimized { send Gone");
    Problem problem = Texts.problem(text);
    for (int seed = 0; seed < 100; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      List<Ecu> ecus =
          any(problem, random).ecus().stream()
              .map(
                  ecu ->
                      ecu.withCores(
                          Stream.generate(() -> some(problem.tasks().size(), random))
                              .limit(random.nextInt(5))
                              .toList()))
              .toList();
      List<Send> sends = new ArrayList<>();
      for (int bus : some(problem.buses().size(), random)) {
        for (int message : some(problem.messages().size(), random)) {
          sends.add(
              new Send(
                  message, bus, random.nextInt(problem.framesOn(bus).size() + 1), some(4, random)));
        }
      }
      Allocation next = new Allocation(ecus, sends);
      String before = Texts.scattered(text, random);
      String after = store(before, next);
      assertEquals(
          next.named(problem),
          DspDocument.parse(after).allocations().get(0).allocation(),
          "seed " + seed);
      assertEquals(Texts.comments(before), Texts.comments(after), "seed " + seed);
    }
  }

  /** Decisions at random, which need not obey any rule. */
  private static Allocation any(Problem problem, SplittableRandom random) {
    List<Ecu> ecus = new ArrayList<>();
    for (int e = random.nextInt(5); e > 0; e--) {
      ecus.add(
          Ecu.unnamed(
              random.nextInt(problem.subsystems().size()),
              Ecu.NEW,
              random.nextInt(problem.ecuTypes().size()),
              some(problem.tasks().size(), random)));
    }
    List<Send> sends = new ArrayList<>();
    for (int message : some(problem.messages().size(), random)) {
      sends.add(new Send(message, 0, 0, some(4, random)));
    }
    return new Allocation(ecus, sends);
  }

  private static List<Integer> some(int size, SplittableRandom random) {
    return size == 0
        ? List.of()
        : random.ints(random.nextInt(size + 1), 0, size).distinct().boxed().toList();
  }
}
