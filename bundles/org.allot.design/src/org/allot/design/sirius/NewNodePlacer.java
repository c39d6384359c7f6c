package org.allot.design.sirius;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.allot.design.layout.Layouts;
import org.allot.design.layout.NotationView;
import org.allot.design.text.DiagramResource;
import org.eclipse.core.commands.operations.IOperationHistoryListener;
import org.eclipse.core.commands.operations.OperationHistoryEvent;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.framework.Bundle;

/**
 * Places the boxes that no click has given a place: those of elements that were added in the text,
 * and those that a tool makes between two others.
 *
 * <p>Sirius would arrange them in a later turn of the event loop, beyond all other boxes. After a
 * reload it fails at that, and they pile up in the corner. This listener is older than any
 * editor's, so it can take them off Sirius's lists first.
 */
final class NewNodePlacer implements IOperationHistoryListener {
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
    ForeignObject manager =
        ForeignObject.type(UI, UI + ".business.api.view.SiriusLayoutDataManager")
            .constant("INSTANCE");
    List<Map<?, ?>> waiting =
        Stream.of("getCreatedViewForLayoutAll", "getCreatedViewForInitPositionLayout")
            .<Map<?, ?>>map(list -> (Map<?, ?>) manager.call(list).value())
            .toList();
    for (NotationView diagram : views(waiting.stream().map(Map::keySet))) {
      if (diagram
          .subject()
          .filter(model -> model.eResource() instanceof DiagramResource)
          .isPresent()) {
        List<NotationView> fresh =
            views(
                waiting.stream()
                    .map(byDiagram -> (Collection<?>) byDiagram.get(diagram.notation())));
        manager.call("removeLayoutViews", diagram.notation());
        DiagramSession.write(diagram.notation(), () -> Layouts.insert(diagram, fresh));
        reveal(diagram, fresh);
      }
    }
  }

  private static List<NotationView> views(Stream<? extends @Nullable Collection<?>> groups) {
    return groups
        .filter(Objects::nonNull)
        .flatMap(group -> Objects.requireNonNull(group).stream())
        .map(notation -> new NotationView((EObject) Objects.requireNonNull(notation)))
        .distinct()
        .toList();
  }

  private static void reveal(NotationView diagram, List<NotationView> fresh) {
    List<EObject> boxes =
        diagram.children().stream()
            .filter(fresh::contains)
            .flatMap(box -> box.element().stream())
            .toList();
    SiriusEditor.active()
        .filter(editor -> boxes.size() == 1 && editor.shows(boxes.get(0).eContainer()))
        .ifPresent(editor -> editor.selectSoon(boxes));
  }
}
