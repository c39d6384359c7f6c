package org.allot.dsl.ide;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.allot.dsl.DspDocument;
import org.allot.model.dsp.Allocation;
import org.allot.model.dsp.Declaration;
import org.allot.model.translation.Translation;
import org.eclipse.emf.ecore.EObject;

/**
 * Figures to show at the end of a line.
 *
 * @param line counted from 1
 */
public record Hint(int line, String text) {
  /** One per line that declares something with figures; an allocation has its own. */
  public static List<Hint> of(DspDocument document) {
    Map<Integer, String> lines = new TreeMap<>();
    if (document.translation().isPresent()) {
      Translation source = document.translation().get();
      Results.preferred(source)
          .ifPresent(
              preferred -> {
                note(document, source.model(), preferred, lines);
                for (Declaration declaration : source.model().getDeclarations()) {
                  Results results =
                      declaration instanceof Allocation
                          ? Results.of(
                              source, source.allocations().get(source.indexOf(declaration)))
                          : preferred;
                  note(document, declaration, results, lines);
                  declaration.eContents().forEach(part -> note(document, part, results, lines));
                }
              });
    }
    return lines.entrySet().stream()
        .map(entry -> new Hint(entry.getKey(), entry.getValue()))
        .toList();
  }

  private static void note(
      DspDocument document, EObject element, Results results, Map<Integer, String> lines) {
    results
        .about(element)
        .ifPresent(
            text ->
                lines.merge(document.nameRegion(element).line(), text, (a, b) -> a + "  |  " + b));
  }
}
