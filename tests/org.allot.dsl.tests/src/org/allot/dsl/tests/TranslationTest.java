package org.allot.dsl.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.allot.dsl.DspDocument;
import org.allot.dsl.text.Names;
import org.allot.model.translation.StoredAllocation;
import org.allot.testing.ProblemText;
import org.allot.testing.RandomProblems;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TranslationTest {
  private static final String HARDWARE = "ecuType K { cost 1 } subsystem F { maxEcus 1 }\n";

  @Test
  void theTextOfAProblemIsReadAsThatProblem() {
    for (int seed = 0; seed < 200; seed++) {
      Problem problem = seed % 2 == 0 ? RandomProblems.tiny(seed) : RandomProblems.awkward(seed);
      assertEquals(problem, Texts.problem(ProblemText.of(problem)), "seed " + seed);
    }
  }

  @Test
  void whiteSpaceAndCommentsMeanNothing() {
    Problem problem = Texts.problem(Texts.everything());
    for (int seed = 0; seed < 50; seed++) {
      String text = Texts.scattered(Texts.everything(), new SplittableRandom(seed));
      assertEquals(problem, Texts.problem(text), text);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "'', 900, 900",
    "'', 2.5ms, 2500",
    "'', 3 \u00b5s, 3",
    "'', 3\u03bcs, 3",
    "'', 007, 7",
    "timeUnit ms, 900, 900",
    "timeUnit ms, 2000000 ns, 2",
    "timeUnit ns, 1.000000001s, 1000000001",
    "timeUnit ns, 9999.999999999 s, 9999999999999",
    "timeUnit ns, 0.29us, 290"
  })
  void timesAreExact(String header, String time, long units) {
    String text = "system S " + header + " task T { period " + time + " wcet 1 } " + HARDWARE;
    assertEquals(units, Texts.problem(text).tasks().get(0).period());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Task_10ms",
        "_1",
        "\u00dcberwachung",
        "U\u0308",
        "\u5236\u52d5",
        "\u0442\u043e\u0440",
        "10ms task",
        "a.b",
        "\"",
        "\\",
        "C:\\new",
        "<script>",
        "// no",
        "/* no",
        "\ud83d\ude97"
      })
  void anyNameWorksEverywhere(String name) {
    assertNameWorks(name, Names.quote(name));
  }

  @Test
  void noKeywordIsReserved() {
    Set<String> keywords = Texts.keywords();
    assertTrue(keywords.containsAll(List.of("count", "s", "task")));
    for (String keyword : keywords) {
      assertNameWorks(keyword, keyword.matches("\\p{L}+") ? keyword : '"' + keyword + '"');
    }
  }

  private static void assertNameWorks(String name, String spelling) {
    String text =
        """
        system @ ecuType @ { cost 1 cores 2 } ecuType K { cost 1 } bus can @ { bitRate 1M }
        subsystem F { ecu @ : @ count @ 0..1 } subsystem R { ecu E }
        task @ { period 9ms wcet K: 1, @: 2 memory @: 1 on @ } task U { period 9ms wcet 1 notOn @ }
        message L from @ to U { size 1 } message N from U to @ { size 1 }
        frame O on @ { id 9 period 1s size 1 }
        chain @ { path @ -> L -> U -> N -> @ deadline 1s }
        apart U, @ differentCores @, U
        allocation @ { ecu @ in F : @ { } { @ } ecu E in R : K { U } send L on @ send N after O }
        """
            .replace("@", spelling);
    DspDocument document = DspDocument.parse(text);
    assertEquals(List.of(), document.diagnostics(), name);
    Problem problem = document.problem().orElseThrow();
    assertEquals(name, problem.tasks().get(0).name());
    assertEquals(problem, Texts.problem(Texts.meaning(Texts.model(text))));
  }

  @Test
  void aHeaderAloneIsAProblemWithoutTasks() {
    assertEquals(List.of(), Texts.problem("system Empty").tasks());
  }

  @Test
  void whatIsSaidTwiceCountsOnce() {
    String text =
        """
        system S ecuType K { cost 1 } bus can N
        subsystem F { maxEcus 2 ecu E : K[, K] }
        task A { period 9 wcet 1 notOn E[, E] } task B { period 9 wcet 1 }
        message M from A to B[, B] { transmission 1 }
        together A, B[, A]
        """;
    assertEquals(
        Texts.problem(text.replaceAll("\\[.*?]", "")),
        Texts.problem(text.replaceAll("[\\[\\]]", "")));
  }

  @Test
  void anOutdatedAllocationKeepsWhatStillMeansSomething() {
    DspDocument document =
        DspDocument.parse(
            "system S task A { period 9 wcet 1 } "
                + HARDWARE
                + "allocation Old { ecu X in Gone : K { A } ecu Y in F : K { B, A } send M }");
    StoredAllocation stored = document.allocations().get(0);
    assertEquals(
        List.of(new Ecu("Y", 0, Ecu.NEW, 0, List.of(List.of(0)))), stored.allocation().ecus());
    assertEquals(List.of(), stored.allocation().sends());
    assertTrue(stored.analysis().isValid());
    assertFalse(stored.isValid());
  }
}
