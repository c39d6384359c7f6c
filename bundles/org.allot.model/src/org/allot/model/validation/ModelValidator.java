package org.allot.model.validation;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.allot.model.dsp.DspPackage;
import org.allot.model.dsp.SystemModel;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EValidator;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * {@link ModelCheck} for EMF's Diagnostician. A diagnostic's data are the element, the feature if
 * there is one, and last the {@link Finding}.
 */
@NonNullByDefault({})
public final class ModelValidator implements EValidator {
  public static final String SOURCE = "org.allot.model";

  /** Kept in the context of a run, so that the model is checked once for all its elements. */
  private record Checked(SystemModel model, Map<EObject, List<Finding>> findings) {}

  /** Makes this the validator of the metamodel. */
  public static void register() {
    Registry.INSTANCE.put(DspPackage.eINSTANCE, new ModelValidator());
  }

  @Override
  public boolean validate(
      EObject element, DiagnosticChain diagnostics, Map<Object, Object> context) {
    if (!(EcoreUtil.getRootContainer(element) instanceof SystemModel model)) {
      return true;
    }
    List<Finding> findings = check(model, context).findings().getOrDefault(element, List.of());
    if (diagnostics != null) {
      findings.forEach(finding -> diagnostics.add(diagnostic(finding)));
    }
    return findings.stream().noneMatch(finding -> finding.issue().isError());
  }

  @Override
  public boolean validate(
      EClass kind, EObject element, DiagnosticChain diagnostics, Map<Object, Object> context) {
    return validate(element, diagnostics, context);
  }

  /** A time or a size is well-formed by construction; its range depends on its element. */
  @Override
  public boolean validate(
      EDataType type, Object value, DiagnosticChain diagnostics, Map<Object, Object> context) {
    return value == null || type.isInstance(value);
  }

  private static Checked check(SystemModel model, Map<Object, Object> context) {
    if (context != null
        && context.get(Checked.class) instanceof Checked known
        && known.model() == model) {
      return known;
    }
    Checked checked =
        new Checked(
            model,
            ModelCheck.of(model).findings().stream()
                .collect(Collectors.groupingBy(Finding::element)));
    if (context != null) {
      context.put(Checked.class, checked);
    }
    return checked;
  }

  private static Diagnostic diagnostic(Finding finding) {
    return new BasicDiagnostic(
        finding.issue().isError() ? Diagnostic.ERROR : Diagnostic.WARNING,
        SOURCE,
        finding.issue().ordinal(),
        finding.message(),
        Stream.of(finding.element(), finding.feature(), finding)
            .filter(datum -> datum != null)
            .toArray());
  }
}
