package org.allot.model.validation;

import static org.allot.model.dsp.DspPackage.Literals.BUS__MAX_LOAD;
import static org.allot.model.dsp.DspPackage.Literals.CHAIN__DEADLINE;
import static org.allot.model.dsp.DspPackage.Literals.ECU_TYPE__CORES;
import static org.allot.model.dsp.DspPackage.Literals.ECU_TYPE__COST;
import static org.allot.model.dsp.DspPackage.Literals.ECU_TYPE__MAX_LOAD;
import static org.allot.model.dsp.DspPackage.Literals.ECU_TYPE__SPEED;
import static org.allot.model.dsp.DspPackage.Literals.FRAME__DEADLINE;
import static org.allot.model.dsp.DspPackage.Literals.FRAME__JITTER;
import static org.allot.model.dsp.DspPackage.Literals.FRAME__PERIOD;
import static org.allot.model.dsp.DspPackage.Literals.MESSAGE__DEADLINE;
import static org.allot.model.dsp.DspPackage.Literals.NAMED__NAME;
import static org.allot.model.dsp.DspPackage.Literals.RESERVE__PERCENT;
import static org.allot.model.dsp.DspPackage.Literals.TASK__BLOCKING;
import static org.allot.model.dsp.DspPackage.Literals.TASK__DEADLINE;
import static org.allot.model.dsp.DspPackage.Literals.TASK__JITTER;
import static org.allot.model.dsp.DspPackage.Literals.TASK__PERIOD;
import static org.allot.model.dsp.DspPackage.Literals.TASK__PRIORITY;
import static org.allot.model.dsp.DspPackage.Literals.TASK__SECTION;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.allot.model.Elements;
import org.allot.model.dsp.Allocation;
import org.allot.model.dsp.Named;
import org.allot.model.dsp.SystemModel;
import org.allot.model.values.MemoryValue;
import org.allot.model.values.TimeValue;
import org.allot.timing.problem.Limits;
import org.allot.timing.problem.Resolution;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Required features are set, and every number is within its limits, and times and sizes are whole.
 */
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

  private static final long MAX_SPEED = 1_000_000;

  /** The values that a number may have; {@code rule} has a place for each of the two. */
  private record Range(long least, long most, String rule) {}

  private static final Map<EStructuralFeature, Range> RANGES =
      Map.of(
          ECU_TYPE__COST, new Range(0, Limits.MAX_COST, "A cost lies between %,d and %,d"),
          ECU_TYPE__CORES, new Range(1, Limits.MAX_CORES, "An ECU has between %d and %d cores"),
          ECU_TYPE__SPEED, new Range(0, MAX_SPEED, "A speed is above %d and at most %,d"),
          ECU_TYPE__MAX_LOAD, new Range(1, Limits.FULL_LOAD, "maxLoad lies between %d%% and %d%%"),
          BUS__MAX_LOAD, new Range(1, Limits.FULL_LOAD, "maxLoad lies between %d%% and %d%%"),
          RESERVE__PERCENT,
              new Range(0, Limits.MAX_RESERVE, "A reserve lies between %d%% and %d%%"),
          TASK__PRIORITY, new Range(0, Integer.MAX_VALUE, "A priority lies between %d and %,d"));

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
      } else if (value != null && RANGES.containsKey(feature)) {
        checkNumber(element, feature, new BigDecimal(value.toString()));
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

  private void checkNumber(EObject element, EStructuralFeature feature, BigDecimal number) {
    Range range = RANGES.get(feature);
    boolean tooSmall =
        number.compareTo(BigDecimal.valueOf(range.least())) < 0
            || feature == ECU_TYPE__SPEED && number.signum() == 0;
    if (tooSmall || number.compareTo(BigDecimal.valueOf(range.most())) > 0) {
      findings.add(
          tooSmall || feature == ECU_TYPE__MAX_LOAD || feature == BUS__MAX_LOAD
              ? Issue.OUT_OF_RANGE
              : Issue.LIMIT,
          element,
          feature,
          String.format(Locale.ROOT, range.rule(), range.least(), range.most()));
    } else if (number.scale() > Limits.MAX_COST_DECIMALS) {
      findings.add(
          Issue.LIMIT,
          element,
          feature,
          "A " + feature.getName() + " has at most " + Limits.MAX_COST_DECIMALS + " decimals");
    } else if (feature == ECU_TYPE__COST) {
      checkThousands(element, feature, number.toPlainString());
    }
  }

  /** The deadline of a message or a frame; {@code whose} names the period. */
  static void checkDeadline(
      Findings findings,
      Named element,
      EAttribute feature,
      @Nullable TimeValue period,
      String whose) {
    Resolution resolution = Elements.resolution((SystemModel) element.eContainer());
    if (period != null
        && element.eGet(feature) instanceof TimeValue deadline
        && deadline.in(resolution).compareTo(period.in(resolution)) > 0) {
      findings.add(
          Issue.DEADLINE_ABOVE_PERIOD,
          element,
          feature,
          "The deadline of "
              + element.getName()
              + ", "
              + withUnit(deadline, resolution)
              + ", is above "
              + whose
              + ", "
              + withUnit(period, resolution),
          period.toString());
    }
  }

  private static String withUnit(TimeValue time, Resolution resolution) {
    return time + (time.hasUnit() ? "" : resolution.symbol());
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
              + text.replace(".", ""),
          text.replace(".", ""));
    }
  }

  private static boolean isWhole(BigDecimal number) {
    return number.scale() <= 0 || number.stripTrailingZeros().scale() <= 0;
  }
}
