package org.allot.model.edit;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.allot.model.Elements;
import org.allot.model.dsp.Bus;
import org.allot.model.dsp.BusKind;
import org.allot.model.dsp.DspPackage;
import org.allot.model.dsp.Named;
import org.allot.model.dsp.Send;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * A feature of an element, read and written as the text that follows its keyword in a .dsp file.
 * The Properties view, the diagrams' labels and the table's cells all edit through it.
 *
 * <p>It refuses what could not be written down or read back. What merely breaks a constraint, such
 * as a deadline of zero, is left to the validator, since the next edit may mend it.
 */
public record Field(EObject owner, EStructuralFeature feature) {
  private static final String YES = "yes";
  private static final String NO = "no";

  public static Field of(EObject owner, String feature) {
    return new Field(owner, Objects.requireNonNull(owner.eClass().getEStructuralFeature(feature)));
  }

  /** Empty while the feature is not set. A keyword without a value is "yes" or "no". */
  public String text() {
    Optional<PerTypeValues> perType = PerTypeValues.of(this);
    if (perType.isPresent()) {
      return perType.get().text();
    }
    if (feature instanceof EReference reference) {
      return Lookup.targets(owner, reference).stream()
          .map(target -> ListText.of((Named) target))
          .collect(Collectors.joining(isPath() ? " -> " : ", "));
    }
    if (isFlag()) {
      return owner.eIsSet(feature) ? YES : NO;
    }
    if (feature.isUnsettable() && !owner.eIsSet(feature)) {
      return "";
    }
    Object value = owner.eGet(feature);
    List<?> values = value instanceof List<?> list ? list : Stream.ofNullable(value).toList();
    return values.stream()
        .map(one -> EcoreUtil.convertToString((EDataType) feature.getEType(), one))
        .collect(Collectors.joining(", "));
  }

  /** The texts to choose from, for a feature that holds one literal or one element. */
  public Optional<List<String>> choices() {
    if (isFlag()) {
      return Optional.of(List.of(NO, YES));
    }
    Stream<String> none = feature.isRequired() ? Stream.empty() : Stream.of("");
    if (feature.getEType() instanceof EEnum type) {
      return Optional.of(
          Stream.concat(none, type.getELiterals().stream().map(EEnumLiteral::getLiteral)).toList());
    }
    if (feature instanceof EAttribute || feature.isMany()) {
      return Optional.empty();
    }
    return Optional.of(Stream.concat(none, candidates().stream().map(ListText::of)).toList());
  }

  /**
   * Checks a text and returns the change that it asks for. A blank text unsets the feature.
   *
   * @throws Refusal if the text does not fit
   */
  public Runnable change(String text) {
    if (text.strip().equals(text())) {
      return () -> {};
    }
    if (feature == DspPackage.Literals.NAMED__NAME) {
      return Naming.rename((Named) owner, ListText.name(text));
    }
    Optional<PerTypeValues> perType = PerTypeValues.of(this);
    if (perType.isPresent()) {
      return perType.get().change(text);
    }
    if (text.isBlank()) {
      if (feature.isRequired()) {
        throw new Refusal("'" + feature.getName() + "' needs a value");
      }
      return () -> owner.eUnset(feature);
    }
    if (!feature.isMany()) {
      Object value = parse(text);
      return () -> set(value);
    }
    List<Object> values =
        ListText.split(text, isPath() ? "->" : ",").stream().map(this::parse).toList();
    if (feature.isUnique() && Set.copyOf(values).size() < values.size()) {
      throw new Refusal("'" + text.strip() + "' names an element twice");
    }
    return () -> owner.eSet(feature, values);
  }

  /** A bus of another kind loses the entries that only its old kind has. */
  private void set(Object value) {
    owner.eSet(feature, value);
    if (owner instanceof Bus bus && value instanceof BusKind kind) {
      if (kind != BusKind.TDMA) {
        bus.setSlots(null);
        bus.setSlotLength(null);
        Lookup.all(bus, Send.class).stream()
            .filter(send -> send.getBus() == null || send.getBus() == bus)
            .forEach(send -> send.getSlots().clear());
      }
      if (kind != BusKind.CAN) {
        bus.setBitRate(null);
        bus.setDataRate(null);
        bus.setExtended(false);
        bus.setMaxLoad(null);
      }
    }
  }

  /** Reads one value of the feature's type. */
  Object parse(String text) {
    if (feature instanceof EReference) {
      String name = ListText.name(text);
      return Lookup.named(candidates(), name)
          .orElseThrow(
              () ->
                  new Refusal(
                      "There is no "
                          + Elements.noun((EClass) feature.getEType())
                          + " '"
                          + name
                          + "'"));
    }
    return parse((EDataType) feature.getEType(), text.strip());
  }

  static Object parse(EDataType type, String text) {
    if (type instanceof EEnum choice) {
      EEnumLiteral literal = choice.getEEnumLiteralByLiteral(text);
      if (literal == null) {
        throw new Refusal("'" + text + "' is none of " + choice.getELiterals());
      }
      return literal.getInstance();
    }
    if (type == EcorePackage.Literals.EBOOLEAN) {
      if (!text.equalsIgnoreCase(YES) && !text.equalsIgnoreCase(NO)) {
        throw new Refusal("'" + text + "' is neither yes nor no");
      }
      return text.equalsIgnoreCase(YES);
    }
    if (type == EcorePackage.Literals.ESTRING) {
      if (text.chars().anyMatch(Character::isISOControl)) {
        throw new Refusal("A text is one line");
      }
      return text;
    }
    if (type.getEPackage() == EcorePackage.eINSTANCE && !text.matches("[0-9]+")) {
      throw new Refusal("'" + text + "' is not a whole number of zero or more");
    }
    if (text.isEmpty()) {
      throw new Refusal("A value is missing");
    }
    try {
      return EcoreUtil.createFromString(type, text);
    } catch (NumberFormatException e) {
      throw new Refusal(text + " is too large");
    } catch (IllegalArgumentException e) {
      throw new Refusal(String.valueOf(e.getMessage()));
    }
  }

  private List<Named> candidates() {
    return Lookup.all(owner, Named.class).stream().filter(feature.getEType()::isInstance).toList();
  }

  private boolean isFlag() {
    return feature.getEType() == EcorePackage.Literals.EBOOLEAN;
  }

  private boolean isPath() {
    return feature == DspPackage.Literals.CHAIN__PATH;
  }
}
