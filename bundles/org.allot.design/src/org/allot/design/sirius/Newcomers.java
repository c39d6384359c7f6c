package org.allot.design.sirius;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.allot.design.layout.Layouts;
import org.allot.design.layout.View;
import org.allot.design.text.DiagramResource;
import org.eclipse.core.commands.operations.IOperationHistoryListener;
import org.eclipse.core.commands.operations.OperationHistoryEvent;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.framework.Bundle;

/**
 * Places the boxes of elements that were added in the text.
 *
 * <p>Sirius would arrange them in a later turn of the event loop, with figures that the reload has
 * disposed of by then: it fails, and the boxes pile up in the corner. This listener is older than
 * any editor's, so it can take them off Sirius's lists first.
 */
final class Newcomers implements IOperationHistoryListener {
  private static final String UI = "org.eclipse.sirius.diagram.ui";

  @Override
  public void historyNotification(@Nullable OperationHistoryEvent event) {
    Bundle diagrams = Platform.getBundle(UI);
    if (event == null
        || event.getEventType() != OperationHistoryEvent.DONE
        || diagrams == null
        || diagrams.getState() != Bundle.ACTIVE) {
      return;
    }
    Foreign manager =
        Foreign.type(UI, UI + ".business.api.view.SiriusLayoutDataManager").constant("INSTANCE");
    List<Map<?, ?>> waiting =
        Stream.of("getCreatedViewForLayoutAll", "getCreatedViewForInitPositionLayout")
            .<Map<?, ?>>map(list -> (Map<?, ?>) manager.call(list).value())
            .toList();
    for (View diagram : views(waiting.stream().map(Map::keySet))) {
      if (followsText(diagram)) {
        List<View> fresh =
            views(
                waiting.stream()
                    .map(byDiagram -> (Collection<?>) byDiagram.get(diagram.notation())));
        manager.call("removeLayoutViews", diagram.notation());
        write(diagram, () -> Layouts.append(diagram, fresh));
      }
    }
  }

  private static List<View> views(Stream<? extends @Nullable Collection<?>> groups) {
    return groups
        .filter(Objects::nonNull)
        .flatMap(group -> Objects.requireNonNull(group).stream())
        .map(notation -> new View((EObject) Objects.requireNonNull(notation)))
        .distinct()
        .toList();
  }

  /** What a tool creates leaves the model modified, and Sirius places it well. */
  private static boolean followsText(View diagram) {
    return diagram
        .subject()
        .filter(model -> model.eResource() instanceof DiagramResource text && !text.isModified())
        .isPresent();
  }

  /** In a bare transaction, since this is no step for the user to undo. */
  private static void write(View diagram, Runnable change) {
    Foreign transaction =
        Foreign.of(AdapterFactoryEditingDomain.getEditingDomainFor(diagram.notation()))
            .call("startTransaction", false, Map.of());
    try {
      change.run();
    } finally {
      transaction.call("commit");
    }
  }
}
