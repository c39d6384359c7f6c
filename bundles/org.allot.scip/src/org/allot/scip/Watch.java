package org.allot.scip;

import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/**
 * Interrupts a native solve, from a shared background thread, when it is asked to stop. After
 * {@link #close} the solver is not touched again, so it may be freed.
 */
final class Watch implements AutoCloseable {
  private static final long PERIOD_MILLIS = 10;
  private static final ScheduledThreadPoolExecutor TIMER = timer();

  private final ScheduledFuture<?> polling;
  private boolean closed;

  Watch(BooleanSupplier stop, Runnable interrupt) {
    polling =
        TIMER.scheduleWithFixedDelay(
            () -> poll(stop, interrupt), PERIOD_MILLIS, PERIOD_MILLIS, TimeUnit.MILLISECONDS);
  }

  private static ScheduledThreadPoolExecutor timer() {
    var timer =
        new ScheduledThreadPoolExecutor(
            1,
            task -> {
              var thread = new Thread(task, "Allot solver watch");
              thread.setDaemon(true);
              return thread;
            });
    timer.setRemoveOnCancelPolicy(true);
    timer.setKeepAliveTime(1, TimeUnit.SECONDS);
    timer.allowCoreThreadTimeOut(true);
    return timer;
  }

  /** Interrupts on every tick, because SCIP clears the request when it starts to solve. */
  private void poll(BooleanSupplier stop, Runnable interrupt) {
    if (stop.getAsBoolean()) {
      synchronized (this) {
        if (!closed) {
          interrupt.run();
        }
      }
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    polling.cancel(false);
  }
}
