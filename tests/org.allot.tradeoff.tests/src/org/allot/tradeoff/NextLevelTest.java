package org.allot.tradeoff;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.allot.dsl.DspDocument;
import org.junit.jupiter.api.Test;

class NextLevelTest {
  private static final Axis AXIS =
      new ReserveAxis(DspDocument.parse(Samples.RACK).problem().orElseThrow());

  @Test
  void withoutAnyProofTheWholeRangeIsCoveredFirstAndEachLevelInTheEnd() {
    BitSet tried = new BitSet();
    List<Integer> order = new ArrayList<>();
    for (int i = 0; i <= 100; i++) {
      order.add(NextLevel.among(AXIS, level -> true, tried).orElseThrow().level());
      tried.set(order.get(i));
    }
    assertEquals(List.of(0, 100, 50, 25, 75), order.subList(0, 5));
    assertEquals(IntStream.rangeClosed(0, 100).boxed().toList(), order.stream().sorted().toList());
    assertEquals(Optional.empty(), NextLevel.among(AXIS, level -> true, tried));
  }

  @Test
  void aWideGapIsHalvedAndANarrowOneClimbed() {
    assertEquals(
        Optional.of(new NextLevel(40, false)),
        NextLevel.among(AXIS, level -> level > 20 && level < 60, new BitSet()));
    assertEquals(
        Optional.of(new NextLevel(21, true)),
        NextLevel.among(AXIS, level -> level > 20 && level < 30, new BitSet()));
  }
}
