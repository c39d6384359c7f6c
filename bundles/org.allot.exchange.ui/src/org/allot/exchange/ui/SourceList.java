package org.allot.exchange.ui;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;

/** The files to read. */
final class SourceList {
  static final List<String> AMALTHEA = List.of("amxmi");
  static final List<String> ANY_FORMAT =
      List.of("csv", "tsv", "txt", "md", "xlsx", "xlsm", "dbc", "amxmi");

  private final org.eclipse.swt.widgets.List list;
  private final List<String> extensions;
  private final Runnable changed;

  /** Takes the extensions of the files that it offers. */
  SourceList(Composite page, List<String> extensions, Runnable changed) {
    this.extensions = extensions;
    this.changed = changed;
    Label label = new Label(page, SWT.NONE);
    label.setText("&Sources:");
    GridDataFactory.fillDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(label);
    list =
        new org.eclipse.swt.widgets.List(
            page, SWT.BORDER | SWT.MULTI | SWT.V_SCROLL | SWT.H_SCROLL);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(300, 2 * list.getItemHeight())
        .applyTo(list);
    Composite buttons = new Composite(page, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(buttons);
    GridDataFactory.fillDefaults().applyTo(buttons);
    Fields.button(buttons, "&Add...", this::add);
    Fields.button(buttons, "&Remove", this::remove);
  }

  /** Those that are files of its kinds. */
  void addAll(List<IResource> resources) {
    for (IResource resource : resources) {
      IPath location = resource.getLocation();
      String extension = String.valueOf(resource.getFileExtension()).toLowerCase(Locale.ROOT);
      if (resource instanceof IFile && location != null && extensions.contains(extension)) {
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
    dialog.setFilterNames(new String[] {String.join(", ", extensions), "All files"});
    String patterns =
        extensions.stream()
            .map(it -> "*." + it + ";*." + it.toUpperCase(Locale.ROOT))
            .collect(Collectors.joining(";"));
    dialog.setFilterExtensions(new String[] {patterns, "*"});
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
