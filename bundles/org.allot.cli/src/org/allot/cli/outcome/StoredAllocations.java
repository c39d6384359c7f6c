package org.allot.cli.outcome;

import org.allot.model.translation.StoredAllocation;

/** What the commands say about an allocation in a file. */
public final class StoredAllocations {
  private StoredAllocations() {}

  public static String describe(StoredAllocation stored) {
    return "allocation "
        + stored.name()
        + " is "
        + status(stored)
        + (stored.isValid() ? ", cost " + stored.analysis().cost() : "");
  }

  public static String status(StoredAllocation stored) {
    if (stored.isValid()) {
      return "valid";
    }
    boolean onlyOmissions =
        stored.analysis().violations().stream().allMatch(found -> found.rule().isOmission());
    return stored.intact() && onlyOmissions ? "partial" : "broken";
  }
}
