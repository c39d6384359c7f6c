package org.allot.timing.problem;

import java.util.List;

/** Tasks that must share a place, or have pairwise different ones. */
public record Group(Kind kind, List<Integer> tasks) {
  public Group {
    tasks = List.copyOf(tasks);
  }

  /** The places, each within the one before. */
  public enum Scope {
    SUBSYSTEM,
    ECU,
    CORE
  }

  /** The groups of the language. */
  public enum Kind {
    TOGETHER("together", Scope.SUBSYSTEM, true),
    APART("apart", Scope.SUBSYSTEM, false),
    SAME_ECU("sameEcu", Scope.ECU, true),
    DIFFERENT_ECUS("differentEcus", Scope.ECU, false),
    SAME_CORE("sameCore", Scope.CORE, true),
    DIFFERENT_CORES("differentCores", Scope.CORE, false);

    private final String keyword;
    private final Scope scope;
    private final boolean joins;

    Kind(String keyword, Scope scope, boolean joins) {
      this.keyword = keyword;
      this.scope = scope;
      this.joins = joins;
    }

    public String keyword() {
      return keyword;
    }

    public Scope scope() {
      return scope;
    }

    /** Whether the tasks share their place. */
    public boolean joins() {
      return joins;
    }
  }
}
