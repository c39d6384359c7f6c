package org.allot.exchange.amalthea;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.allot.exchange.amalthea.xmi.Quantities;
import org.allot.exchange.amalthea.xmi.XmiElement;
import org.allot.exchange.amalthea.xmi.XmiModel;
import org.allot.exchange.draft.Notes;
import org.allot.exchange.draft.Phrases;
import org.allot.exchange.options.ExecutionNeeds;

/**
 * Turns execution needs into ticks, by the processor's feature in the category of the same name.
 *
 * <p>A feature that counts instructions per cycle divides. For all else APP4MC disagrees with
 * itself: its manual divides by the feature and its RuntimeUtil multiplies. Then the larger result
 * counts, unless the user has chosen.
 */
final class NeedConverter {
  private static final String INSTRUCTIONS = "Instructions";
  private static final int DECIMALS = 9;
  private static final Pattern PER_CYCLE =
      Pattern.compile("(?i).*((?<![a-z])ipc(?![a-z])|per[ _-]?(cycle|tick)).*");

  private final XmiModel model;
  private final UnitKind processor;
  private final Optional<ExecutionNeeds> reading;
  private final Notes notes;

  NeedConverter(XmiModel model, UnitKind processor, Optional<ExecutionNeeds> reading, Notes notes) {
    this.reading = reading;
    this.model = model;
    this.processor = processor;
    this.notes = notes;
  }

  /** The upper bound of a distribution that an item holds. */
  static TickBound largest(XmiElement item, XmiElement deviation) {
    Optional<BigDecimal> bound = Quantities.upperBound(deviation);
    return bound.isPresent()
        ? new TickBound.Bounded(bound.get())
        : new TickBound.Unknown(item, "has a distribution without a valid upper bound");
  }

  TickBound of(XmiElement need) {
    List<XmiElement> own = processor.ownValues(need, model);
    Set<String> replaced = own.stream().map(entry -> entry.get("key")).collect(Collectors.toSet());
    return Stream.concat(
            own.stream(),
            need.children("needs", "default").stream()
                .filter(entry -> !replaced.contains(entry.get("key"))))
        .map(entry -> ofEntry(need, entry))
        .reduce(TickBound::plus)
        .orElse(new TickBound.Unknown(need, "has no execution need for that type"));
  }

  TickBound ofInstructions(XmiElement item, BigDecimal instructions) {
    return convert(item, INSTRUCTIONS, instructions);
  }

  private TickBound ofEntry(XmiElement need, XmiElement entry) {
    TickBound count =
        entry
            .child("value")
            .map(value -> largest(need, value))
            .orElse(new TickBound.Unknown(need, "has an execution need without a value"));
    return count instanceof TickBound.Bounded bounded
        ? convert(need, entry.get("key"), bounded.ticks())
        : count;
  }

  private TickBound convert(XmiElement item, String category, BigDecimal count) {
    if (count.signum() == 0) {
      return TickBound.NONE;
    }
    if (!model.version().hasProcessingUnits()) {
      return new TickBound.Bounded(divide(count, instructionsPerCycle(item)));
    }
    return processor.definition().stream()
        .flatMap(definition -> model.targets(definition, "features").stream())
        .filter(
            feature -> feature.parent().filter(parent -> parent.has("name", category)).isPresent())
        .filter(feature -> Quantities.amount(feature, "value", 0).signum() > 0)
        .<TickBound>map(feature -> new TickBound.Bounded(ticks(category, count, feature)))
        .reduce(TickBound::max)
        .orElse(
            new TickBound.Unknown(
                item, "needs " + Phrases.quote(category) + ", for which that type has no feature"));
  }

  private BigDecimal instructionsPerCycle(XmiElement item) {
    Optional<BigDecimal> stated =
        processor
            .definition()
            .map(type -> Quantities.amount(type, "instructionsPerCycle", 0))
            .filter(value -> value.signum() > 0);
    if (stated.isEmpty()) {
      notes.caveat(
          processor.definition().orElse(item.root()).origin(),
          "The source has no instructions per cycle for "
              + Phrases.quote(processor.name())
              + "; an instruction is taken as one tick");
    }
    return stated.orElse(BigDecimal.ONE);
  }

  private BigDecimal ticks(String category, BigDecimal count, XmiElement feature) {
    BigDecimal value = Quantities.amount(feature, "value", 0);
    if (reading.isPresent()) {
      return reading.get() == ExecutionNeeds.DIVIDE ? divide(count, value) : count.multiply(value);
    }
    if (!model.version().hasTicks() && category.equals(INSTRUCTIONS)
        || PER_CYCLE.matcher(category + " " + feature.name()).matches()
        || value.compareTo(BigDecimal.ONE) == 0) {
      return divide(count, value);
    }
    notes.warn(
        feature.origin(),
        "Amalthea leaves open whether the feature "
            + Phrases.number(value)
            + " is "
            + Phrases.quote(category)
            + " per tick or the reverse; the WCETs take the slower reading, and --execution-needs"
            + " chooses");
    return divide(count, value).max(count.multiply(value));
  }

  private static BigDecimal divide(BigDecimal count, BigDecimal divisor) {
    return count.divide(divisor, DECIMALS, RoundingMode.CEILING);
  }
}
