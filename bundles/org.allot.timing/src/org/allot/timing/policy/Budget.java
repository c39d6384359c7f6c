package org.allot.timing.policy;

/** The work that a search may do, in steps of roughly ten nanoseconds. */
public interface Budget {
  /** Records work, and returns whether more may follow. */
  boolean spend(long steps);

  /** Once this holds, a search that found nothing has proven nothing. */
  boolean isExhausted();

  static Budget of(long steps) {
    return new Budget() {
      private long left = steps;

      @Override
      public boolean spend(long spent) {
        left -= spent;
        return left >= 0;
      }

      @Override
      public boolean isExhausted() {
        return left < 0;
      }
    };
  }
}
