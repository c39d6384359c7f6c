package org.allot.exchange.amalthea;

import java.util.Map;
import java.util.stream.Stream;
import org.allot.exchange.amalthea.xmi.XmiElement;
import org.allot.exchange.amalthea.xmi.XmiModel;
import org.allot.exchange.draft.DraftTask;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A task or an interrupt service routine.
 *
 * @param items what one activation can reach, each with how often at most
 */
record OsProcess(XmiElement element, DraftTask task, Map<XmiElement, Long> items) {
  /** Those that it calls, directly or not. */
  Stream<XmiElement> runnables(XmiModel model) {
    return items.keySet().stream().flatMap(item -> ActivityGraphs.callee(item, model).stream());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof OsProcess process && element.equals(process.element);
  }

  @Override
  public int hashCode() {
    return element.hashCode();
  }
}
