package org.allot.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Small models whose every figure can be worked out by hand. */
final class Models {
  /** One ECU in each subsystem is forced, and the chain leaves one priority order. */
  static final String BRAKE =
      """
      system Brake
      timeUnit ms

      ecuType Small { cost 10 memory 100 }

      subsystem Front { ecu Pedal }
      subsystem Rear { ecu Wheel }

      bus tdma Link { slots 1 slotLength 2 }

      task Sense { period 10 wcet 2 memory 30 on Front }
      task Log { period 20 wcet 9 on Front }
      task Act { period 10 wcet 3 on Rear }

      message Force from Sense to Act { transmission 1 }

      chain Stop { path Sense -> Force -> Act deadline 30 }
      """;

  /** Two ECUs are the optimum. */
  static final String PACKING =
      """
      system Packing
      timeUnit ms

      ecuType Board { cost 7 }

      subsystem Rack { maxEcus 3 }

      task A { period 10 wcet 6 }
      task B { period 10 wcet 6 }
      task C { period 10 wcet 4 }
      """;

  /** Needs a search to be seen: no single statement is at fault. */
  static final String OVERLOADED = PACKING.replace("maxEcus 3", "maxEcus 1");

  static final String CONTRADICTORY = PACKING + "together A, B\napart A, B\n";

  static final String WASTEFUL_ALLOCATION =
      """

      allocation Draft {
          ecu One in Rack : Board { A }
          ecu Two in Rack : Board { B }
          ecu Three in Rack : Board { C }
      }
      """;

  static final String LATE_ALLOCATION =
      """

      allocation Tight {
          ecu One in Rack : Board { A, B }
          ecu Two in Rack : Board { C }
      }
      """;

  private Models() {}

  static Path write(Path folder, String text) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "model", ".dsp"), text);
  }
}
