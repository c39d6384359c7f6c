package org.allot.cli.text;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Supplier;
import org.allot.model.wording.Figures;
import org.allot.model.wording.Verdict;
import org.allot.optimizer.SearchEvent;
import org.allot.optimizer.SearchListener;
import org.allot.timing.problem.Problem;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The state of a search in one line that is redrawn in place. It draws on its own thread, so that a
 * slow terminal never holds up the search, and needs no escape sequences.
 */
public final class ProgressLine implements SearchListener, AutoCloseable {
  private static final long REDRAW_MILLIS = 200;

  /** A line that wraps could not be redrawn. */
  private static final int WIDTH = 79;

  private final PrintWriter terminal;
  private final Problem problem;
  private final long startTime = System.nanoTime();
  private final Timer timer = new Timer("Allot progress", true);
  private volatile @Nullable Supplier<String> latest;
  private int drawn;
  private boolean closed;

  /** Draws nothing unless a person watches. */
  public ProgressLine(Streams streams, Problem problem) {
    this.problem = problem;
    terminal = streams.err();
    if (streams.terminal()) {
      timer.schedule(
          new TimerTask() {
            @Override
            public void run() {
              redraw();
            }
          },
          REDRAW_MILLIS,
          REDRAW_MILLIS);
    }
  }

  @Override
  public void on(SearchEvent event) {
    latest = () -> describe(event);
  }

  /** For work that consists of many searches. */
  public void show(String activity) {
    latest = () -> activity;
  }

  @Override
  public synchronized void close() {
    closed = true;
    timer.cancel();
    if (drawn > 0) {
      // Two more columns for the "^C" that the terminal may have echoed.
      terminal.print("\r" + " ".repeat(Math.min(WIDTH, drawn + 2)) + "\r");
      terminal.flush();
    }
  }

  public synchronized void redraw() {
    Supplier<String> state = latest;
    if (closed || state == null) {
      return;
    }
    String line =
        Figures.seconds(Duration.ofNanos(System.nanoTime() - startTime)) + "  " + state.get();
    drawn = Math.min(WIDTH, Math.max(drawn, line.length()));
    terminal.print("\r" + (line + " ".repeat(drawn)).substring(0, drawn));
    terminal.flush();
  }

  private String describe(SearchEvent event) {
    return event.phase().id()
        + "  "
        + Verdict.bounds(problem, event.best(), event.lowerBound())
        + (event.nodes() > 0 ? "  " + Figures.count(event.nodes(), "node") : "");
  }
}
