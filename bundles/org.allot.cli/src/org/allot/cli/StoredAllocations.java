package org.allot.cli;

import com.google.gson.JsonObject;
import org.allot.model.translation.StoredAllocation;

/** What the commands say about an allocation in a file. */
final class StoredAllocations {
  private StoredAllocations() {}

  static String describe(StoredAllocation stored) {
    return "allocation "
        + stored.name()
        + " is "
        + status(stored)
        + (stored.isValid() ? ", cost " + stored.analysis().cost() : "");
  }

  static JsonObject json(StoredAllocation stored) {
    JsonObject object = new JsonObject();
    object.addProperty("name", stored.name());
    object.addProperty("status", status(stored));
    object.addProperty("cost", stored.analysis().cost());
    return object;
  }

  private static String status(StoredAllocation stored) {
    if (stored.isValid()) {
      return "valid";
    }
    boolean onlyOmissions =
        stored.analysis().violations().stream().allMatch(found -> found.rule().isOmission());
    return stored.intact() && onlyOmissions ? "partial" : "broken";
  }
}
