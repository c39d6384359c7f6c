package org.allot.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.allot.dsl.DspDocument;
import org.allot.model.dsp.Named;
import org.allot.model.dsp.SystemModel;

/**
 * Figures to show at the end of a line.
 *
 * @param line counted from 1
 */
public record Hint(int line, String text) {
  /** One per line that declares something with figures; none without an allocation. */
  public static List<Hint> of(DspDocument document) {
    if (document.allocations().isEmpty()) {
      return List.of();
    }
    SystemModel model = document.model().orElseThrow();
    List<Named> elements = new ArrayList<>(List.of(model));
    model
        .eAllContents()
        .forEachRemaining(
            element -> {
              if (element instanceof Named named) {
                elements.add(named);
              }
            });
    Map<Integer, String> lines = new TreeMap<>();
    for (Named element : elements) {
      Figures.around(document, element)
          .flatMap(figures -> figures.of(element))
          .ifPresent(
              text ->
                  lines.merge(
                      document.nameRegion(element).line(), text, (a, b) -> a + "  |  " + b));
    }
    return lines.entrySet().stream()
        .map(entry -> new Hint(entry.getKey(), entry.getValue()))
        .toList();
  }
}
