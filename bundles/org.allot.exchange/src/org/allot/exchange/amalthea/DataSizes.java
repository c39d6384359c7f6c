package org.allot.exchange.amalthea;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.allot.exchange.amalthea.xmi.Quantities;
import org.allot.exchange.amalthea.xmi.XmiElement;
import org.allot.exchange.amalthea.xmi.XmiModel;

/** The sizes of labels and of the elements of channels. */
final class DataSizes {
  private static final int MAX_NESTING = 50;

  private final XmiModel model;
  private final Map<XmiElement, Optional<BigDecimal>> known = new HashMap<>();

  DataSizes(XmiModel model) {
    this.model = model;
  }

  /** The bits of a label, or of one element of a channel; empty if the model does not say. */
  Optional<BigDecimal> bits(XmiElement data) {
    return data.is("Channel") ? ofType(data, "elementType", 0).or(() -> stated(data)) : of(data, 0);
  }

  private Optional<BigDecimal> of(XmiElement element, int depth) {
    if (!known.containsKey(element)) {
      // A type that contains itself finds this entry.
      known.put(element, Optional.empty());
      known.put(
          element,
          depth > MAX_NESTING
              ? Optional.empty()
              : stated(element).or(() -> derived(element, depth + 1)));
    }
    return known.get(element);
  }

  private static Optional<BigDecimal> stated(XmiElement element) {
    return element.child("size").flatMap(Quantities::bits);
  }

  private Optional<BigDecimal> derived(XmiElement element, int depth) {
    return switch (element.type()) {
      case "Pointer" -> Optional.empty();
      case "TypeRef" -> ofType(element, "typeDef", depth);
      case "Array" ->
          ofType(element, "dataType", depth)
              .map(Quantities.amount(element, "numberElements", 0)::multiply)
              .filter(bits -> bits.signum() > 0);
      case "Struct" ->
          element.children("entries").stream()
              .map(entry -> of(entry, depth))
              .reduce((sum, next) -> sum.flatMap(bits -> next.map(bits::add)))
              .flatMap(Function.identity());
      default -> ofType(element, "dataType", depth);
    };
  }

  /** Types are contained up to 2.2 and referred to from 3.0 on. */
  private Optional<BigDecimal> ofType(XmiElement owner, String feature, int depth) {
    return model
        .target(owner, feature)
        .or(() -> owner.child(feature))
        .flatMap(type -> of(type, depth));
  }
}
