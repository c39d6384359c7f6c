package org.allot.tradeoff;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntPredicate;

/**
 * Where to ask next. The ends of the axis come first, then the middle of each wide gap, so that a
 * search that is cut short has seen the whole range. Narrow gaps are climbed from their foot:
 * finding is cheap and refuting is dear, and one refutation at the foot of a step settles all of
 * it. Where no foot is within reach, as on a model too large for proofs, gaps go on being halved.
 *
 * @param isFoot whether the level below is settled
 */
record NextLevel(int level, boolean isFoot) {
  /** In levels. */
  private static final int NARROW = 12;

  /** Empty once each open level has been tried. */
  static Optional<NextLevel> among(Axis axis, IntPredicate isOpen, BitSet tried) {
    int top = axis.topLevel();
    IntPredicate isCandidate = level -> !tried.get(level) && isOpen.test(level);
    if (isCandidate.test(0)) {
      return Optional.of(new NextLevel(0, false));
    }
    Optional<NextLevel> foot = Optional.empty();
    Optional<NextLevel> middle = Optional.empty();
    double widest = 0;
    boolean anyIsWide = false;
    int before = 0;
    for (int after = 1; after <= top + 1; after++) {
      if (after <= top && isCandidate.test(after)) {
        continue;
      }
      if (after > before + 1) {
        anyIsWide |= after - before - 1 > NARROW;
        if (foot.isEmpty() && !isOpen.test(before)) {
          foot = Optional.of(new NextLevel(before + 1, true));
        }
        double width =
            after > top ? Double.MAX_VALUE : axis.position(after) - axis.position(before);
        if (width > widest) {
          widest = width;
          middle =
              Optional.of(new NextLevel(after > top ? top : middle(axis, before, after), false));
        }
      }
      before = after;
    }
    return anyIsWide || foot.isEmpty() ? middle : foot;
  }

  /** Strictly between the two. */
  private static int middle(Axis axis, int before, int after) {
    double centre = (axis.position(before) + axis.position(after)) / 2;
    int level = before + 1;
    while (level + 1 < after && axis.position(level) < centre) {
      level++;
    }
    return level;
  }
}
