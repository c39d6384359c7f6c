package org.allot.timing.policy;

/**
 * CAN without a bit rate (Hoffmann 2014, 2.27): a message is analysed as a preemptive task that is
 * blocked by the longest of itself and the lower ones. The test is sufficient, not exact.
 */
final class PessimisticCan extends FixedPriority {
  PessimisticCan(Loads loads, int maxLoad) {
    super(loads, maxLoad, 1);
  }

  @Override
  long blocking(int item, long lowerSection) {
    return Math.max(cost(item), lowerSection);
  }
}
