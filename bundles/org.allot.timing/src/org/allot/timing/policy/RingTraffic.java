package org.allot.timing.policy;

/** The {@link Traffic} of a bus without priorities: a token ring, or an ideal bus. */
final class RingTraffic extends Traffic {
  private final MessageClasses classes;
  private final boolean waits;
  private final int[] members;
  private long rotation;

  RingTraffic(Carrier carrier, MessageClasses classes) {
    super(carrier);
    this.classes = classes;
    waits = carrier.policy() instanceof TokenRing;
    members = new int[classes.count()];
  }

  @Override
  public Traffic emptied() {
    return new RingTraffic(carrier, classes);
  }

  @Override
  public void change(int message, int sign) {
    members[classes.classOf[message]] += sign;
    rotation += waits ? sign * carrier.policy().cost(message) : 0;
  }

  @Override
  public double excess() {
    double excess = 0;
    for (int c = 0; c < members.length; c++) {
      long late = rotation + classes.longest[c] - classes.deadlines[c];
      if (members[c] > 0 && late > 0) {
        double over = (double) late / classes.deadlines[c] / classes.averageShare;
        // A ring is relieved as well by taking its most urgent messages off.
        excess += Math.min(over, members[c] * (2 - 1 / (1 + over)));
      }
    }
    return excess;
  }

  @Override
  public long response(int message) {
    return Math.min(rotation + carrier.policy().cost(message), carrier.policy().limit(message));
  }
}
