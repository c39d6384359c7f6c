package org.allot.exchange;

import java.util.List;
import org.allot.dsl.DspDocument;
import org.allot.exchange.draft.Wording;
import org.allot.exchange.output.ModelWriter;
import org.allot.model.translation.StoredAllocation;
import org.allot.model.wording.Caveat;
import org.allot.model.wording.Standing;
import org.allot.timing.analysis.Violation;

/** Answers whether the system holds as the source has it. */
final class SourceVerdict {
  private static final String SUBJECT = "The allocation " + ModelWriter.SOURCE;

  private SourceVerdict() {}

  /** Takes a model whose only allocation is the source's. */
  static String of(DspDocument model) {
    if (model.allocations().isEmpty()) {
      return SUBJECT + " cannot be checked until then.";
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
                  + first(violations.stream().filter(it -> !it.rule().isOmission()).toList());
        }
        + ".";
  }

  private static String first(List<Violation> violations) {
    return violations.isEmpty()
        ? ""
        : ": "
            + Wording.printable(violations.get(0).message())
            + (violations.size() > 1 ? ", and " + (violations.size() - 1) + " more" : "");
  }
}
