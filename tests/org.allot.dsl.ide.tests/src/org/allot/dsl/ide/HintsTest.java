package org.allot.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.allot.dsl.DspDocument;
import org.junit.jupiter.api.Test;

class HintsTest {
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
            "3 load 40.0 %, memory 64 of 256 B, cost 14",
            "4 load 0.0 %",
            "5 on Camera, response 2.5 ms, slack 7.5 ms",
            "6 on Camera, response 5.5 ms, slack 14.5 ms",
            "7 local",
            "8 latency 28 ms, slack 62 ms",
            "9 cost 14, 1 ECU, every deadline holds",
            "10 load 40.0 %, memory 64 of 256 B, cost 14"),
        hints(Sample.TEXT));
  }

  @Test
  void hintsFollowCoresRoutesAndFrames() {
    List<String> hints = hints(Sample.VEHICLE);
    assertEquals(
        List.of(
            "1 cost 25.00, 2 ECUs, holds in the model, with 1 caveat",
            "8 load 4.0 % of 60 %",
            "9 load 2.6 %",
            "10 response 400 us, slack 9.6 ms",
            "11 on F1, core 1, response 1 ms, slack 9 ms",
            "12 on F1, core 2, response 3 ms, slack 17 ms",
            "13 on R1, core 1, response 1 ms, slack 19 ms",
            "14 on Chassis: response 400 us, slack 9.6 ms; on Body: response 260 us, slack 9.74 ms",
            "16 cost 25.00, 2 ECUs, holds in the model, with 1 caveat",
            "17 load 10.0 %, 10.0 %, cost 12.50",
            "18 load 5.0 %, 0.0 %, cost 12.50",
            "19 response 400 us, slack 9.6 ms, id 0x1A1 to 0x7FF",
            "20 response 260 us, slack 9.74 ms"),
        hints);
  }

  @Test
  void framesAloneNeedNoAllocation() {
    String bus =
        "system S\nbus can B { bitRate 500k }\nframe F on B { id 1 period 1ms size 8 deadline 200 }\n";
    assertEquals(List.of("2 load 27.0 %", "3 response 270 us, 70 us late"), hints(bus));
    // With tasks, messages may yet delay them.
    assertEquals(
        List.of(), hints(Sample.VEHICLE.substring(0, Sample.VEHICLE.indexOf("allocation"))));
  }

  @Test
  void withoutAnOptimizedAllocationTheCheapestValidOneCounts() {
    String text = Sample.TEXT.replace("allocation Optimized", "allocation Empty allocation Mine");
    assertEquals("1 cost 14, 1 ECU, every deadline holds", hints(text).get(0));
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
