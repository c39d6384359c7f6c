package org.allot.tradeoff;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.allot.dsl.DspDocument;
import org.allot.dsl.text.TextEdit;
import org.allot.model.translation.StoredAllocation;
import org.allot.model.translation.Translation;
import org.allot.model.wording.Figures;
import org.allot.timing.problem.Allocation;

/**
 * Points as allocations at the end of a text, under names like {@code Cost74_Reserve31}. No
 * allocation of the text is ever replaced: a name that is taken gets a number.
 *
 * @param names of the allocations that hold the points, in their order
 * @param edit empty if the text has them all
 */
public record PointStorage(List<String> names, Optional<TextEdit> edit) {
  public PointStorage {
    names = List.copyOf(names);
  }

  /** The document must have the problem of the front. */
  public static PointStorage of(DspDocument document, Front front, List<FrontPoint> points) {
    Translation source = document.translation().orElseThrow();
    Axis axis = front.axis();
    List<String> names = new ArrayList<>();
    Map<String, Allocation> missing = new LinkedHashMap<>();
    for (FrontPoint point : points) {
      String stem =
          "Cost"
              + axis.problem().money(point.cost()).toPlainString().replace('.', '_')
              + "_"
              + Figures.capitalized(axis.id())
              + point.value();
      String name = stem;
      int number = 1;
      while (source.allocation(name).filter(other -> !isAsGood(other, point, axis)).isPresent()) {
        name = stem + "_" + ++number;
      }
      names.add(name);
      if (source.allocation(name).isEmpty()) {
        missing.put(name, point.analysis().allocation());
      }
    }
    return new PointStorage(
        names, missing.isEmpty() ? Optional.empty() : Optional.of(document.storeAll(missing)));
  }

  private static boolean isAsGood(StoredAllocation stored, FrontPoint point, Axis axis) {
    if (!stored.isValid() || stored.analysis().cost() != point.cost()) {
      return false;
    }
    return axis.baseline()
        .map(from -> from.changesTo(stored.allocation()).moved().size() <= point.value())
        .orElseGet(() -> ReserveAxis.affords(stored.analysis(), point.value()));
  }
}
