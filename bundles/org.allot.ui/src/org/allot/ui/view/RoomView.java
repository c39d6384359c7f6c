package org.allot.ui.view;

import java.util.List;
import java.util.Optional;
import org.allot.explain.room.Room;
import org.allot.model.translation.StoredAllocation;
import org.allot.model.wording.Standing;
import org.allot.report.picture.Element;
import org.allot.timing.analysis.Analysis;
import org.allot.ui.Ui;
import org.allot.ui.ViewNote;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;

/** How far execution times may grow in the allocation of the active model. */
@NonNullByDefault({})
public final class RoomView extends ModelView {
  private static final int COLUMN_GAP = 16;

  private final Job measure = Ui.job("Measuring the room in an allocation", this::measure);

  private NoteList heading;
  private Tree tree;
  private volatile Optional<Analysis> wanted = Optional.empty();

  @Override
  void createControls(Composite parent) {
    Composite root = Rows.column(parent);
    heading = new NoteList(root);
    tree = new Tree(root, SWT.FULL_SELECTION | SWT.H_SCROLL | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(tree);
    tree.setHeaderVisible(true);
    for (String title : RoomRow.COLUMNS) {
      TreeColumn column = new TreeColumn(tree, SWT.LEFT);
      column.setText(title);
      column.pack();
    }
    tree.addListener(
        SWT.DefaultSelection,
        event -> {
          if (event.item != null && event.item.getData() instanceof Element element) {
            wanted.ifPresent(analysis -> AllocationCanvas.reveal(tracker(), element, analysis));
          }
        });
  }

  @Override
  void refresh() {
    Optional<StoredAllocation> stored = tracker().document().flatMap(tracker()::allocation);
    heading.show(
        List.of(ViewNote.of(subject().map(name -> name + ": ").orElse("") + describe(stored))));
    tree.getParent().layout(true, true);
    Optional<Analysis> valid =
        stored.filter(StoredAllocation::isValid).map(StoredAllocation::analysis);
    if (!valid.equals(wanted)) {
      // Figures of an earlier text must not pass for this one's.
      tree.removeAll();
      wanted = valid;
      measure.schedule();
    }
  }

  private String describe(Optional<StoredAllocation> stored) {
    Optional<String> obstacle = obstacle();
    if (obstacle.isPresent()) {
      return obstacle.get();
    }
    return stored.map(RoomView::describe).orElse("No allocation yet.");
  }

  private static String describe(StoredAllocation stored) {
    int reserve = stored.analysis().problem().reserve();
    return Standing.describe(stored)
        + (stored.isValid()
            ? ". Each figure is for its task or ECU growing alone"
                + (reserve > 0 ? ", and keeps the reserve of " + reserve + " %." : ".")
            : ", so it has no room.");
  }

  private void measure() {
    Optional<Analysis> measured = wanted;
    List<RoomRow> rows = measured.map(Room::of).map(RoomRow::of).orElse(List.of());
    Ui.later(
        () -> {
          if (!tree.isDisposed() && measured.equals(wanted)) {
            show(rows);
          }
        });
  }

  private void show(List<RoomRow> rows) {
    tree.removeAll();
    rows.forEach(row -> fill(new TreeItem(tree, SWT.NONE), row));
    expand(tree.getItems());
    for (TreeColumn column : tree.getColumns()) {
      column.pack();
      column.setWidth(column.getWidth() + COLUMN_GAP);
    }
  }

  private static void fill(TreeItem item, RoomRow row) {
    item.setText(row.cells().toArray(String[]::new));
    item.setData(row.element());
    row.children().forEach(child -> fill(new TreeItem(item, SWT.NONE), child));
  }

  /** From the top, because GTK forgets what is expanded inside a collapsed item. */
  private static void expand(TreeItem[] items) {
    for (TreeItem item : items) {
      item.setExpanded(true);
      expand(item.getItems());
    }
  }

  @Override
  public void setFocus() {
    tree.setFocus();
  }
}
