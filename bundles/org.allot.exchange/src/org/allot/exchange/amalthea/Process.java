package org.allot.exchange.amalthea;

import java.util.Map;
import java.util.stream.Stream;
import org.allot.exchange.draft.DraftTask;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A task or an interrupt service routine.
 *
 * @param items what one activation can reach, each with how often at most
 */
record Process(Element element, DraftTask task, Map<Element, Long> items) {
  /** Those that it calls, directly or not. */
  Stream<Element> runnables(Model model) {
    return items.keySet().stream().flatMap(item -> Graphs.callee(item, model).stream());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Process process && element.equals(process.element);
  }

  @Override
  public int hashCode() {
    return element.hashCode();
  }
}
