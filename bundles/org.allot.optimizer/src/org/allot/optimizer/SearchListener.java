package org.allot.optimizer;

/** Follows a run. Calls come from the solver's threads, one at a time, and must return quickly. */
@FunctionalInterface
public interface SearchListener {
  SearchListener NONE = event -> {};

  void on(SearchEvent event);
}
