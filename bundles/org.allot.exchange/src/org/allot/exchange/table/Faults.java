package org.allot.exchange.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.draft.Origin;

/** Gathers all that keeps tables from being imported, so that one refusal can name it. */
final class Faults {
  private static final int MOST = 20;

  private final Map<String, ImportException> byTopic = new LinkedHashMap<>();

  void add(Origin origin, String message) {
    addOnce(origin + message, origin, message);
  }

  /** Keeps only the first fault of a topic, where one answer settles them all. */
  void addOnce(String topic, Origin origin, String message) {
    if (byTopic.size() < MOST && !byTopic.containsKey(topic)) {
      byTopic.put(topic, new ImportException(origin, message));
    }
  }

  /** Runs the step and notes its refusal. Gives up once there is enough to tell. */
  void attempt(Runnable step) {
    try {
      step.run();
    } catch (ImportException refusal) {
      refusal.faults().forEach(fault -> add(fault.origin(), String.valueOf(fault.getMessage())));
    }
    if (byTopic.size() >= MOST) {
      refuseIfAny();
    }
  }

  void refuseIfAny() {
    if (!byTopic.isEmpty()) {
      throw ImportException.of(List.copyOf(byTopic.values()));
    }
  }
}
