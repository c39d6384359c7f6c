package org.allot.design.sirius;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.commands.operations.IOperationHistoryListener;
import org.eclipse.core.commands.operations.OperationHistoryEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Display;

/**
 * Lets a drag end cleanly that removes the box it started in, as that of the last unplaced task
 * does. GMF reveals a dragged row unless its figure has lost its parent, and fails on a row whose
 * whole box is gone. So such a row's figure is taken from its parent.
 */
final class DraggedRows implements IOperationHistoryListener {
  private List<ForeignObject> selected = List.of();

  @Override
  public void historyNotification(@Nullable OperationHistoryEvent event) {
    if (event == null || Display.getCurrent() == null) {
      return;
    }
    if (event.getEventType() == OperationHistoryEvent.ABOUT_TO_EXECUTE) {
      selected = SiriusEditor.active().map(DraggedRows::selectedRows).orElse(List.of());
    } else if (event.getEventType() == OperationHistoryEvent.DONE) {
      selected.stream()
          .filter(row -> row.call("getRoot").target() == null)
          .forEach(DraggedRows::detach);
      selected = List.of();
    }
  }

  private static List<ForeignObject> selectedRows(SiriusEditor editor) {
    return editor.part().getSite().getSelectionProvider().getSelection()
            instanceof IStructuredSelection selection
        ? Stream.of(selection.toArray())
            .filter(part -> part.getClass().getSimpleName().equals("DNodeListElementEditPart"))
            .map(ForeignObject::of)
            .toList()
        : List.of();
  }

  private static void detach(ForeignObject row) {
    ForeignObject figure = row.call("getFigure");
    ForeignObject parent = figure.call("getParent");
    if (parent.target() != null) {
      parent.call("remove", figure.value());
    }
  }
}
