package org.allot.explain.room;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.allot.dsl.DspDocument;
import org.allot.model.translation.StoredAllocation;
import org.allot.model.translation.Translation;

/** Picks the allocation of a file that the user most likely means. */
public final class Stored {

  private Stored() {}

  /** {@value Translation#OPTIMIZED}, else the cheapest valid one, else the first. */
  public static Optional<StoredAllocation> preferred(DspDocument document) {
    List<StoredAllocation> all = document.allocations();
    return named(document, Translation.OPTIMIZED)
        .or(
            () ->
                all.stream()
                    .filter(StoredAllocation::isValid)
                    .min(Comparator.comparingLong(stored -> stored.analysis().cost())))
        .or(() -> all.stream().findFirst());
  }

  public static Optional<StoredAllocation> named(DspDocument document, String name) {
    return document.allocations().stream().filter(stored -> stored.name().equals(name)).findFirst();
  }
}
