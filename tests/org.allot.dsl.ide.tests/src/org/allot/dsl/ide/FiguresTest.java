package org.allot.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.allot.dsl.DspDocument;
import org.junit.jupiter.api.Test;

class FiguresTest {
  private static List<String> hints(String text) {
    return Hint.of(DspDocument.parse(text)).stream()
        .map(hint -> hint.line() + " " + hint.text().replace(" \u00b7", ","))
        .toList();
  }

  @Test
  void hintsGiveCostLoadResponseAndLatency() {
    assertEquals(
        List.of(
            "1 cost 14, 1 ECU, every deadline holds",
            "3 load 40.0 %, memory 64 of 256, cost 14",
            "4 load 0.0 %",
            "5 on Camera, response 2.5 ms, slack 7.5 ms",
            "6 on Camera, response 5.5 ms, slack 14.5 ms",
            "7 local",
            "8 latency 28 ms, slack 62 ms",
            "9 cost 14, 1 ECU, every deadline holds",
            "10 load 40.0 %, memory 64 of 256, cost 14"),
        hints(Sample.TEXT));
  }

  @Test
  void aMissOrAGapIsNeverCalledFine() {
    List<String> late = hints(Sample.TEXT.replace("wcet 3ms", "wcet 3ms deadline 5ms"));
    assertEquals("1 cost 14, 1 ECU, breaks a rule", late.get(0));
    assertTrue(late.contains("6 on Camera, response 5.5 ms, 500 us late"), late.toString());
    assertEquals(
        "1 cost 14, 1 ECU, partial", hints(Sample.TEXT + "task New { period 1s wcet 1 }").get(0));
  }

  @Test
  void aHoverSpeaksOfTheAllocationThatItIsIn() {
    String text = Sample.TEXT + "allocation Other { ecu Camera in Front : Small { Plan, Detect } }";
    DspDocument document = DspDocument.parse(text);
    assertEquals(
        "task Plan { period 20ms wcet 3ms }\nIn allocation Other: on Camera \u00b7 response 3 ms \u00b7 slack 17 ms",
        Hover.at(document, new Symbols(document), text.lastIndexOf("Plan")).orElseThrow().text());
  }
}
