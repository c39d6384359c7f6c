package org.allot.exchange.amalthea;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Measures stretches along all paths of activity graphs whose calls have no cycle. */
final class Spans {
  private final Model model;
  private final Function<Element, Span> ofLeaf;
  private final Map<Element, Span> known = new HashMap<>();

  /** Takes the span of each item that neither calls nor contains others. */
  Spans(Model model, Function<Element, Span> ofLeaf) {
    this.model = model;
    this.ofLeaf = ofLeaf;
  }

  Span of(Element executable) {
    if (!known.containsKey(executable)) {
      known.put(executable, ofSequence(executable));
    }
    return known.get(executable);
  }

  private Span ofSequence(Element container) {
    List<Span> parts = Graphs.items(container).stream().map(this::ofItem).toList();
    if (container.has("ordered", "false") && parts.stream().anyMatch(Span::isMarked)) {
      // In any order, whatever one part holds may come right after whatever another does.
      Span any = parts.stream().reduce(Span.EMPTY, Span::or);
      return any.repeated(BigDecimal.valueOf(parts.size()));
    }
    return parts.stream().reduce(Span.EMPTY, Span::then);
  }

  private Span ofItem(Element item) {
    Optional<Element> callee = Graphs.callee(item, model);
    if (callee.isPresent()) {
      Span calls = of(callee.get()).repeated(Graphs.repeats(item));
      return Graphs.isSkippable(item, callee.get()) ? calls.or(Span.EMPTY) : calls;
    }
    if (item.type().endsWith("Switch")) {
      Span any =
          Graphs.branches(item).stream().map(this::ofSequence).reduce(Span::or).orElse(Span.EMPTY);
      boolean alwaysBranches =
          item.type().endsWith("ProbabilitySwitch") || item.child("defaultEntry").isPresent();
      return alwaysBranches ? any : any.or(Span.EMPTY);
    }
    return switch (item.type()) {
      case "Group", "CallSequence" -> ofSequence(item);
      case "WhileLoop" ->
          ofSequence(item).repeated(BigDecimal.valueOf(Activities.MANY)).or(Span.EMPTY);
      default -> ofLeaf.apply(item);
    };
  }
}
