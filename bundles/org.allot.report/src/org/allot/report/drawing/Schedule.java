package org.allot.report.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What a core with plain tasks does from the critical instant on, at which all its tasks are
 * released together.
 */
final class Schedule {

  /** A stretch of time. */
  record Span(long from, long to) {}

  /** More jobs than this could not be told apart in a picture. */
  private static final int MOST_JOBS = 1500;

  private final List<List<Span>> running = new ArrayList<>();
  private final List<List<Span>> pending = new ArrayList<>();
  private final long horizon;

  /** Follows the tasks, highest priority first, up to {@code wanted} or as far as can be drawn. */
  Schedule(long[] wcets, long[] periods, long wanted) {
    long end = wanted;
    while (laterJobs(periods, end) > MOST_JOBS) {
      end -= end / 8;
    }
    horizon = end;
    long[] backlog = new long[wcets.length];
    long[] release = new long[wcets.length];
    for (int i = 0; i < wcets.length; i++) {
      running.add(new ArrayList<>());
      pending.add(new ArrayList<>());
    }
    for (long now = 0; now < horizon; ) {
      now = advance(now, wcets, periods, backlog, release);
    }
  }

  long horizon() {
    return horizon;
  }

  List<Span> running(int rank) {
    return running.get(rank);
  }

  /** Released and not done, whether running or preempted. */
  List<Span> pending(int rank) {
    return pending.get(rank);
  }

  /** Goes on to the next release or end of a job, and returns its time. */
  private long advance(long now, long[] wcets, long[] periods, long[] backlog, long[] release) {
    long next = horizon;
    int chosen = -1;
    for (int i = wcets.length - 1; i >= 0; i--) {
      if (release[i] == now) {
        backlog[i] += wcets[i];
        release[i] += periods[i];
      }
      next = Math.min(next, release[i]);
      chosen = backlog[i] > 0 ? i : chosen;
    }
    if (chosen >= 0) {
      next = Math.min(next, now + backlog[chosen]);
      for (int i = chosen; i < wcets.length; i++) {
        if (backlog[i] > 0) {
          extend(pending.get(i), now, next);
        }
      }
      extend(running.get(chosen), now, next);
      backlog[chosen] -= next - now;
    }
    return next;
  }

  private static void extend(List<Span> spans, long from, long to) {
    int last = spans.size() - 1;
    if (last >= 0 && spans.get(last).to == from) {
      spans.set(last, new Span(spans.get(last).from, to));
    } else {
      spans.add(new Span(from, to));
    }
  }

  private static long laterJobs(long[] periods, long end) {
    // Below 8 time units the horizon cannot shrink, and need not.
    return end < 8 ? 0 : Arrays.stream(periods).map(period -> (end - 1) / period).sum();
  }
}
