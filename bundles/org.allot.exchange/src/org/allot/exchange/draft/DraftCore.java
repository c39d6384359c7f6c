package org.allot.exchange.draft;

import java.util.Optional;

/**
 * A core of the source, which becomes an ECU of the allocation Source.
 *
 * @param subsystem empty where the source does not group its cores
 * @param type the name of its ECU type, if the source tells
 */
public record DraftCore(String name, Optional<String> subsystem, Optional<String> type) {
  /** The subsystem of the cores that the source does not group. */
  public static final String MAIN = "Main";

  public String subsystemName() {
    return subsystem.orElse(MAIN);
  }
}
