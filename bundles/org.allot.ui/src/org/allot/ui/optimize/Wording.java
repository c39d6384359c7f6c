package org.allot.ui.optimize;

import java.time.Duration;
import java.util.Locale;
import org.allot.dsl.ide.Figures;
import org.allot.optimizer.Options;
import org.allot.optimizer.Result;
import org.allot.optimizer.SearchEvent;

/** What is said about a run. */
public final class Wording {
  private Wording() {}

  public static String bounds(long cost, long lowerBound) {
    return "cost "
        + cost
        + ", bound "
        + lowerBound
        + ", gap "
        + Figures.percent(SearchEvent.gap(cost, lowerBound));
  }

  public static String progress(SearchEvent event) {
    return event.cost().isPresent()
        ? bounds(event.cost().getAsLong(), event.lowerBound())
        : "no allocation yet, bound " + event.lowerBound();
  }

  public static String seconds(Duration time) {
    return String.format(Locale.ROOT, "%.1f s", time.toMillis() / 1000.0);
  }

  public static String verdict(Result result, Options options, boolean cancelled) {
    String time = seconds(result.elapsed());
    String stop =
        cancelled
            ? "Cancelled"
            : result.elapsed().compareTo(options.timeLimit()) >= 0 ? "Time limit reached" : "Ended";
    return switch (result.status()) {
      case OPTIMAL -> "Optimal: cost " + result.lowerBound() + ", proven in " + time + ".";
      case INFEASIBLE -> "Infeasible: no allocation exists, proven in " + time + ".";
      case FEASIBLE ->
          stop
              + " after "
              + time
              + ": "
              + bounds(result.best().orElseThrow().cost(), result.lowerBound())
              + ".";
      case UNKNOWN ->
          stop
              + " after "
              + time
              + (options.boundOnly() ? ": no allocation" : " without an allocation; none")
              + " costs less than "
              + result.lowerBound()
              + ".";
    };
  }
}
