package org.allot.timing.policy;

/**
 * The {@link Traffic} of CAN in deadline-monotonic order. A class responds when all of it is sent.
 */
final class CanTraffic extends Traffic {
  private static final int MOST_STEPS = 16;

  private final MessageClasses classes;
  private final CanLevels levels;
  private final boolean isPrecise;

  /** By class. */
  private final long[] costs;

  private final long[] responses;
  private double share;
  private double excess;
  private boolean isStale = true;

  CanTraffic(Carrier carrier, MessageClasses classes, CanLevels levels, boolean isPrecise) {
    super(carrier);
    this.classes = classes;
    this.levels = levels;
    this.isPrecise = isPrecise;
    costs = new long[classes.count()];
    responses = new long[classes.count()];
    share = levels.frameShare;
  }

  @Override
  public Traffic emptied() {
    return new CanTraffic(carrier, classes, levels, isPrecise);
  }

  @Override
  public void change(int message, int sign) {
    costs[classes.classOf[message]] += sign * carrier.policy().cost(message);
    share += sign * carrier.policy().share(message);
    isStale = true;
  }

  @Override
  public double excess() {
    if (isStale) {
      double over = share > 1 + Content.ROUNDING ? share - 1 : 0;
      for (int c = 0; c < costs.length; c++) {
        if (costs[c] > 0) {
          long deadline = classes.deadlines[c];
          long response = respond(c, deadline);
          responses[c] = Math.min(response, deadline);
          over = Math.max(over, (double) (response - deadline) / deadline);
        }
      }
      for (CanLevels.FrameSlack frame : levels.slacks) {
        long demand =
            PlainDemand.of(frame.window(), 0, costs, classes.periods, frame.classesAbove());
        over = Math.max(over, (double) (demand - frame.slack()) / frame.window());
      }
      excess = over / classes.averageShare;
      isStale = false;
    }
    return excess;
  }

  private long respond(int c, long deadline) {
    long atDeadline = demand(c, deadline);
    if (atDeadline > deadline ? atDeadline - deadline < deadline / 8 : isPrecise) {
      long window = costs[c] + levels.delays[c];
      for (int step = 0; step < MOST_STEPS && window <= deadline; step++) {
        long demand = demand(c, window);
        if (demand <= window) {
          return demand;
        }
        window = demand;
      }
    }
    return atDeadline;
  }

  private long demand(int c, long window) {
    long[] frames = levels.frameCosts[c];
    long base =
        PlainDemand.of(
            window, costs[c] + levels.delays[c], frames, levels.framePeriods[c], frames.length);
    return PlainDemand.of(window, base, costs, classes.periods, c);
  }

  @Override
  public long response(int message) {
    return responses[classes.classOf[message]];
  }
}
