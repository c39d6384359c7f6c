package org.allot.exchange.amalthea;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Set;
import org.allot.exchange.draft.DraftTask;

/** Warns where a task behaves otherwise than the analysis assumes: preemptive and never blocked. */
final class Behaviour {
  private Behaviour() {}

  static void check(Process process) {
    Element element = process.element();
    DraftTask task = process.task();
    if (element.is("ISR")) {
      task.warn(
          task.origin(),
          "is an interrupt service routine and runs above all tasks, whereas Allot chooses its priority");
    } else if (element.has("preemption", "non_preemptive")
        || element.has("preemption", "cooperative")) {
      String kind = element.has("preemption", "cooperative") ? "cooperative" : "non-preemptive";
      task.warn(task.origin(), "is " + kind + " and can block others");
    }
    Set<String> told = new HashSet<>();
    for (Element item : process.items().keySet()) {
      String caveat = of(item);
      if (!caveat.isEmpty() && told.add(caveat)) {
        task.caveat(item.origin(), caveat);
      }
    }
  }

  private static String of(Element item) {
    return switch (item.type()) {
      case "SemaphoreAccess" -> "takes a semaphore, so it can block and be blocked";
      case "WaitEvent" -> "waits for an event, and the wait is not in its WCET";
      case "EnforcedMigration" -> "migrates to another scheduler";
      case "SynchronousServerCall", "AsynchronousServerCall", "GetResultServerCall" ->
          "calls a server, whose ticks are counted in its own WCET. It may also have to wait";
      case "Group" ->
          item.has("interruptible", "false")
              ? "has a section that cannot be interrupted and can block others"
              : "";
      case "LabelAccess" ->
          item.has("implementation", "timed")
              ? "communicates by logical execution time, which delays its data"
              : "";
      case "ChannelReceive" ->
          item.get("receiveOperation").startsWith("FIFO")
              ? "reads from a queue, where data can wait for several periods"
              : "";
      case "RunnableCall", "TaskRunnableCall" -> ofCall(item);
      default -> "";
    };
  }

  private static String ofCall(Element call) {
    if (Quantities.prescaler(call).compareTo(BigDecimal.ONE) > 0) {
      return "calls a runnable only in some activations; it is counted in all, which is safe for the load but can be too"
          + " optimistic for chains through it";
    }
    return Graphs.repeats(call).compareTo(BigDecimal.ONE) > 0
        ? "repeats a call; the largest figure of the call's statistic is taken as the bound"
        : "";
  }
}
