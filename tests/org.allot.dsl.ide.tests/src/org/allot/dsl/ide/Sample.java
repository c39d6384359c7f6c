package org.allot.dsl.ide;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.allot.dsl.text.TextEdit;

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

  static final String VEHICLE =
      """
      system V
      reserve 10%
      caveat "No watchdog"
      ecuType Dual { cost 12.50 cores 2 scheduler fixedPriority }
      subsystem Front { maxEcus 1 }
      subsystem Mid { maxEcus 1 }
      subsystem Rear { maxEcus 1 }
      bus can Chassis { connects Front, Mid bitRate 500k maxLoad 60% }
      bus can Body { connects Mid, Rear bitRate 250k }
      frame Wheels on Chassis { id 0x1A0 period 10ms size 8 }
      task Sense { period 10ms wcet 1ms }
      task Check { period 20ms wcet 2ms jitter 1ms }
      task Steer { period 20ms wcet 1ms let }
      message Angle from Sense to Steer { size 1 }
      differentCores Sense, Check
      allocation Optimized {
          ecu F1 in Front : Dual { Sense } { Check }
          ecu R1 in Rear : Dual { Steer }
          send Angle on Chassis after Wheels
          send Angle on Body
      }
      """;

  private Sample() {}

  /** A model that uses every entry of the metamodel. */
  static String everything() throws IOException {
    return Files.readString(Path.of("..", "org.allot.dsl.tests", "fixtures", "format-2.dsp"));
  }

  static String apply(String text, List<TextEdit> edits) {
    String result = text;
    for (int i = edits.size() - 1; i >= 0; i--) {
      result = edits.get(i).applyTo(result);
    }
    return result;
  }
}
