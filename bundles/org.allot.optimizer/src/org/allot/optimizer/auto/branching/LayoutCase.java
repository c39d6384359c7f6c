package org.allot.optimizer.auto.branching;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.allot.optimizer.auto.master.Context;
import org.allot.optimizer.auto.master.Prices;

/**
 * A layout, and what each of its ECUs counts its tasks by: the shares of its type, or those of the
 * one busy window in which it must have done its work.
 *
 * @param kinds by ECU; equal for those that count alike
 * @param shares by kind, resource and task
 * @param prices by kind
 */
record LayoutCase(
    Layouts.Layout layout,
    int[] kinds,
    List<double[][]> shares,
    Prices prices,
    boolean hasWindows) {
  /** Equal for the same case on any thread. */
  List<Integer> key() {
    return Stream.of(layout.sites(), kinds, new int[] {hasWindows ? 1 : 0})
        .flatMapToInt(Arrays::stream)
        .boxed()
        .toList();
  }

  /** All placements on the layout. */
  static LayoutCase whole(Context context, Layouts.Layout layout, Prices pricesOfType) {
    return new LayoutCase(
        layout,
        layout.types(),
        IntStream.range(0, context.instance().types).mapToObj(context.resources()::of).toList(),
        pricesOfType,
        false);
  }
}
