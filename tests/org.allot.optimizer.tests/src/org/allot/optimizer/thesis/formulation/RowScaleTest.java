package org.allot.optimizer.thesis.formulation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.allot.timing.problem.Limits;
import org.junit.jupiter.api.Test;

class RowScaleTest {
  @Test
  void theSmallestStepOfTheLargestValuesIsRoundedOutward() {
    for (long capacity : new long[] {Limits.MAX_TIME, Limits.MAX_MEMORY}) {
      RowScale scale = new RowScale(capacity);
      assertEquals(50_000, scale.down(capacity / 2));
      assertEquals(49_999, scale.down(capacity / 2 - 1));
      assertEquals(49_999, RowScale.share(capacity / 2 - 1, capacity));
      assertEquals(50_000, scale.up(capacity / 2));
      assertEquals(50_001, scale.up(capacity / 2 + 1));
      assertEquals(200_000, scale.down(Long.MAX_VALUE));
    }
  }

  @Test
  void smallValuesStayAsTheyAre() {
    assertEquals(37, new RowScale(91).down(37));
    assertEquals(37, new RowScale(91).up(37));
  }
}
