package org.allot.report;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.allot.optimizer.Method;
import org.allot.optimizer.Phase;
import org.allot.optimizer.SearchEvent;
import org.allot.optimizer.SearchListener;
import org.allot.timing.problem.Problem;

/** The history of a run's cost and bound. One thread may read it while another adds to it. */
public final class Trace implements SearchListener {

  /** The state from a moment on. */
  public record Sample(Duration elapsed, Phase phase, long lowerBound, OptionalLong cost) {}

  private final Problem problem;
  private final Method method;
  private final List<Sample> samples = new ArrayList<>();
  private Duration elapsed = Duration.ZERO;

  public Trace(Problem problem, Method method) {
    this.problem = problem;
    this.method = method;
  }

  @Override
  public synchronized void on(SearchEvent event) {
    elapsed = event.elapsed();
    if (!samples.isEmpty()) {
      Sample last = samples.get(samples.size() - 1);
      if (last.phase == event.phase()
          && last.lowerBound == event.lowerBound()
          && last.cost.equals(event.cost())) {
        return;
      }
    }
    samples.add(new Sample(elapsed, event.phase(), event.lowerBound(), event.cost()));
  }

  public Problem problem() {
    return problem;
  }

  public Method method() {
    return method;
  }

  /** One per change, in order. */
  public synchronized List<Sample> samples() {
    return List.copyOf(samples);
  }

  /** The time of the latest event. */
  public synchronized Duration elapsed() {
    return elapsed;
  }
}
