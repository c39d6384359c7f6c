package org.allot.exchange.amalthea;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.allot.exchange.amalthea.xmi.XmiElement;
import org.allot.exchange.amalthea.xmi.XmiModel;

/** Measures stretches along all paths of activity graphs whose calls have no cycle. */
final class Stretches {
  private final XmiModel model;
  private final Function<XmiElement, Stretch> ofLeaf;
  private final Map<XmiElement, Stretch> known = new HashMap<>();

  /** Takes the span of each item that neither calls nor contains others. */
  Stretches(XmiModel model, Function<XmiElement, Stretch> ofLeaf) {
    this.model = model;
    this.ofLeaf = ofLeaf;
  }

  Stretch of(XmiElement executable) {
    if (!known.containsKey(executable)) {
      known.put(executable, ofSequence(executable));
    }
    return known.get(executable);
  }

  private Stretch ofSequence(XmiElement container) {
    List<Stretch> parts = ActivityGraphs.items(container).stream().map(this::ofItem).toList();
    if (container.has("ordered", "false") && parts.stream().anyMatch(Stretch::isMarked)) {
      // In any order, whatever one part holds may come right after whatever another does.
      Stretch any = parts.stream().reduce(Stretch.EMPTY, Stretch::or);
      return any.repeated(BigDecimal.valueOf(parts.size()));
    }
    return parts.stream().reduce(Stretch.EMPTY, Stretch::then);
  }

  private Stretch ofItem(XmiElement item) {
    Optional<XmiElement> callee = ActivityGraphs.callee(item, model);
    if (callee.isPresent()) {
      Stretch calls = of(callee.get()).repeated(ActivityGraphs.repeats(item));
      return ActivityGraphs.isSkippable(item, callee.get()) ? calls.or(Stretch.EMPTY) : calls;
    }
    if (item.type().endsWith("Switch")) {
      Stretch any =
          ActivityGraphs.branches(item).stream()
              .map(this::ofSequence)
              .reduce(Stretch::or)
              .orElse(Stretch.EMPTY);
      boolean alwaysBranches =
          item.type().endsWith("ProbabilitySwitch") || item.child("defaultEntry").isPresent();
      return alwaysBranches ? any : any.or(Stretch.EMPTY);
    }
    return switch (item.type()) {
      case "Group", "CallSequence" -> ofSequence(item);
      case "WhileLoop" ->
          ofSequence(item).repeated(BigDecimal.valueOf(Activities.MANY)).or(Stretch.EMPTY);
      default -> ofLeaf.apply(item);
    };
  }
}
