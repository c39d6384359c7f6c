package org.allot.timing.problem;

/** A kind of ECU that can be bought. Its memory is in bytes, or {@link #UNLIMITED}. */
public record EcuType(String name, long cost, long memory) {
  public static final long UNLIMITED = Long.MAX_VALUE;

  public boolean hasMemoryLimit() {
    return memory != UNLIMITED;
  }
}
