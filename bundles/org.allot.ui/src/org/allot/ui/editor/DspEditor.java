package org.allot.ui.editor;

import java.util.List;
import java.util.Optional;
import org.allot.dsl.ide.Completion;
import org.allot.dsl.text.TextEdit;
import org.allot.ui.Editors;
import org.allot.ui.Ids;
import org.allot.ui.Preferences;
import org.allot.ui.Ui;
import org.allot.ui.active.StatusLine;
import org.allot.ui.workspace.Charsets;
import org.allot.ui.workspace.Nature;
import org.allot.ui.workspace.Projects;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.preference.PreferenceStore;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.ISourceViewerExtension5;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.internal.genericeditor.ExtensionBasedTextEditor;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.texteditor.ChainedPreferenceStore;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;

/**
 * The Generic Editor, with what its extension points have no place for: an outline, keys of its
 * own, and a say in how the file is read.
 */
@NonNullByDefault({})
public final class DspEditor extends ExtensionBasedTextEditor {
  private static final int REFIT_MILLIS = 100;

  private final Reconciler reconciler = new Reconciler();
  private final IPropertyChangeListener preferences = change -> Ui.later(this::updateHints);
  private final Runnable refit = this::refit;
  private volatile LineWidth lineWidth = new LineWidth(0, 1);
  private Outline outline;

  /** Proposals that pop up unasked would take the Enter at the end of a line for a choice. */
  @Override
  protected void initializeEditor() {
    super.initializeEditor();
    IPreferenceStore own = new PreferenceStore();
    own.setDefault("contentAssistant.autoActivationOnType", false);
    setPreferenceStore(
        new ChainedPreferenceStore(new IPreferenceStore[] {own, getPreferenceStore()}));
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    IEditorInput inWorkspace = input;
    if (input instanceof FileStoreEditorInput outside && outside.exists()) {
      try {
        inWorkspace = new FileEditorInput(Projects.fileAt(outside.getURI()));
      } catch (CoreException e) {
        throw new PartInitException(e.getStatus());
      }
    }
    super.init(site, inWorkspace);
  }

  @Override
  protected void doSetInput(IEditorInput input) throws CoreException {
    Optional<IFile> file = Adapters.of(input, IFile.class);
    file.ifPresent(Charsets::align);
    super.doSetInput(input);
    file.map(IFile::getProject).ifPresent(Nature::adopt);
    reconciler.watch(getDocumentProvider().getDocument(input), file);
  }

  @Override
  protected void initializeKeyBindingScopes() {
    setKeyBindingScopes(new String[] {Ids.EDITOR_CONTEXT});
  }

  @Override
  public void createPartControl(Composite parent) {
    super.createPartControl(parent);
    ISourceViewer viewer = getSourceViewer();
    viewer.setTextHover(new Hovers(viewer), IDocument.DEFAULT_CONTENT_TYPE);
    // A new size and a new font both paint, and the font has no event of its own.
    viewer
        .getTextWidget()
        .addListener(SWT.Paint, event -> event.display.timerExec(REFIT_MILLIS, refit));
    Preferences.store().addPropertyChangeListener(preferences);
    reconciler.listeners().add(this::updateHints);
    reconciler.listeners().add(this::restoreLetters);
    restoreLetters();
    Ui.job("Preparing completion", Completion::prepare).schedule(2000);
  }

  private void restoreLetters() {
    IDocument text = Editors.document(this);
    file()
        .filter(any -> text != null && isEditable())
        .flatMap(file -> Charsets.restore(file, text.get()))
        .ifPresent(
            whole -> {
              Editors.apply(text, List.of(TextEdit.between(text.get(), whole)));
              Ui.later(
                  () ->
                      StatusLine.tell(
                          "Bytes that are not UTF-8 were read as windows-1252. Save to make them UTF-8."));
            });
  }

  private void refit() {
    if (getSourceViewer() != null
        && !LineWidth.of(getSourceViewer().getTextWidget()).equals(lineWidth)) {
      updateHints();
    }
  }

  LineWidth lineWidth() {
    return lineWidth;
  }

  private void updateHints() {
    if (getSourceViewer() instanceof ISourceViewerExtension5 viewer) {
      lineWidth = LineWidth.of(getSourceViewer().getTextWidget());
      viewer.updateCodeMinings();
    }
  }

  public Optional<IFile> file() {
    return Adapters.of(getEditorInput(), IFile.class);
  }

  public Reconciler reconciler() {
    return reconciler;
  }

  @Override
  public <T> T getAdapter(Class<T> adapter) {
    if (adapter == IContentOutlinePage.class) {
      if (outline == null || outline.getControl() != null && outline.getControl().isDisposed()) {
        outline = new Outline(this);
      }
      return adapter.cast(outline);
    }
    return super.getAdapter(adapter);
  }

  @Override
  public void dispose() {
    Preferences.store().removePropertyChangeListener(preferences);
    super.dispose();
    reconciler.close();
  }
}
