package org.allot.model.validation;

import java.util.List;
import java.util.Optional;
import org.allot.model.dsp.SystemModel;
import org.allot.model.translation.Translation;

/**
 * All constraints applied to a model, in time about linear in its size.
 *
 * @param translation present unless a finding is of the kind {@link Issue.Kind#INVALID}
 */
public record ModelCheck(List<Finding> findings, Optional<Translation> translation) {
  public ModelCheck {
    findings = List.copyOf(findings);
  }

  public static ModelCheck of(SystemModel model) {
    Findings findings = new Findings();
    new SizeRules(model, findings).check();
    if (!findings.has(Issue.Kind.INVALID)) {
      NameRules names = new NameRules(model, findings);
      ValueRules values = new ValueRules(model, findings);
      model
          .eAllContents()
          .forEachRemaining(
              element -> {
                names.check(element);
                values.check(element);
              });
      names.check(model);
      new SubsystemRules(model, findings).check();
      new BusRules(model, findings).check();
      new SoftwareRules(model, findings).check();
      new PremiseRules(model, findings).check();
    }
    if (findings.has(Issue.Kind.INVALID)) {
      return new ModelCheck(findings.toList(), Optional.empty());
    }
    Translation translation = new Translation(model);
    new CapacityRules(translation, findings).check();
    new MessageRules(translation, findings).check();
    new PlacementRules(translation, findings).check();
    translation
        .allocations()
        .forEach(stored -> new AllocationRules(translation, stored, findings).check());
    return new ModelCheck(findings.toList(), Optional.of(translation));
  }
}
