package org.allot.model.validation;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;

/**
 * An issue at an element.
 *
 * @param message a sentence for the user, without a full stop
 * @param feature null where the element as such is meant
 * @param index into the feature's values, or {@link #WHOLE}
 * @param data for a quick fix, as the issue says
 */
public record Finding(
    Issue issue,
    String message,
    EObject element,
    @Nullable EStructuralFeature feature,
    int index,
    List<String> data) {
  public static final int WHOLE = -1;

  public Finding {
    data = List.copyOf(data);
  }
}
