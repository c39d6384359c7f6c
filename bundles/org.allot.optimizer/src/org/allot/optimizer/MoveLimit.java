package org.allot.optimizer;

import org.allot.timing.problem.Allocation;

/** At most so many tasks may move. */
public record MoveLimit(Moves moves, int most) {
  /** Whether it holds under the best names for the allocation's ECUs. */
  public boolean admits(Allocation allocation) {
    return moves.count(allocation) <= most;
  }
}
