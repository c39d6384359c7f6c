package org.allot.optimizer;

import java.util.Arrays;
import java.util.Optional;

/** How to optimize. All but {@link #AUTO} are the methods of Hoffmann's thesis. */
public enum Method {
  AUTO("auto"),
  COLGEN_L("colgen-l"),
  COLGEN_E("colgen-e"),
  COLGEN_N("colgen-n"),
  UTILIZATION("utilization"),
  TWO_TIER("two-tier");

  private final String id;

  Method(String id) {
    this.id = id;
  }

  /** The name on the command line and in preferences. */
  public String id() {
    return id;
  }

  public static Optional<Method> byId(String id) {
    return Arrays.stream(values()).filter(method -> method.id.equals(id)).findFirst();
  }
}
