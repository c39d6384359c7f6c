package org.allot.dsl.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.allot.dsl.DspDocument;
import org.allot.dsl.text.Diagnostic;
import org.allot.dsl.text.Names;
import org.allot.dsl.text.Region;
import org.allot.dsl.text.TextEdit;
import org.allot.model.Elements;
import org.allot.model.dsp.DspPackage;
import org.allot.model.dsp.SystemModel;
import org.allot.model.values.TimeValue;
import org.eclipse.emf.ecore.EAttribute;

/**
 * A way to mend a diagnostic.
 *
 * @param edits in the order of the text, without overlap
 */
public record QuickFix(String label, List<TextEdit> edits) {
  public static List<QuickFix> of(DspDocument document, Diagnostic diagnostic) {
    List<String> data = diagnostic.data();
    if (data.isEmpty()) {
      return List.of();
    }
    String first = data.get(0);
    Region region = diagnostic.region();
    return switch (diagnostic.issue()) {
      case UNKNOWN_REFERENCE, STALE_REFERENCE ->
          List.of(replace("Change to " + Names.quote(first), region, Names.quote(first)));
      case SYNTAX, OUT_OF_RANGE, AMBIGUOUS_NUMBER ->
          List.of(replace("Write " + first, region, first));
      case OPTIMISTIC_IMPORT -> List.of(replace("Make it a caveat", region, first));
      case COARSE_TIME_UNIT -> List.of(refine(document, first));
      case DEADLINE_ABOVE_PERIOD ->
          List.of(replace("Set the deadline to the period, " + first, region, first));
      case TIME_TOO_FINE ->
          Stream.concat(
                  Stream.of(replace("Round to " + first, region, first)),
                  data.stream().skip(1).map(unit -> refine(document, unit)))
              .toList();
      default -> List.of();
    };
  }

  private static QuickFix replace(String label, Region region, String text) {
    return new QuickFix(label, List.of(new TextEdit(region.offset(), region.length(), text)));
  }

  /** Bare times count in the unit, so each gets the old one written out to keep its length. */
  private static QuickFix refine(DspDocument document, String unit) {
    SystemModel model = document.model().orElseThrow();
    Region name = document.nameRegion(model);
    Region stated = document.region(model, DspPackage.Literals.SYSTEM_MODEL__TIME_UNIT);
    List<TextEdit> edits = new ArrayList<>();
    model
        .eAllContents()
        .forEachRemaining(
            element -> {
              for (EAttribute attribute : element.eClass().getEAllAttributes()) {
                if (element.eGet(attribute) instanceof TimeValue time && !time.hasUnit()) {
                  edits.add(
                      new TextEdit(
                          document.region(element, attribute).end(),
                          0,
                          Elements.resolution(model).symbol()));
                }
              }
            });
    String label =
        "Declare timeUnit " + unit + (edits.isEmpty() ? "" : " and give bare times their unit");
    edits.add(
        stated.equals(name)
            ? new TextEdit(name.end(), 0, Lines.delimiter(document.text()) + "timeUnit " + unit)
            : new TextEdit(stated.offset(), stated.length(), unit));
    edits.sort(Comparator.comparingInt(TextEdit::offset));
    return new QuickFix(label, List.copyOf(edits));
  }
}
