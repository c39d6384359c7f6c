package org.allot.ui.view;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Lays a view out as one column of rows that come and go. */
final class Rows {
  private Rows() {}

  static Composite column(Composite parent) {
    Composite column = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(column);
    return column;
  }

  /** As wide as the column, however much the control would like. */
  static void fill(Control row) {
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(row);
  }

  static void setShown(Control row, boolean shown) {
    row.setVisible(shown);
    ((GridData) row.getLayoutData()).exclude = !shown;
  }

  /** Leaves alone what is as it should be, which would close the list under the user's hand. */
  static void show(Combo combo, List<String> items, int selected) {
    if (!items.equals(List.of(combo.getItems()))) {
      combo.setItems(items.toArray(String[]::new));
    }
    if (combo.getSelectionIndex() != selected) {
      combo.select(selected);
    }
  }
}
