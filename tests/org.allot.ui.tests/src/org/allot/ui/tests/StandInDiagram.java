package org.allot.ui.tests;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.allot.ui.Models;
import org.allot.ui.Ui;
import org.allot.ui.active.Diagram;
import org.allot.ui.active.ModelTracker;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.viewers.ListViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.part.FileEditorInput;

/** Stands in for Sirius: an editor on an .aird file that holds the model beside it in memory. */
public final class StandInDiagram extends EditorPart implements Diagram {
  private IFile model;
  private String saved;
  private String text;
  private Optional<String> allocation = Optional.empty();
  private ListViewer viewer;

  static StandInDiagram open(IFile model) throws CoreException {
    IFile layout = model.getProject().getFile(model.getName().replace(".dsp", ".aird"));
    if (!layout.exists()) {
      layout.create(InputStream.nullInputStream(), true, null);
    }
    return (StandInDiagram)
        Ui.page().openEditor(new FileEditorInput(layout), "org.allot.ui.tests.diagram");
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    setSite(site);
    setInput(input);
    IFile layout = input.getAdapter(IFile.class);
    model = layout.getProject().getFile(layout.getName().replace(".aird", ".dsp"));
    try {
      saved = Models.text(model);
      text = saved;
    } catch (IOException e) {
      throw new PartInitException("Cannot read the model", e);
    }
  }

  @Override
  public void createPartControl(Composite parent) {
    viewer = new ListViewer(parent);
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(manager -> manager.add(new Separator("additions")));
    viewer.getControl().setMenu(menu.createContextMenu(viewer.getControl()));
    getEditorSite().registerContextMenu(menu, viewer, false);
  }

  Control control() {
    return viewer.getControl();
  }

  void replace(String old, String typed) {
    change("Edit", text.replace(old, typed));
  }

  void show(String name) {
    allocation = Optional.of(name);
    ModelTracker.changed(model);
  }

  @Override
  @NonNullByDefault
  public IFile file() {
    return model;
  }

  @Override
  public boolean hasUnsavedEdits() {
    return !text.equals(saved);
  }

  @Override
  @NonNullByDefault
  public String text() {
    return text;
  }

  @Override
  @NonNullByDefault
  public void change(String label, String next) {
    text = next;
    ModelTracker.changed(model);
  }

  @Override
  @NonNullByDefault
  public Optional<String> allocation() {
    return allocation;
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    saved = text;
    try {
      model.setContents(text.getBytes(StandardCharsets.UTF_8), true, false, monitor);
    } catch (CoreException e) {
      throw new AssertionError(e);
    }
  }

  @Override
  public boolean isDirty() {
    return hasUnsavedEdits();
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSaveAs() {
    throw new UnsupportedOperationException();
  }

  @Override
  public void setFocus() {
    control().setFocus();
  }
}
