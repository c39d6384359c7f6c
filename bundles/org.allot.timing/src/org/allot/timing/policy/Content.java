package org.allot.timing.policy;

import java.util.Arrays;

/** The items on one resource while a search adds and removes them. Not for several threads. */
public abstract sealed class Content permits PlainContent, RankedContent {
  /** Above any rounding error in a sum of shares. */
  static final double ROUNDING = 1e-9;

  /** The lateness of a miss that has no better measure. */
  static final double SLIGHT = 1e-3;

  final Arbitration policy;

  /** The most urgent first. */
  int[] items = new int[8];

  int size;

  Content(Arbitration policy) {
    this.policy = policy;
  }

  /**
   * On a nearly full resource, the response within such a limit can take hours to find. So the
   * items with the shorter limits are tested first, which hardly ever fit then.
   */
  static boolean isFarBeyond(long limit, long shorter) {
    return limit >> 12 > shorter;
  }

  public final int size() {
    return size;
  }

  public final int item(int position) {
    return items[position];
  }

  public final int[] items() {
    return Arrays.copyOf(items, size);
  }

  /** Adds an item that can use the resource, whether it fits or not. */
  public abstract void add(int item);

  public abstract void remove(int item);

  /** Adds an item to others that fit, unless they would then fit in no order. */
  public abstract boolean tryAdd(int item);

  /**
   * About the share by which the resource is too slow; 0 only if the items fit in some order.
   *
   * @param load the sum of their {@link Policy#share shares}
   */
  public abstract double lateness(double load);

  /** The items by priority, in an order that fits if any does. */
  public abstract int[] order();

  /**
   * Gives priorities from the lowest up: of the items that can bear it, the one with the most cost
   * per weight takes it (Smith's rule).
   *
   * @param weights by item
   * @param order receives the items, highest priority first
   * @param responses receives estimates for those with a weight, in that order, at most their
   *     limits
   */
  public abstract void prioritize(double[] weights, int[] order, long[] responses);

  /** The steps of effort since the last call, beyond a few per item and call. */
  public long takeWork() {
    return 0;
  }
}
