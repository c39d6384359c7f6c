package org.allot.exchange.ui;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;

/** The files to import. It starts with those selected in the workbench. */
final class SourceList {
  private static final Set<String> EXTENSIONS = Set.of("amxmi", "csv", "tsv");

  private final org.eclipse.swt.widgets.List list;
  private final Runnable changed;

  SourceList(Composite page, List<IResource> selected, Runnable changed) {
    this.changed = changed;
    Label label = new Label(page, SWT.NONE);
    label.setText("&Sources:");
    GridDataFactory.fillDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(label);
    list =
        new org.eclipse.swt.widgets.List(
            page, SWT.BORDER | SWT.MULTI | SWT.V_SCROLL | SWT.H_SCROLL);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(300, 3 * list.getItemHeight())
        .applyTo(list);
    Composite buttons = new Composite(page, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(buttons);
    GridDataFactory.fillDefaults().applyTo(buttons);
    Fields.button(buttons, "&Add...", this::add);
    Fields.button(buttons, "&Remove", this::remove);
    for (IResource resource : selected) {
      IPath location = resource.getLocation();
      String extension = String.valueOf(resource.getFileExtension()).toLowerCase(Locale.ROOT);
      if (resource instanceof IFile && location != null && EXTENSIONS.contains(extension)) {
        list.add(location.toOSString());
      }
    }
  }

  List<Path> files() {
    return Arrays.stream(list.getItems()).map(item -> Path.of(item)).toList();
  }

  private void add() {
    FileDialog dialog = new FileDialog(list.getShell(), SWT.OPEN | SWT.MULTI);
    dialog.setText("Add Sources");
    dialog.setFilterNames(new String[] {"Task tables and Amalthea models", "All files"});
    dialog.setFilterExtensions(new String[] {"*.csv;*.CSV;*.tsv;*.txt;*.amxmi", "*"});
    if (dialog.open() != null) {
      Arrays.stream(dialog.getFileNames())
          .map(name -> Path.of(dialog.getFilterPath()).resolve(name).toString())
          .filter(file -> list.indexOf(file) < 0)
          .forEach(list::add);
      changed.run();
    }
  }

  private void remove() {
    list.remove(list.getSelectionIndices());
    changed.run();
  }
}
