package org.allot.exchange.amalthea;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.allot.exchange.amalthea.xmi.Quantities;
import org.allot.exchange.amalthea.xmi.XmiElement;
import org.allot.exchange.amalthea.xmi.XmiModel;

/** The shape of activity graphs, under the names that they have had since 0.7.2. */
final class ActivityGraphs {
  /** Of groups, switches and calls together. */
  private static final int MAX_DEPTH = 150;

  private ActivityGraphs() {}

  /** What a task, a runnable, a group, a loop or a branch does, in order. */
  static List<XmiElement> items(XmiElement container) {
    List<XmiElement> items = new ArrayList<>();
    for (XmiElement child : container.children()) {
      switch (child.tag()) {
        case "activityGraph", "callGraph" -> items.addAll(items(child));
        case "items", "graphEntries", "calls", "runnableItems" -> items.add(child);
        default -> {
          // Sizes, conditions and custom properties take no time.
        }
      }
    }
    return items;
  }

  /** The alternatives of a switch, of which at most one runs; none for another item. */
  static List<XmiElement> branches(XmiElement item) {
    return item.type().endsWith("Switch") ? item.children("entries", "defaultEntry") : List.of();
  }

  /** Whether a switch or a loop contains the item. */
  static boolean isInBranch(XmiElement item) {
    return item.parent()
        .filter(
            outer -> outer.type().endsWith("Switch") || outer.is("WhileLoop") || isInBranch(outer))
        .isPresent();
  }

  /** The runnable that runs in the caller's place, or while the caller waits. */
  static Optional<XmiElement> callee(XmiElement item, XmiModel model) {
    return switch (item.type()) {
      case "RunnableCall" -> Optional.of(model.required(item, "runnable"));
      case "SynchronousServerCall", "AsynchronousServerCall" ->
          Optional.of(model.required(item, "serverRunnable"));
      default -> Optional.empty();
    };
  }

  /** How often a call or a label access is made at most: once, unless its statistic says more. */
  static BigDecimal repeats(XmiElement call) {
    return call.child("statistic")
        .flatMap(statistic -> statistic.children("statistic", "value").stream().findFirst())
        .map(
            figures ->
                Quantities.amount(figures, "max", 0)
                    .max(Quantities.amount(figures, "avg", 0))
                    .max(Quantities.amount(figures, "value", 0)))
        .orElse(BigDecimal.ONE)
        .setScale(0, RoundingMode.CEILING)
        .max(BigDecimal.ONE);
  }

  /** Whether a call is left out in some activations. */
  static boolean isSkippable(XmiElement call, XmiElement callee) {
    return Quantities.prescaler(call).compareTo(BigDecimal.ONE) > 0
        || callee.child("executionCondition").isPresent();
  }

  static void requireShallow(XmiElement item, int depth) {
    if (depth > MAX_DEPTH) {
      throw item.error(
          "Calls, groups and switches are nested more than " + MAX_DEPTH + " deep here");
    }
  }
}
