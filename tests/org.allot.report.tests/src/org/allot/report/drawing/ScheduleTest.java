package org.allot.report.drawing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.allot.report.drawing.Schedule.Span;
import org.allot.testing.ProblemBuilder;
import org.allot.timing.policy.ResponseTimes;
import org.junit.jupiter.api.Test;

class ScheduleTest {
  @Test
  void aLowerTaskIsPreempted() {
    Schedule schedule = new Schedule(new long[] {1, 5}, new long[] {4, 10}, 10);
    assertEquals(List.of(new Span(0, 1), new Span(4, 5), new Span(8, 9)), schedule.running(0));
    assertEquals(List.of(new Span(1, 4), new Span(5, 7)), schedule.running(1));
    assertEquals(List.of(new Span(0, 7)), schedule.pending(1));
  }

  @Test
  void eachFirstJobEndsAtTheAnalysedResponseTime() {
    SplittableRandom random = new SplittableRandom(1);
    int checked = 0;
    for (int round = 0; round < 500; round++) {
      long[] periods = random.longs(5, 20, 200).toArray();
      long[] wcets = random.longs(5, 1, 20).toArray();
      Schedule schedule = new Schedule(wcets, periods, 200);
      ProblemBuilder builder = new ProblemBuilder();
      builder.type(1);
      List<Integer> tasks =
          IntStream.range(0, 5)
              .mapToObj(i -> builder.task(wcets[i], periods[i], periods[i]))
              .toList();
      long[] responses = ResponseTimes.ofTasks(builder.build(), 0, tasks);
      for (int rank = 0; rank < wcets.length; rank++) {
        long response = responses[rank];
        if (response != ResponseTimes.TOO_LATE) {
          assertEquals(wcets[rank], runTime(schedule.running(rank), response));
          assertEquals(wcets[rank] - 1, runTime(schedule.running(rank), response - 1));
          checked++;
        }
      }
    }
    assertTrue(checked > 1000);
  }

  @Test
  void countlessJobsShortenTheTimeline() {
    Schedule schedule = new Schedule(new long[] {1, 1}, new long[] {2, 1L << 40}, 1L << 40);
    assertTrue(schedule.running(0).size() < 2000 && schedule.horizon() > 1000);
  }

  private static long runTime(List<Span> spans, long until) {
    return spans.stream()
        .mapToLong(span -> Math.max(0, Math.min(until, span.to()) - span.from()))
        .sum();
  }
}
