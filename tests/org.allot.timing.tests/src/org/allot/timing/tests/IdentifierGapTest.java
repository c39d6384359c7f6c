package org.allot.timing.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.allot.testing.ProblemBuilder;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.analysis.IdentifierGap;
import org.allot.timing.problem.Allocation;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Frame;
import org.allot.timing.problem.Limits;
import org.allot.timing.problem.Send;
import org.junit.jupiter.api.Test;

class IdentifierGapTest {
  private final ProblemBuilder builder = new ProblemBuilder();

  /** Declared against their order of arbitration, which is F3, F2, F1, F0. */
  private void addFrames() {
    builder.frame(0, 0x1B0, 100_000, 8);
    builder.frame(0, 0x1A2, 100_000, 8);
    builder.add(new Frame("F2", 0, 0x1A0 << 18 | 2, true, false, 100_000, 100_000, 0, 8));
    builder.frame(0, 0x1A0, 100_000, 8);
  }

  @Test
  void shortIdentifiersLieBetweenTheFrames() {
    addFrames();
    assertEquals(
        List.of(
            "before F3 (0x1A0): 416 from 0x0",
            "between F3 (0x1A0) and F2 (0x6800002): 0 from 0x1A1",
            "between F2 (0x6800002) and F1 (0x1A2): 1 from 0x1A1",
            "between F1 (0x1A2) and F0 (0x1B0): 13 from 0x1A3",
            "after F0 (0x1B0): 1615 from 0x1B1"),
        describe(analyze(false, 0, 1, 2, 3, 4)));
  }

  @Test
  void aLongIdentifierLosesToTheShortOneThatItStartsWith() {
    addFrames();
    assertEquals(
        List.of(
            "between F3 (0x1A0) and F2 (0x6800002): 2 from 0x6800000",
            "between F2 (0x6800002) and F1 (0x1A2): 524285 from 0x6800003",
            "after F0 (0x1B0): " + (0x20000000 - 0x6C00000) + " from 0x6C00000"),
        describe(analyze(true, 1, 2, 4)));
  }

  @Test
  void aGapWithTooFewIdentifiersIsACaveatAndNoViolation() {
    addFrames();
    Analysis analysis = analyze(false, 2, 3, 1, 2);
    assertEquals(
        List.of(
            "M2 belongs between F3 (0x1A0) and F2 (0x6800002) on B, where no identifier is free",
            "M0, M3 belong between F2 (0x6800002) and F1 (0x1A2) on B, where only 1 identifier is"
                + " free"),
        analysis.crowdedGaps().stream().map(gap -> gap.caveat(analysis.problem())).toList());
    assertTrue(analysis.violations().stream().allMatch(found -> found.rule().isOmission()));
  }

  @Test
  void nothingLiesBeyondTheFirstAndTheLastIdentifier() {
    builder.frame(0, 0, 100_000, 8);
    builder.frame(0, Frame.MAX_ID, 100_000, 8);
    assertEquals(
        List.of(0, 2046, 0),
        analyze(false, 0, 1, 2).identifierGaps(0).stream().map(IdentifierGap::free).toList());
  }

  @Test
  void aBusWithoutFramesHasNoGaps() {
    assertEquals(List.of(), analyze(false, 0, 0).identifierGaps(0));
  }

  /** With a message below each given number of frames. */
  private Analysis analyze(boolean extended, int... framesAbove) {
    builder.type(1);
    builder.bus(new Bus.Can("B", List.of(), 500_000, Bus.Can.NO_RATE, extended, Limits.FULL_LOAD));
    int task = builder.task(1, 100_000, 100_000);
    List<Send> sends = new ArrayList<>();
    for (int frames : framesAbove) {
      sends.add(new Send(builder.message(task, task, 100), 0, frames, List.of()));
    }
    return Analysis.of(builder.build(), new Allocation(List.of(), sends));
  }

  private static List<String> describe(Analysis analysis) {
    return analysis.identifierGaps(0).stream()
        .map(
            gap ->
                gap.position() + ": " + gap.free() + " from " + IdentifierGap.format(gap.first()))
        .toList();
  }
}
