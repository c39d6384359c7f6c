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

  /**
   * Everything is forced. A frame of one byte takes 130 us on Chassis and 520 us on Body. Angle can
   * only be in time above Door, and Lock only above Angle.
   */
  static final String VEHICLE =
      """
      system Vehicle
      ecuType Small { cost 12.50 }
      ecuType Dual { cost 41 cores 2 }
      subsystem Front { ecu Brain : Dual }
      subsystem Central { maxEcus 1 }
      subsystem Rear { ecu Wheel : Small }
      bus can Chassis { connects Front, Central bitRate 500k }
      bus can Body { connects Central, Rear bitRate 125k }
      frame Lock on Body { id 0x100 period 10ms deadline 1100us size 1 }
      frame Door on Body { id 0x110 period 10ms size 1 }
      frame Seat on Body { id 0x120 period 10ms size 1 }
      task Fuse { period 10ms wcet 6ms on Front }
      task Plan { period 10ms wcet 7ms on Front }
      task Steer { period 20ms wcet 1ms on Rear }
      message Angle from Fuse to Steer { size 1 deadline 1600us }
      """;

  static final String VEHICLE_ALLOCATION =
      """
      allocation Optimized {
          ecu Brain in Front : Dual { Fuse } { Plan }
          ecu Wheel in Rear : Small { Steer }
          send Angle on Chassis
          send Angle on Body after Lock
      }
      """;

  /** Each frame takes 270 us. */
  static final String BUS =
      """
      system Traffic
      bus can Body { bitRate 500k }
      frame Slow on Body { id 0x20 period 10ms size 8 }
      frame Fast on Body { id 0x10 period 1ms size 8 }
      """;

  private Models() {}

  static Path write(Path folder, String text) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "model", ".dsp"), text);
  }
}
