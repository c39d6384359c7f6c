package org.allot.model.wording;

import java.util.List;
import java.util.Locale;
import org.allot.model.translation.StoredAllocation;
import org.allot.timing.analysis.Analysis;

/** Whether an allocation holds. */
public enum Standing {
  /** It is complete and obeys every rule. */
  VALID,
  /** It lacks decisions, and those that it has break no rule. */
  PARTIAL,
  BROKEN;

  public static Standing of(StoredAllocation stored) {
    return stored.intact() ? of(stored.analysis()) : BROKEN;
  }

  public static Standing of(Analysis analysis) {
    if (analysis.isValid()) {
      return VALID;
    }
    return analysis.violations().stream().allMatch(found -> found.rule().isOmission())
        ? PARTIAL
        : BROKEN;
  }

  /** "cost 28 · 2 ECUs · every deadline holds". */
  public static String summary(StoredAllocation stored) {
    return of(stored).summarize(stored.analysis());
  }

  /** The same for an allocation that is not stored. */
  public static String summary(Analysis analysis) {
    return of(analysis).summarize(analysis);
  }

  /** "allocation Optimized is valid with 1 caveat, cost 28". */
  public static String describe(StoredAllocation stored) {
    Analysis analysis = stored.analysis();
    String start = "allocation " + stored.name() + " is " + of(stored).id();
    return stored.isValid()
        ? Caveat.qualify(start, Caveat.of(analysis))
            + ", cost "
            + Figures.cost(analysis.problem(), analysis.cost())
        : start;
  }

  /** As JSON has it. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** "every deadline holds", "partial" or "breaks a rule". */
  public String phrase(List<Caveat> caveats) {
    return switch (this) {
      case VALID ->
          caveats.isEmpty()
              ? "every deadline holds"
              : Caveat.qualify("holds in the model,", caveats);
      case PARTIAL -> "partial";
      case BROKEN -> "breaks a rule";
    };
  }

  private String summarize(Analysis analysis) {
    return String.join(
        Figures.DOT,
        "cost " + Figures.cost(analysis.problem(), analysis.cost()),
        Figures.count(analysis.allocation().ecus().size(), "ECU"),
        phrase(Caveat.of(analysis)));
  }
}
