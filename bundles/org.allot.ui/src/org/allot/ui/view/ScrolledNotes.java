package org.allot.ui.view;

import java.util.List;
import org.allot.ui.ViewNote;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;

/** Notes that scroll where they would take more than their share of a column's height. */
final class ScrolledNotes {
  /** GTK complains of a scroll bar that is any shorter. */
  private static final int LEAST_HEIGHT = 56;

  private final ScrolledComposite scroller;
  private final NoteList notes;
  private double share;

  ScrolledNotes(Composite column, double share) {
    this.share = share;
    scroller = new ScrolledComposite(column, SWT.V_SCROLL);
    Rows.fill(scroller);
    notes = new NoteList(scroller);
    scroller.setContent(notes.control());
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    column.addListener(SWT.Resize, event -> fit());
    scroller.addListener(SWT.Resize, event -> fit());
  }

  void setShare(double value) {
    share = value;
  }

  void show(List<ViewNote> shown) {
    notes.show(shown);
    Rows.setShown(scroller, !shown.isEmpty());
    fit();
  }

  private void fit() {
    Point room = scroller.getParent().getSize();
    int width = Math.max(1, room.x - scroller.getVerticalBar().getSize().x);
    int needed = notes.control().computeSize(width, SWT.DEFAULT).y;
    scroller.setMinHeight(needed);
    ((GridData) scroller.getLayoutData()).heightHint =
        Math.max(LEAST_HEIGHT, Math.min(needed, (int) (share * room.y)));
  }
}
