package org.allot.timing.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

/** Counts the answers of a property, which says little unless both occur. */
final class Tally {
  private int yes;
  private int no;

  boolean count(boolean answer) {
    yes += answer ? 1 : 0;
    no += answer ? 0 : 1;
    return answer;
  }

  void assertBothAreCommon() {
    assertTrue(Math.min(yes, no) > (yes + no) / 50, yes + " times yes, " + no + " times no");
  }
}
