package org.allot.dsl.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import java.util.SplittableRandom;
import org.allot.dsl.DspFormatter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormatterTest {
  private static String format(String text) {
    return DspFormatter.format(text).orElseThrow(() -> new AssertionError(text));
  }

  @Test
  void laysOutTheHouseStyle() {
    assertEquals(
        """
        // Head
        system S
        timeUnit ms

        subsystem F { ecu E : A, B count A 0..1 }
        task T {
            period 10 ms   // aligned
            wcet A: 1,
                B: 2
            // last
        }
        chain C { path T -> M -> U }
        allocation Z {
            ecu E in F : A { T, U }
            send M slots 1, 2
        }
        """,
        format(
            """

              // Head
            system   S timeUnit ms



            subsystem F{ecu E:A,B count A 0 .. 1}task T
            {

            \tperiod 10   ms   // aligned
            wcet A :1 ,
            B:2
            // last
            } chain C{path T->M->U}
            allocation Z { ecu E in F:A{T,U}
            send M slots 1,2 }\
            """));
  }

  @Test
  void keepsEveryTokenAndCommentAndIsIdempotent() {
    for (int seed = 0; seed < 300; seed++) {
      String text = Texts.scattered(Texts.everything(), new SplittableRandom(seed));
      String formatted = format(text);
      assertEquals(Texts.pieces(text), Texts.pieces(formatted), "seed " + seed);
      assertEquals(formatted, format(formatted), "seed " + seed);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void keepsTheLineEnds(String lineEnd) {
    assertEquals(
        "system S\ntask T {\n    period 1\n}\n".replace("\n", lineEnd),
        format("system S task T { period 1\n}".replace("\n", lineEnd)));
  }

  @Test
  void formatsAnInvalidModelButNoTextWithASyntaxError() {
    assertEquals("system S\napart Who, Who\n", format("system S apart Who,Who"));
    assertEquals(Optional.empty(), DspFormatter.format("system S task T { period 1 ? wcet 1 }"));
    assertEquals(Optional.empty(), DspFormatter.format("system S task T { wcet 1 wcet 2 }"));
  }
}
