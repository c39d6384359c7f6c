package org.allot.design.services;

import java.util.function.Supplier;
import org.allot.design.text.DiagramResource;
import org.allot.design.ui.Notices;
import org.allot.model.edit.Refusal;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/** Runs the edit of a tool. A refusal reaches the user, and leaves the model as it was. */
final class ToolRunner {
  private ToolRunner() {}

  /** Returns what the edit creates, or the element itself if it is refused. */
  static EObject create(EObject element, Supplier<? extends EObject> edit) {
    try {
      if (element.eResource() instanceof DiagramResource resource) {
        resource.editable();
      }
      return edit.get();
    } catch (Refusal refusal) {
      Notices.show(refusal.reason());
      return element;
    }
  }

  /** Returns the element, since AQL wants a value. */
  static EObject change(EObject element, Runnable edit) {
    return create(
        element,
        () -> {
          edit.run();
          return element;
        });
  }

  /** Sirius passes null for a label that the user has emptied. */
  static String typed(@Nullable String text) {
    return text == null ? "" : text;
  }
}
