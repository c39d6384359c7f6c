package org.allot.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.allot.optimizer.Status;

/** What one solver achieved on the seeds of one kind of model. */
final class Summary {
  static final List<String> HEADINGS = List.of("unknown", "mean gap", "mean proof");

  private final List<Outcome> outcomes = new ArrayList<>();

  void add(Outcome outcome) {
    outcomes.add(outcome);
  }

  /** How many it has proven, and then a cell for each of the {@link #HEADINGS}. */
  List<String> cells() {
    if (outcomes.isEmpty()) {
      return Markdown.noPeer(1 + HEADINGS.size());
    }
    OptionalDouble gap =
        outcomes.stream().filter(Outcome::hasAllocation).mapToDouble(Outcome::gap).average();
    OptionalDouble logSeconds = proofs().mapToDouble(proof -> Math.log(proof.seconds())).average();
    return List.of(
        proofs().count() + " of " + outcomes.size(),
        String.valueOf(
            outcomes.stream().filter(outcome -> outcome.status() == Status.UNKNOWN).count()),
        gap.isPresent()
            ? String.format(Locale.ROOT, "%.1f %%", 100 * gap.getAsDouble())
            : Markdown.NONE,
        logSeconds.isPresent()
            ? Markdown.seconds(Math.exp(logSeconds.getAsDouble()))
            : Markdown.NONE);
  }

  private Stream<Outcome> proofs() {
    return outcomes.stream().filter(Outcome::isProven);
  }
}
