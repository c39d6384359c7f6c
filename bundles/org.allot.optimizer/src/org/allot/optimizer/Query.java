package org.allot.optimizer;

import java.util.Optional;

/**
 * What narrows a run of {@link Method#AUTO} beyond its problem. Its verdict then speaks only of the
 * allocations that the query admits: "infeasible" says that there is no such one.
 *
 * @param lowerBound a cost below which the caller has proof that there is none
 * @param ceiling the highest cost admitted
 */
public record Query(long lowerBound, long ceiling, Optional<MoveLimit> moveLimit) {
  public static final Query ANY = new Query(0, Long.MAX_VALUE, Optional.empty());

  public Query withLowerBound(long value) {
    return new Query(value, ceiling, moveLimit);
  }

  public Query withCeiling(long value) {
    return new Query(lowerBound, value, moveLimit);
  }

  public Query withMostMoves(Moves moves, int most) {
    return new Query(lowerBound, ceiling, Optional.of(new MoveLimit(moves, most)));
  }
}
