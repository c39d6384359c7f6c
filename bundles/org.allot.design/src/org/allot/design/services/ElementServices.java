package org.allot.design.services;

import org.allot.design.edits.Removal;
import org.allot.design.figures.Figures;
import org.allot.design.figures.Times;
import org.allot.model.edit.Field;
import org.allot.model.values.MemoryValue;
import org.allot.model.values.TimeValue;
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
      return Times.format(element, time);
    }
    if (element.eGet(field.feature()) instanceof MemoryValue size
        && size.toString().matches("[\\d.]+")) {
      return size + " B";
    }
    return field.text().isEmpty() ? unset : field.text();
  }

  public EObject edit(EObject element, String feature, @Nullable String text) {
    return Tools.change(element, () -> Field.of(element, feature).change(Tools.typed(text)).run());
  }

  public EObject delete(EObject element) {
    return Tools.change(element, () -> Removal.remove(element));
  }

  public boolean hasErrors(EObject element) {
    return !errors(element).isEmpty();
  }

  public String errors(EObject element) {
    return String.join("\n", Figures.of(element).errors(element));
  }
}
