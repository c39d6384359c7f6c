package org.allot.exchange.amalthea;

import java.math.BigDecimal;
import org.allot.exchange.amalthea.xmi.Quantities;
import org.allot.exchange.amalthea.xmi.XmiElement;
import org.allot.exchange.draft.DraftTask;

/** Reads what a task does besides computing, and states what of that the analysis leaves out. */
final class Behaviour {
  private Behaviour() {}

  /** The deadline must be final, but for the delay of a trigger. */
  static void read(OsProcess process) {
    DraftTask task = process.task();
    for (XmiElement item : process.items().keySet()) {
      String caveat = caveatOf(item);
      if (!caveat.isEmpty()) {
        task.caveat(item.origin(), caveat);
      }
      if (item.is("LabelAccess") && item.has("implementation", "timed")) {
        task.setLet();
      }
    }
    process.items().keySet().stream()
        .filter(
            item ->
                item.is("RunnableCall")
                    && ActivityGraphs.repeats(item).compareTo(BigDecimal.ONE) > 0)
        .findFirst()
        .ifPresent(
            call ->
                task.warn(
                    call.origin(),
                    "repeats a call; the largest figure of the call's statistic is taken as the bound"));
    if (task.deadline().isEmpty() || task.period().isEmpty()) {
      return;
    }
    BigDecimal deadline = task.deadline().get();
    BigDecimal period = task.period().get();
    if (task.hasLet() && deadline.compareTo(period) < 0) {
      task.caveat(
          task.origin(),
          "is taken to publish its timed data at its deadline, before its period ends");
    }
    BigDecimal queue = Quantities.amount(process.element(), "multipleTaskActivationLimit", 0);
    if (queue.signum() > 0 && deadline.compareTo(period.multiply(queue)) > 0) {
      task.caveat(task.origin(), "may meet its deadline and still exceed its limit on activations");
    }
  }

  private static String caveatOf(XmiElement item) {
    return switch (item.type()) {
      case "WaitEvent" -> "waits for an event, and the wait is not in its WCET";
      case "EnforcedMigration" -> "migrates to another scheduler, but is analysed on one core";
      case "SynchronousServerCall", "AsynchronousServerCall", "GetResultServerCall" ->
          "calls a server, whose ticks are in its WCET, but not a wait for it";
      case "ChannelReceive" ->
          item.get("receiveOperation").startsWith("FIFO")
              ? "reads from a queue, where data can wait for several periods"
              : "";
      default -> "";
    };
  }
}
