package org.allot.timing.policy;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A fixed place among the frames of a CAN bus for each class of messages, by deadline, and what
 * follows from it for both.
 */
final class CanLevels {
  /** Frames whose deadlines agree in this many binary digits are tested together. */
  private static final int DIGITS = 5;

  /** By class: what it waits for once, from below or by the jitter of frames. */
  final long[] delays;

  /** By class: the frames above it, summed by period. */
  final long[][] frameCosts;

  final long[][] framePeriods;

  /** The share of the bus that the frames take. */
  final double frameShare;

  final List<FrameSlack> slacks;

  /** Within the window, the first classes may send for this long without making a frame late. */
  record FrameSlack(int classesAbove, long window, long slack) {}

  private final FixedPriority policy;
  private final MessageClasses classes;
  private final int firstFrame;
  private final int frames;

  /** By class. */
  private final int[] framesAbove;

  CanLevels(Carrier carrier, FixedPriority policy, MessageClasses classes) {
    this.policy = policy;
    this.classes = classes;
    firstFrame = classes.classOf.length;
    frames = carrier.frames().size();
    framesAbove = new int[classes.count()];
    delays = new long[classes.count()];
    frameCosts = new long[classes.count()][];
    framePeriods = new long[classes.count()][];
    for (int c = 0; c < framesAbove.length; c++) {
      framesAbove[c] = Math.max(c == 0 ? 0 : framesAbove[c - 1], place(classes.deadlines[c]));
      sumFramesAbove(c, carrier.isPessimistic());
    }
    frameShare = IntStream.range(firstFrame, firstFrame + frames).mapToDouble(policy::share).sum();
    slacks = slacks();
  }

  /**
   * Below the more urgent frames, unless those above it would take half the time to its deadline.
   */
  private int place(long deadline) {
    int place = 0;
    double demand = 0;
    for (int rank = 0; rank < frames; rank++) {
      int frame = firstFrame + rank;
      demand +=
          (double) Workload.jobs(deadline, policy.period(frame), jitter(frame))
              * policy.cost(frame);
      place =
          demand <= deadline / 2.0 && policy.limit(frame) - jitter(frame) < deadline
              ? rank + 1
              : place;
    }
    return place;
  }

  private long jitter(int frame) {
    return policy.loads.jitters()[frame];
  }

  private void sumFramesAbove(int c, boolean blocksItself) {
    long blocking =
        Arrays.stream(classes.longest, blocksItself ? c : c + 1, classes.count()).max().orElse(0);
    Map<Long, Long> costOfPeriod = new TreeMap<>();
    for (int rank = 0; rank < frames; rank++) {
      int frame = firstFrame + rank;
      if (rank < framesAbove[c]) {
        costOfPeriod.merge(policy.period(frame), policy.cost(frame), Long::sum);
        delays[c] += -Math.floorDiv(-jitter(frame), policy.period(frame)) * policy.cost(frame);
      } else {
        blocking = Math.max(blocking, policy.cost(frame));
      }
    }
    delays[c] += blocking;
    framePeriods[c] = costOfPeriod.keySet().stream().mapToLong(Long::longValue).toArray();
    frameCosts[c] = costOfPeriod.values().stream().mapToLong(Long::longValue).toArray();
  }

  private List<FrameSlack> slacks() {
    long longest = Arrays.stream(policy.loads.costs()).max().orElse(0);
    Map<List<Long>, FrameSlack> tightest = new LinkedHashMap<>();
    Workload higher = new Workload();
    int above = 0;
    for (int rank = 0; rank < frames; rank++) {
      int frame = firstFrame + rank;
      while (above < framesAbove.length && framesAbove[above] <= rank) {
        above++;
      }
      higher.add(policy.loads, frame);
      long window =
          MessageClasses.leading(Math.max(1, policy.limit(frame) - jitter(frame)), DIGITS);
      long slack = Math.max(0, window - higher.demand(window, longest));
      if (PlainDemand.of(window, 0, classes.totals, classes.periods, above) > slack) {
        tightest.merge(
            List.of((long) above, window),
            new FrameSlack(above, window, slack),
            (a, b) -> a.slack() < b.slack() ? a : b);
      }
    }
    return List.copyOf(tightest.values());
  }
}
