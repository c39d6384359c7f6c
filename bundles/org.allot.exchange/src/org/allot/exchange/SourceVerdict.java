package org.allot.exchange;

import java.util.ArrayList;
import java.util.List;
import org.allot.dsl.DspDocument;
import org.allot.exchange.draft.Phrases;
import org.allot.exchange.output.ModelWriter;
import org.allot.model.translation.StoredAllocation;
import org.allot.model.wording.Caveat;
import org.allot.model.wording.Standing;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.analysis.Violation;

/** Answers whether the system holds as the source has it. */
final class SourceVerdict {
  private static final String SUBJECT = "The allocation " + ModelWriter.SOURCE;

  /** Above what a sum of shares may be off by. */
  private static final double OVERLOAD = 1 + 1e-9;

  private SourceVerdict() {}

  /** Takes a model whose only allocation is the source's. */
  static String of(DspDocument model) {
    if (model.allocations().isEmpty()) {
      return SUBJECT + " cannot be checked until the model is complete.";
    }
    StoredAllocation source = model.allocations().get(0);
    List<Caveat> caveats = Caveat.of(source.analysis());
    List<Violation> violations = source.analysis().violations();
    return SUBJECT
        + switch (Standing.of(source)) {
          case VALID ->
              caveats.isEmpty() ? " holds" : Caveat.qualify(" holds in the model,", caveats);
          case PARTIAL -> " is partial" + first(violations);
          case BROKEN ->
              " does not hold"
                  + overloads(source.analysis())
                  + first(violations.stream().filter(it -> !it.rule().isOmission()).toList());
        }
        + ".";
  }

  /** They explain many misses at once. */
  private static String overloads(Analysis analysis) {
    List<String> ecus = new ArrayList<>();
    for (int ecu = 0; ecu < analysis.allocation().ecus().size(); ecu++) {
      if (analysis.load(ecu) > OVERLOAD) {
        ecus.add(analysis.allocation().ecus().get(ecu).name());
      }
    }
    return ecus.isEmpty() ? "" : " and overloads " + Phrases.printable(Phrases.list(ecus));
  }

  private static String first(List<Violation> violations) {
    return violations.isEmpty()
        ? ""
        : ": "
            + Phrases.printable(violations.get(0).message())
            + (violations.size() > 1 ? ", and " + (violations.size() - 1) + " more" : "");
  }
}
