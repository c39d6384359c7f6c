package org.allot.timing.problem;

/**
 * Other traffic on a CAN bus with a bit rate, with 0 &lt; deadline &lt;= period.
 *
 * @param extended whether its identifier has 29 bits
 * @param classic whether it is a classic frame even on CAN FD
 * @param size bytes, which one frame of its bus holds
 */
public record Frame(
    String name,
    int bus,
    int id,
    boolean extended,
    boolean classic,
    long period,
    long deadline,
    long jitter,
    int size) {
  public static final int MAX_ID = 0x7FF;
  public static final int MAX_EXTENDED_ID = 0x1FFFFFFF;

  private static final int EXTENSION_BITS = 18;

  /** The lower wins the bus. */
  public long arbitration() {
    return arbitration(id, extended);
  }

  /** The lowest identifier of a width whose {@link #arbitration} is at least the given one. */
  public static int firstIdFrom(long arbitration, boolean extended) {
    int low = 0;
    int high = (extended ? MAX_EXTENDED_ID : MAX_ID) + 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (arbitration(middle, extended) < arbitration) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The first 11 bits decide, and then a short identifier wins over a long one. */
  public static long arbitration(int id, boolean extended) {
    if (!extended) {
      return (long) id << EXTENSION_BITS + 1;
    }
    int flag = 1 << EXTENSION_BITS;
    return (long) (id >> EXTENSION_BITS) << EXTENSION_BITS + 1 | flag | id & flag - 1;
  }
}
