package org.allot.ui.answers;

import java.util.ArrayList;
import java.util.List;
import org.allot.dsl.DspDocument;
import org.allot.dsl.Region;
import org.allot.explain.Explanation;
import org.allot.explain.statements.Statement;
import org.allot.explain.wording.Quote;
import org.allot.explain.wording.Remark;
import org.allot.explain.wording.Wording;
import org.allot.ui.Markers.Mark;
import org.eclipse.core.resources.IMarker;

/** An explanation as markers: a conflict's statements are errors, and advice is information. */
final class Verdicts {
  private Verdicts() {}

  static List<Mark> of(DspDocument document, Explanation explanation) {
    if (explanation instanceof Explanation.Conflict conflict) {
      return of(document, conflict);
    }
    return explanation instanceof Explanation.Costs costs ? of(document, costs) : List.of();
  }

  private static List<Mark> of(DspDocument document, Explanation.Conflict conflict) {
    Wording wording = new Wording(document);
    List<Mark> verdicts = new ArrayList<>();
    List<Statement> statements = wording.sorted(conflict.statements());
    String count =
        statements.size() == 1
            ? "the marked statement cannot hold"
            : "the " + statements.size() + " marked statements cannot hold together";
    verdicts.add(
        new Mark(
            IMarker.SEVERITY_ERROR,
            "Infeasible: " + count + ". " + Wording.minimality(conflict),
            system(document)));
    for (int i = 0; i < statements.size(); i++) {
      Quote quote = wording.quote(statements.get(i));
      verdicts.add(
          new Mark(
              IMarker.SEVERITY_ERROR,
              "Conflict, " + (i + 1) + " of " + statements.size() + ": " + quote.text(),
              quote.region()));
    }
    conflict.repairs().forEach(repair -> verdicts.add(advice("Remedy: ", wording.remark(repair))));
    if (!conflict.repairsComplete()) {
      verdicts.add(
          advice(
              "",
              new Remark(
                  system(document),
                  "The search ended before every number in the conflict was tried")));
    }
    return verdicts;
  }

  private static List<Mark> of(DspDocument document, Explanation.Costs costs) {
    Wording wording = new Wording(document);
    List<Mark> verdicts = new ArrayList<>();
    verdicts.add(advice("", new Remark(system(document), Wording.headline(costs))));
    costs
        .savings()
        .forEach(saving -> verdicts.add(advice("Saving: ", wording.remark(costs, saving))));
    Wording.summary(costs)
        .forEach(sentence -> verdicts.add(advice("", new Remark(system(document), sentence))));
    return verdicts;
  }

  private static Mark advice(String prefix, Remark remark) {
    return new Mark(IMarker.SEVERITY_INFO, prefix + remark.message(), remark.region());
  }

  private static Region system(DspDocument document) {
    return document.nameRegion(document.model().orElseThrow());
  }
}
