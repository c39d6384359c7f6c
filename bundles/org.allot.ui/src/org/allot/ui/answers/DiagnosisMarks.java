package org.allot.ui.answers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.allot.dsl.DspDocument;
import org.allot.dsl.text.Region;
import org.allot.explain.Explanation;
import org.allot.explain.wording.Quote;
import org.allot.explain.wording.Remark;
import org.allot.explain.wording.Remedy;
import org.allot.explain.wording.Wording;
import org.allot.model.wording.Caveat;
import org.allot.model.wording.Verdict;
import org.allot.timing.problem.Problem;
import org.allot.ui.Markers.Mark;
import org.eclipse.core.resources.IMarker;

/** An explanation placed in a text: a conflict's statements are errors, advice is information. */
final class DiagnosisMarks {
  static final String REMEDY = "Remedy: ";

  private final DspDocument document;
  private final Problem problem;
  private final Wording wording;

  /** The document must have the problem that was explained. */
  DiagnosisMarks(DspDocument document) {
    this.document = document;
    problem = document.problem().orElseThrow();
    wording = new Wording(document);
  }

  /** "Infeasible: " and the detail, at the system's name. */
  Mark infeasible(String detail) {
    String verdict = Caveat.qualify("Infeasible", Caveat.of(problem, Optional.empty()));
    return new Mark(IMarker.SEVERITY_ERROR, verdict + ": " + detail, system());
  }

  /** The tests that may be too strict, which go with every proof of infeasibility. */
  List<Mark> warnings() {
    List<Mark> marks = new ArrayList<>();
    for (int bus : Verdict.pessimisticBuses(problem)) {
      Region name = document.nameRegion(document.translation().orElseThrow().buses().get(bus));
      marks.add(new Mark(IMarker.SEVERITY_WARNING, Verdict.pessimism(problem, bus), name));
    }
    return marks;
  }

  List<Quote> statements(Explanation.Conflict conflict) {
    return wording.sorted(conflict.statements()).stream().map(wording::quote).toList();
  }

  List<Mark> conflict(Explanation.Conflict conflict) {
    List<Quote> quotes = statements(conflict);
    String count =
        quotes.size() == 1
            ? "the marked statement cannot hold"
            : "the " + quotes.size() + " marked statements cannot hold together";
    List<Mark> marks = new ArrayList<>();
    marks.add(infeasible(count + ". " + Wording.minimality(conflict)));
    for (Quote quote : quotes) {
      String message = "Conflict, " + marks.size() + " of " + quotes.size() + ": " + quote.text();
      marks.add(new Mark(IMarker.SEVERITY_ERROR, message, quote.region()));
    }
    return marks;
  }

  static Mark remedy(Remedy remedy) {
    return advice(REMEDY, remedy.remark());
  }

  List<Mark> costs(Explanation.Costs costs) {
    List<Mark> marks = new ArrayList<>();
    marks.add(advice(Wording.headline(costs)));
    costs.savings().forEach(saving -> marks.add(advice("Saving: ", wording.remark(costs, saving))));
    Wording.summary(costs).forEach(sentence -> marks.add(advice(sentence)));
    return marks;
  }

  Mark advice(String sentence) {
    return advice("", new Remark(system(), sentence));
  }

  private static Mark advice(String prefix, Remark remark) {
    return new Mark(IMarker.SEVERITY_INFO, prefix + remark.message(), remark.region());
  }

  private Region system() {
    return document.nameRegion(document.model().orElseThrow());
  }
}
