package org.allot.exchange.output;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.allot.dsl.text.Names;

/** Hands out names that are free within one of the language's namespaces. */
final class Namespace {
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> lastSuffix = new HashMap<>();

  boolean isTaken(String name) {
    return taken.contains(name);
  }

  /** The wanted name, or that with a number, spelt as the language needs it. */
  String claim(String wanted) {
    String name = wanted;
    while (!taken.add(name)) {
      name = wanted + "_" + (lastSuffix.merge(wanted, 1, Integer::sum) + 1);
    }
    return Names.quote(name);
  }
}
