package org.allot.cli.command;

import java.util.Optional;
import java.util.stream.Collectors;
import org.allot.cli.outcome.Refusal;
import org.allot.dsl.DspDocument;
import org.allot.model.translation.StoredAllocation;
import org.allot.model.translation.Translation;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Option;

/** The option that picks one of a file's allocations. */
final class AllocationOption {

  @Option(
      names = "--allocation",
      paramLabel = "NAME",
      description =
          "The stored allocation to use. Default: Optimized, else the cheapest valid one.")
  private @Nullable String name;

  boolean isGiven() {
    return name != null;
  }

  /** Empty if the file has none; refuses a name that it does not have. */
  Optional<StoredAllocation> pick(DspDocument document) {
    return pick(document, name);
  }

  /** The same for the value of another option. */
  static Optional<StoredAllocation> pick(DspDocument document, @Nullable String wanted) {
    if (wanted == null) {
      return document.translation().flatMap(Translation::preferredAllocation);
    }
    String known =
        document.allocations().stream()
            .map(StoredAllocation::name)
            .collect(Collectors.joining(", "));
    return Optional.of(
        document
            .translation()
            .flatMap(source -> source.allocation(wanted))
            .orElseThrow(
                () ->
                    new Refusal(
                        "There is no allocation "
                            + wanted
                            + "; the file has "
                            + (known.isEmpty() ? "none" : known))));
  }
}
