package org.allot.dsl.ide;

import java.util.List;
import java.util.stream.Collectors;
import org.allot.dsl.DspDocument;
import org.allot.model.Elements;
import org.allot.model.dsp.AllocatedEcu;
import org.allot.model.dsp.Bus;
import org.allot.model.dsp.Caveat;
import org.allot.model.dsp.Chain;
import org.allot.model.dsp.Declaration;
import org.allot.model.dsp.DspPackage;
import org.allot.model.dsp.EcuType;
import org.allot.model.dsp.Frame;
import org.allot.model.dsp.Message;
import org.allot.model.dsp.Named;
import org.allot.model.dsp.Reserve;
import org.allot.model.dsp.Send;
import org.allot.model.dsp.Task;
import org.allot.model.dsp.TaskGroup;
import org.allot.model.values.Numbers;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/** An element in the outline of a text. */
public record OutlineNode(
    EClass kind, String label, String detail, Span whole, Span name, List<OutlineNode> children) {
  /** The declarations in their order. */
  public static List<OutlineNode> of(DspDocument document) {
    return document.model().map(model -> children(document, model)).orElse(List.of());
  }

  private static List<OutlineNode> children(DspDocument document, EObject parent) {
    return parent.eContents().stream()
        .filter(
            child ->
                child instanceof Declaration || child instanceof Named || child instanceof Send)
        .map(
            child ->
                new OutlineNode(
                    child.eClass(),
                    label(child),
                    detail(child),
                    Span.of(document.region(child)),
                    Span.of(document.nameRegion(child)),
                    children(document, child)))
        .toList();
  }

  private static String label(EObject element) {
    Object named =
        element instanceof Send ? element.eGet(DspPackage.Literals.SEND__MESSAGE, false) : element;
    return named instanceof Named owner && owner.getName() != null && !owner.getName().isBlank()
        ? owner.getName()
        : Elements.noun(element.eClass());
  }

  private static String detail(EObject element) {
    if (element instanceof Task task && task.getPeriod() != null) {
      return "every " + task.getPeriod();
    } else if (element instanceof EcuType && element.eIsSet(DspPackage.Literals.ECU_TYPE__COST)) {
      return "cost " + element.eGet(DspPackage.Literals.ECU_TYPE__COST);
    } else if (element instanceof Chain chain && chain.getDeadline() != null) {
      return "within " + chain.getDeadline();
    } else if (element instanceof Frame frame && frame.getId() != null) {
      return Numbers.spellIdentifier(frame.getId())
          + " on "
          + names(element, DspPackage.Literals.FRAME__BUS);
    } else if (element instanceof Send && element.eIsSet(DspPackage.Literals.SEND__BUS)) {
      return "on " + names(element, DspPackage.Literals.SEND__BUS);
    } else if (element instanceof Caveat caveat && caveat.getText() != null) {
      return caveat.getText();
    } else if (element instanceof Reserve && element.eIsSet(DspPackage.Literals.RESERVE__PERCENT)) {
      return element.eGet(DspPackage.Literals.RESERVE__PERCENT) + "%";
    } else if (element instanceof Bus bus) {
      return bus.getKind().getLiteral();
    } else if (element instanceof Message) {
      return names(element, DspPackage.Literals.MESSAGE__SENDER)
          + " \u2192 "
          + names(element, DspPackage.Literals.MESSAGE__RECEIVERS);
    } else if (element instanceof TaskGroup) {
      return names(element, DspPackage.Literals.TASK_GROUP__TASKS);
    }
    return element instanceof AllocatedEcu
        ? names(element, DspPackage.Literals.ALLOCATED_ECU__TYPE)
        : "";
  }

  private static String names(EObject element, EReference reference) {
    return Elements.values(element, reference).stream()
        .map(value -> ((Named) value).getName())
        .collect(Collectors.joining(", "));
  }
}
