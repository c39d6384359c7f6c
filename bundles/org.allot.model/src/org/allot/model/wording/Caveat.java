package org.allot.model.wording;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.allot.model.translation.Translation;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.analysis.IdentifierGap;
import org.allot.timing.problem.Problem;
import org.eclipse.emf.ecore.EObject;

/**
 * Something that a verdict does not cover, and is shown with.
 *
 * @param index into the list of the problem that the origin names
 */
public record Caveat(String text, Origin origin, int index) {
  /** Where a caveat comes from. */
  public enum Origin {
    /** One of the problem's caveats. */
    DECLARATION,
    /** A message, the first of some for which too few identifiers are free. */
    MESSAGE
  }

  /** Those of the model, and then those of the allocation, if there is one. */
  public static List<Caveat> of(Problem problem, Optional<Analysis> allocation) {
    List<Caveat> caveats = new ArrayList<>();
    for (String text : problem.caveats()) {
      caveats.add(new Caveat(text, Origin.DECLARATION, caveats.size()));
    }
    for (IdentifierGap gap : allocation.map(Analysis::crowdedGaps).orElse(List.of())) {
      caveats.add(new Caveat(gap.caveat(problem), Origin.MESSAGE, gap.messages().get(0)));
    }
    return caveats;
  }

  public static List<Caveat> of(Analysis allocation) {
    return of(allocation.problem(), Optional.of(allocation));
  }

  /** The element of the model at which it is shown. */
  public EObject element(Translation source) {
    return origin == Origin.MESSAGE ? source.messages().get(index) : source.caveats().get(index);
  }

  /** "valid", or "valid with 2 caveats". */
  public static String qualify(String claim, List<Caveat> caveats) {
    return caveats.isEmpty() ? claim : claim + " with " + Figures.count(caveats.size(), "caveat");
  }

  /** "proven", or with caveats "proven for the model only". */
  public static String proven(List<Caveat> caveats) {
    return caveats.isEmpty() ? "proven" : "proven for the model only";
  }
}
