package org.allot.model.validation;

import static org.allot.model.dsp.DspPackage.Literals.SUBSYSTEM__MAX_ECUS;
import static org.allot.model.dsp.DspPackage.Literals.TYPE_COUNT__LEAST;
import static org.allot.model.dsp.DspPackage.Literals.TYPE_COUNT__MOST;
import static org.allot.model.dsp.DspPackage.Literals.TYPE_COUNT__TYPE;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.allot.model.Elements;
import org.allot.model.dsp.EcuType;
import org.allot.model.dsp.Subsystem;
import org.allot.model.dsp.SystemModel;
import org.allot.model.dsp.Task;
import org.allot.model.dsp.TypeCount;

/** Subsystems are well-formed, and there are some, with ECU types, where tasks need them. */
final class SubsystemRules {
  private final SystemModel model;
  private final Findings findings;

  SubsystemRules(SystemModel model, Findings findings) {
    this.model = model;
    this.findings = findings;
  }

  void check() {
    List<EcuType> types = Elements.all(model, EcuType.class);
    List<Subsystem> subsystems = Elements.all(model, Subsystem.class);
    boolean hasTasks = !Elements.all(model, Task.class).isEmpty();
    boolean hasEcus = subsystems.stream().anyMatch(subsystem -> !subsystem.getEcus().isEmpty());
    if (types.isEmpty() && (hasTasks || hasEcus)) {
      findings.add(
          Issue.MISSING,
          model,
          "The model has no ECU type; add one such as 'ecuType Small { cost 10 }'");
    }
    if (subsystems.isEmpty() && hasTasks) {
      findings.add(
          Issue.MISSING,
          model,
          "The model has no subsystem; add one such as 'subsystem Main { maxEcus 4 }'");
    }
    subsystems.forEach(this::checkSubsystem);
  }

  private void checkSubsystem(Subsystem subsystem) {
    int maxEcus = Elements.maxEcus(subsystem);
    int existing = subsystem.getEcus().size();
    if (maxEcus < existing) {
      findings.add(
          Issue.OUT_OF_RANGE,
          subsystem,
          SUBSYSTEM__MAX_ECUS,
          "maxEcus includes the existing ECUs, so it must be at least " + existing);
    } else if (maxEcus == 0) {
      findings.add(
          Issue.NO_EFFECT,
          subsystem,
          Findings.subject(subsystem) + " can hold no ECU; give it maxEcus or an existing ecu");
    }
    Set<EcuType> counted = new HashSet<>();
    for (TypeCount count : subsystem.getCounts()) {
      if (count.getType() != null && !counted.add(count.getType())) {
        findings.add(
            Issue.LISTED_TWICE,
            count,
            TYPE_COUNT__TYPE,
            subsystem.getName() + " already has a count for " + count.getType().getName());
      }
      if (count.getLeast() < 0 || count.getLeast() > count.getMost()) {
        findings.add(
            Issue.OUT_OF_RANGE,
            count,
            TYPE_COUNT__LEAST,
            "The least count must lie between 0 and the most, " + count.getMost());
      } else if (count.getMost() > maxEcus && count.getLeast() <= maxEcus) {
        findings.add(
            Issue.NO_EFFECT,
            count,
            TYPE_COUNT__MOST,
            count.getMost() + " is more than maxEcus of " + subsystem.getName() + ", " + maxEcus);
      }
    }
  }
}
