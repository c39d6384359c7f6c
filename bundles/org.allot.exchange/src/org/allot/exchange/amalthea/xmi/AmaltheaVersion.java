package org.allot.exchange.amalthea.xmi;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.allot.exchange.draft.Phrases;

/** A version of the Amalthea metamodel. */
public record AmaltheaVersion(int major, int minor, int patch) {
  private static final AmaltheaVersion OLDEST = new AmaltheaVersion(0, 7, 2);
  private static final AmaltheaVersion WITH_AFFINITY = new AmaltheaVersion(0, 8, 1);
  private static final AmaltheaVersion WITH_UNITS = new AmaltheaVersion(0, 9, 0);
  private static final AmaltheaVersion WITH_DEFINITIONS = new AmaltheaVersion(2, 0, 0);
  private static final AmaltheaVersion WITH_TICKS = new AmaltheaVersion(0, 9, 3);
  private static final AmaltheaVersion NEWEST = new AmaltheaVersion(3, 3, 0);
  private static final Pattern NAMESPACE =
      Pattern.compile(
          "https?://app4mc\\.eclipse\\.org/amalthea/(\\d{1,4})\\.(\\d{1,4})\\.(\\d{1,4})");
  private static final String CURE =
      "; Allot reads Amalthea from 0.7.2 on. Convert it with the model migration of Eclipse APP4MC";

  /** Refuses what is no Amalthea model or too old a one. */
  static AmaltheaVersion of(String namespace, XmiElement root) {
    Matcher parts = NAMESPACE.matcher(namespace);
    if (!parts.matches()) {
      throw root.error(
          namespace.toLowerCase(Locale.ROOT).contains("amalthea")
              ? "This model has the namespace "
                  + Phrases.quote(namespace)
                  + ", from before APP4MC"
                  + CURE
              : "This XML file is no Amalthea model: its root element is "
                  + Phrases.quote(root.tag()));
    }
    AmaltheaVersion version =
        new AmaltheaVersion(
            Integer.parseInt(parts.group(1)),
            Integer.parseInt(parts.group(2)),
            Integer.parseInt(parts.group(3)));
    if (version.isBefore(OLDEST)) {
      throw root.error("This model is Amalthea " + version + CURE);
    }
    if (!root.tag().equals("Amalthea")) {
      throw root.error("The root element is " + Phrases.quote(root.tag()) + ", not 'Amalthea'");
    }
    return version;
  }

  /** Before, execution times were given in instructions. */
  public boolean hasTicks() {
    return !isBefore(WITH_TICKS);
  }

  /** Before, a task had its priority itself, and ran wherever its scheduler did. */
  public boolean hasAffinity() {
    return !isBefore(WITH_AFFINITY);
  }

  /** Before, the hardware had cores, core types and quartzes. */
  public boolean hasProcessingUnits() {
    return !isBefore(WITH_UNITS);
  }

  /** Before, scheduling algorithms and their parameters were classes and attributes. */
  public boolean hasSchedulerDefinitions() {
    return !isBefore(WITH_DEFINITIONS);
  }

  String namespace() {
    return "http://app4mc.eclipse.org/amalthea/" + this;
  }

  public boolean isUnknown() {
    return NEWEST.isBefore(this);
  }

  private boolean isBefore(AmaltheaVersion other) {
    return Arrays.compare(
            new int[] {major, minor, patch}, new int[] {other.major, other.minor, other.patch})
        < 0;
  }

  @Override
  public String toString() {
    return major + "." + minor + "." + patch;
  }
}
