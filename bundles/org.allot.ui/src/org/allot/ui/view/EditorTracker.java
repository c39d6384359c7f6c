package org.allot.ui.view;

import java.util.Optional;
import org.allot.dsl.DspDocument;
import org.allot.report.picture.Element;
import org.allot.timing.analysis.Analysis;
import org.allot.ui.Editors;
import org.allot.ui.Snapshot;
import org.allot.ui.editor.DspEditor;
import org.eclipse.core.resources.IFile;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;

/** Keeps a view on the model editor that was last in front. */
@NonNullByDefault({})
final class EditorTracker implements IPartListener2 {
  private final IWorkbenchPage page;
  private final Runnable switched;
  private final Runnable edited;
  private Optional<DspEditor> editor = Optional.empty();

  EditorTracker(IWorkbenchPage page, Runnable switched, Runnable edited) {
    this.page = page;
    this.switched = switched;
    this.edited = edited;
  }

  void start() {
    page.addPartListener(this);
    follow(active());
  }

  void stop() {
    page.removePartListener(this);
    editor.ifPresent(old -> old.reconciler().listeners().remove(edited));
  }

  Optional<IFile> file() {
    return editor.flatMap(DspEditor::file);
  }

  /** The editor's text at the last pause in typing. */
  Optional<DspDocument> text() {
    return editor.flatMap(open -> open.reconciler().latest());
  }

  Optional<DspEditor> active() {
    return Optional.ofNullable(page.getActiveEditor())
        .filter(DspEditor.class::isInstance)
        .map(DspEditor.class::cast);
  }

  /** Follows no editor until one comes to the front. */
  void release() {
    follow(Optional.empty());
  }

  /** Selects in the text what a view shows of an analysis. */
  static void reveal(IFile file, Element element, Analysis analysis) {
    Editors.open(file)
        .ifPresent(
            text ->
                element
                    .regionIn(Snapshot.of(Editors.document(text)).document(), analysis)
                    .ifPresent(region -> text.selectAndReveal(region.offset(), region.length())));
  }

  private void follow(Optional<DspEditor> next) {
    editor.ifPresent(old -> old.reconciler().listeners().remove(edited));
    editor = next;
    editor.ifPresent(now -> now.reconciler().listeners().add(edited));
    switched.run();
  }

  @Override
  public void partActivated(IWorkbenchPartReference part) {
    if (active().isPresent() && !active().equals(editor)) {
      follow(active());
    }
  }

  @Override
  public void partBroughtToTop(IWorkbenchPartReference part) {
    partActivated(part);
  }

  @Override
  public void partClosed(IWorkbenchPartReference part) {
    if (editor.filter(followed -> followed == part.getPart(false)).isPresent()) {
      release();
    }
  }
}
