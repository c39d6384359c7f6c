package org.allot.timing.problem;

/**
 * A subsystem or one of its existing ECUs.
 *
 * @param existingEcu an index into the subsystem's existing ECUs, or {@link #ANY_ECU}
 */
public record Place(int subsystem, int existingEcu) {
  public static final int ANY_ECU = -1;

  public static Place of(int subsystem) {
    return new Place(subsystem, ANY_ECU);
  }

  /** Whether an ECU lies here; {@code ecu} is {@link Ecu#NEW} for one that does not exist yet. */
  public boolean contains(int ecuSubsystem, int ecu) {
    return subsystem == ecuSubsystem && (existingEcu == ANY_ECU || existingEcu == ecu);
  }
}
