package org.allot.design.services;

import org.allot.design.analysis.CheckedModel;
import org.allot.design.edits.Removal;
import org.allot.model.dsp.Bus;
import org.allot.model.edit.Field;
import org.allot.model.values.MemoryValue;
import org.allot.model.values.TimeValue;
import org.allot.model.wording.Figures;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/** Services for elements of any kind. */
public final class ElementServices {
  /** A feature as it is spelt in the text, which is what a direct edit starts from. */
  public String spelling(EObject element, String feature) {
    return Field.of(element, feature).text();
  }

  /** A feature for reading: a time in its largest unit, and a word where there is no value. */
  public String reading(EObject element, String feature, String unset) {
    Field field = Field.of(element, feature);
    if (element.eGet(field.feature()) instanceof TimeValue time) {
      return LabelParts.time(element, time);
    }
    if (element.eGet(field.feature()) instanceof MemoryValue size
        && size.toString().matches("[\\d.]+")) {
      return size + " B";
    }
    if (element instanceof Bus && element.eGet(field.feature()) instanceof Long rate) {
      return Figures.rate(rate);
    }
    if (element.eGet(field.feature()) instanceof Boolean flag) {
      return flag ? "yes" : unset;
    }
    return field.text().isEmpty() ? unset : field.text();
  }

  /** Whether the text has an entry for the feature. */
  public boolean states(EObject element, String feature) {
    return element.eIsSet(Field.of(element, feature).feature());
  }

  public EObject edit(EObject element, String feature, @Nullable String text) {
    return ToolRunner.change(
        element, () -> Field.of(element, feature).change(ToolRunner.typed(text)).run());
  }

  public EObject delete(EObject element) {
    return ToolRunner.change(element, () -> Removal.remove(element));
  }

  public boolean hasErrors(EObject element) {
    return !errors(element).isEmpty();
  }

  public String errors(EObject element) {
    return String.join("\n", CheckedModel.of(element).errors(element));
  }
}
