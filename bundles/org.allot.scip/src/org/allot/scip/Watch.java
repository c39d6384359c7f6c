package org.allot.scip;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/**
 * Interrupts a native solve, from a shared background thread, when it is asked to stop. After
 * {@link #close} the solver is not touched again, so it may be freed.
 */
final class Watch implements AutoCloseable {
  private static final long PERIOD_NANOS = 10_000_000;
  private static final int IDLE_PERIODS = 100;
  private static final Set<Watch> OPEN = ConcurrentHashMap.newKeySet();

  /** The thread outlives a watch, since waking it for each would cost more than a small solve. */
  private static boolean isPolling;

  private final BooleanSupplier stop;
  private final Runnable interrupt;
  private boolean closed;

  Watch(BooleanSupplier stop, Runnable interrupt) {
    this.stop = stop;
    this.interrupt = interrupt;
    OPEN.add(this);
    startPolling();
  }

  private static synchronized void startPolling() {
    if (!isPolling) {
      var thread = new Thread(Watch::pollAll, "Allot solver watch");
      thread.setDaemon(true);
      thread.start();
      isPolling = true;
    }
  }

  private static synchronized boolean stopPolling() {
    isPolling = !OPEN.isEmpty();
    return !isPolling;
  }

  private static void pollAll() {
    for (int idle = 0;
        idle < IDLE_PERIODS || !stopPolling();
        idle = OPEN.isEmpty() ? idle + 1 : 0) {
      LockSupport.parkNanos(PERIOD_NANOS);
      OPEN.forEach(Watch::poll);
    }
  }

  /** Interrupts on every tick, because SCIP clears the request when it starts to solve. */
  private void poll() {
    try {
      if (stop.getAsBoolean()) {
        synchronized (this) {
          if (!closed) {
            interrupt.run();
          }
        }
      }
    } catch (RuntimeException e) {
      // The other solves still need the thread.
      OPEN.remove(this);
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    OPEN.remove(this);
  }
}
