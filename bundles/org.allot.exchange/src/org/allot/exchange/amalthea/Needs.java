package org.allot.exchange.amalthea;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.allot.exchange.draft.Notes;
import org.allot.exchange.draft.Wording;

/**
 * Turns execution needs into ticks, by the processor's feature in the category of the same name.
 *
 * <p>Up to 0.9.2, "Instructions" are divided by the instructions per cycle. For all else APP4MC
 * disagrees with itself: its manual divides by the feature and its RuntimeUtil multiplies. Then the
 * larger result counts.
 */
final class Needs {
  private static final String INSTRUCTIONS = "Instructions";
  private static final int DECIMALS = 9;

  private final Model model;
  private final Processor processor;
  private final Notes notes;

  Needs(Model model, Processor processor, Notes notes) {
    this.model = model;
    this.processor = processor;
    this.notes = notes;
  }

  /** The upper bound of a distribution that an item holds. */
  static Effort largest(Element item, Element deviation) {
    Optional<BigDecimal> bound = Quantities.upperBound(deviation);
    return bound.isPresent()
        ? new Effort.Bounded(bound.get())
        : new Effort.Unknown(item, "has a distribution without a valid upper bound");
  }

  Effort of(Element need) {
    List<Element> own = processor.ownValues(need, model);
    Set<String> replaced = own.stream().map(entry -> entry.get("key")).collect(Collectors.toSet());
    return Stream.concat(
            own.stream(),
            need.children("needs", "default").stream()
                .filter(entry -> !replaced.contains(entry.get("key"))))
        .map(entry -> ofEntry(need, entry))
        .reduce(Effort::plus)
        .orElse(new Effort.Unknown(need, "has no execution need for that type"));
  }

  Effort ofInstructions(Element item, BigDecimal instructions) {
    return convert(item, INSTRUCTIONS, instructions);
  }

  private Effort ofEntry(Element need, Element entry) {
    Effort count =
        entry
            .child("value")
            .map(value -> largest(need, value))
            .orElse(new Effort.Unknown(need, "has an execution need without a value"));
    return count instanceof Effort.Bounded bounded
        ? convert(need, entry.get("key"), bounded.ticks())
        : count;
  }

  private Effort convert(Element item, String category, BigDecimal count) {
    if (count.signum() == 0) {
      return Effort.NONE;
    }
    return processor.definition().stream()
        .flatMap(definition -> model.targets(definition, "features").stream())
        .filter(
            feature -> feature.parent().filter(parent -> parent.has("name", category)).isPresent())
        .map(feature -> Quantities.amount(feature, "value", 0))
        .filter(value -> value.signum() > 0)
        .map(value -> convert(category, count, value))
        .reduce(Effort::max)
        .orElse(
            new Effort.Unknown(
                item, "needs " + Wording.quote(category) + ", for which that type has no feature"));
  }

  private Effort convert(String category, BigDecimal count, BigDecimal feature) {
    BigDecimal divided = count.divide(feature, DECIMALS, RoundingMode.CEILING);
    if (!model.version().hasTicks() && category.equals(INSTRUCTIONS)
        || feature.compareTo(BigDecimal.ONE) == 0) {
      return new Effort.Bounded(divided);
    }
    notes.warn(
        processor.definition().orElseThrow().origin(),
        "Amalthea leaves open whether the feature "
            + Wording.number(feature)
            + " of "
            + Wording.quote(processor.name())
            + " is "
            + Wording.quote(category)
            + " per tick or the reverse; the WCETs take the slower reading");
    return new Effort.Bounded(divided.max(count.multiply(feature)));
  }
}
