package org.allot.explain.wording;

import java.util.List;
import java.util.Optional;
import org.allot.dsl.DspDocument;
import org.allot.dsl.text.Region;
import org.allot.model.translation.Translation;
import org.allot.optimizer.Method;
import org.allot.optimizer.Unsupported;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * Why a method does not take a text, and where.
 *
 * @param message a sentence for the user, without a full stop
 */
public record MethodRefusal(Region region, String message) {
  /** Empty if the method takes the document's problem, or there is none. */
  public static Optional<MethodRefusal> of(DspDocument document, Method method) {
    return document
        .translation()
        .flatMap(
            translation ->
                Unsupported.first(translation.problem(), method)
                    .map(entry -> locate(document, translation, entry)));
  }

  private static MethodRefusal locate(
      DspDocument document, Translation translation, Unsupported entry) {
    List<? extends EObject> elements =
        switch (entry.kind()) {
          case ECU_TYPE -> translation.ecuTypes();
          case BUS -> translation.buses();
          case TASK -> translation.tasks();
          case MESSAGE -> translation.messages();
          case GROUP -> translation.groups();
        };
    EObject element = elements.get(entry.index());
    EStructuralFeature feature = element.eClass().getEStructuralFeature(entry.keyword());
    return new MethodRefusal(
        feature == null ? document.nameRegion(element) : document.entryRegion(element, feature),
        entry.describe(translation.problem()));
  }
}
