package org.allot.dsl.ide;

import java.util.List;
import org.allot.dsl.TextEdit;

/** A small valid model, and ways to look at what the services do to it. */
final class Sample {
  static final String TEXT =
      """
      system S
      ecuType Small { cost 14 memory 256 }
      subsystem Front { maxEcus 2 ecu Camera }
      bus can Backbone
      task Detect { period 10ms wcet 2500 memory 64 on Camera } // Detect stays
      task Plan { period 20ms wcet 3ms }
      message Lanes from Detect to Plan { transmission 200 }
      chain Steering { path Detect -> Lanes -> Plan deadline 90ms }
      allocation Optimized {
          ecu Camera in Front : Small { Detect, Plan }
      }
      """;

  private Sample() {}

  static String apply(String text, List<TextEdit> edits) {
    String result = text;
    for (int i = edits.size() - 1; i >= 0; i--) {
      result = edits.get(i).applyTo(result);
    }
    return result;
  }
}
