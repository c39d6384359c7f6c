package org.allot.model.validation;

import static org.allot.model.dsp.DspPackage.Literals.CHAIN__DEADLINE;
import static org.allot.model.dsp.DspPackage.Literals.FRAME__DEADLINE;
import static org.allot.model.dsp.DspPackage.Literals.FRAME__JITTER;
import static org.allot.model.dsp.DspPackage.Literals.FRAME__PERIOD;
import static org.allot.model.dsp.DspPackage.Literals.MESSAGE__DEADLINE;
import static org.allot.model.dsp.DspPackage.Literals.NAMED__NAME;
import static org.allot.model.dsp.DspPackage.Literals.TASK__BLOCKING;
import static org.allot.model.dsp.DspPackage.Literals.TASK__DEADLINE;
import static org.allot.model.dsp.DspPackage.Literals.TASK__JITTER;
import static org.allot.model.dsp.DspPackage.Literals.TASK__PERIOD;
import static org.allot.model.dsp.DspPackage.Literals.TASK__SECTION;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.allot.model.Elements;
import org.allot.model.dsp.Allocation;
import org.allot.model.dsp.SystemModel;
import org.allot.model.values.MemoryValue;
import org.allot.model.values.TimeValue;
import org.allot.timing.problem.Limits;
import org.allot.timing.problem.Resolution;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Required features are set, and every time and size is whole and within the limits. */
final class ValueRules {
  /** Where less is the safe side. */
  private static final Set<EStructuralFeature> ROUNDED_DOWN =
      Set.of(
          TASK__PERIOD,
          TASK__DEADLINE,
          MESSAGE__DEADLINE,
          CHAIN__DEADLINE,
          FRAME__PERIOD,
          FRAME__DEADLINE);

  private static final Set<EStructuralFeature> MAY_BE_ZERO =
      Set.of(TASK__JITTER, TASK__BLOCKING, TASK__SECTION, FRAME__JITTER);

  /** Ten thousand to many readers, and nobody's way of writing ten. */
  private static final Pattern THOUSANDS = Pattern.compile("[1-9][0-9]{0,2}\\.000");

  private final Resolution resolution;
  private final Findings findings;

  ValueRules(SystemModel model, Findings findings) {
    resolution = Elements.resolution(model);
    this.findings = findings;
  }

  void check(EObject element) {
    for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
      Object value = feature.isMany() ? null : element.eGet(feature, false);
      if (value instanceof TimeValue time) {
        checkTime(element, feature, time);
      } else if (value instanceof MemoryValue size) {
        checkMemory(element, feature, size);
      } else if (value == null
          && feature.isRequired()
          && feature != NAMED__NAME
          && !element.eIsSet(feature)) {
        findings.add(
            element.eContainer() instanceof Allocation ? Issue.STALE_REFERENCE : Issue.MISSING,
            element,
            Findings.subject(element) + " has no " + feature.getName());
      }
    }
  }

  private void checkTime(EObject element, EStructuralFeature feature, TimeValue time) {
    BigDecimal units = time.in(resolution);
    if (units.signum() == 0 && !MAY_BE_ZERO.contains(feature)) {
      findings.add(Issue.OUT_OF_RANGE, element, feature, "A time must be above zero");
    } else if (units.compareTo(BigDecimal.valueOf(Limits.MAX_TIME)) > 0) {
      findings.add(
          Issue.LIMIT,
          element,
          feature,
          time
              + " is too long; the limit with timeUnit "
              + resolution.symbol()
              + " is "
              + resolution.format(Limits.MAX_TIME));
    } else if (!isWhole(units)) {
      reportTooFine(element, feature, time);
    } else {
      checkThousands(element, feature, time.toString());
    }
  }

  private void reportTooFine(EObject element, EStructuralFeature feature, TimeValue time) {
    BigDecimal units = time.in(resolution);
    RoundingMode safe = ROUNDED_DOWN.contains(feature) ? RoundingMode.FLOOR : RoundingMode.CEILING;
    String rounded =
        TimeValue.of(Math.max(1, units.setScale(0, safe).longValueExact()), resolution).toString();
    Optional<String> finer =
        Arrays.stream(Resolution.values())
            .filter(unit -> time.hasUnit() && isWhole(time.in(unit)))
            .max(Comparator.comparingLong(Resolution::nanoseconds))
            .map(Resolution::symbol);
    findings.add(
        Issue.TIME_TOO_FINE,
        element,
        feature,
        time
            + " is no whole multiple of timeUnit "
            + resolution.symbol()
            + "; write "
            + rounded
            + finer
                .map(unit -> ", or declare timeUnit " + unit + " and give bare times their unit")
                .orElse(time.hasUnit() ? "" : ", or add the unit that you mean"),
        Stream.concat(Stream.of(rounded), finer.stream()).toArray(String[]::new));
  }

  private void checkMemory(EObject element, EStructuralFeature feature, MemoryValue size) {
    if (size.bytes().compareTo(BigDecimal.valueOf(Limits.MAX_MEMORY)) > 0) {
      findings.add(
          Issue.LIMIT,
          element,
          feature,
          size + " is too much memory; the limit is " + MemoryValue.of(Limits.MAX_MEMORY));
    } else if (!isWhole(size.bytes())) {
      findings.add(
          Issue.FRACTIONAL_BYTES,
          element,
          feature,
          size
              + " is "
              + size.bytes().stripTrailingZeros().toPlainString()
              + " bytes; write a whole number of bytes");
    } else {
      checkThousands(element, feature, size.toString());
    }
  }

  private void checkThousands(EObject element, EStructuralFeature feature, String text) {
    if (text.endsWith(".000") && THOUSANDS.matcher(text).matches()) {
      findings.add(
          Issue.AMBIGUOUS_NUMBER,
          element,
          feature,
          text
              + " counts as "
              + text.replace(".000", "")
              + "; for thousands write "
              + text.replace(".", ""));
    }
  }

  private static boolean isWhole(BigDecimal number) {
    return number.scale() <= 0 || number.stripTrailingZeros().scale() <= 0;
  }
}
