package org.allot.ui.editor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.allot.dsl.ide.Lines;
import org.allot.dsl.ide.SourceEdits;
import org.allot.dsl.ide.Span;
import org.allot.ui.Ui;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerLifecycle;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.reconciler.DirtyRegion;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.reconciler.IReconcilingStrategyExtension;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.widgets.Composite;

/** Folds blocks and block comments. A fold that stays in place stays collapsed. */
@NonNullByDefault({})
public final class Folding
    implements IReconcilingStrategy, IReconcilingStrategyExtension, ITextViewerLifecycle {
  private volatile ITextViewer viewer;

  @Override
  public void install(ITextViewer textViewer) {
    viewer = textViewer;
  }

  @Override
  public void uninstall() {
    viewer = null;
  }

  @Override
  public void initialReconcile() {
    Ui.later(this::update);
  }

  @Override
  public void reconcile(DirtyRegion dirty, IRegion part) {
    initialReconcile();
  }

  @Override
  public void reconcile(IRegion partition) {
    initialReconcile();
  }

  private void update() {
    if (!(viewer instanceof ProjectionViewer folding)
        || folding.getProjectionAnnotationModel() == null
        || folding.getDocument() == null) {
      return;
    }
    String text = folding.getDocument().get();
    Set<Position> wanted = new HashSet<>();
    for (Span span : SourceEdits.foldable(text)) {
      int start = Lines.start(text, span.offset());
      int end = Lines.end(text, span.end());
      end = Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
      wanted.add(new Position(start, end - start));
    }
    ProjectionAnnotationModel model = folding.getProjectionAnnotationModel();
    List<Annotation> gone = new ArrayList<>();
    model
        .getAnnotationIterator()
        .forEachRemaining(
            fold -> {
              if (!wanted.remove(model.getPosition(fold))) {
                gone.add(fold);
              }
            });
    Map<Annotation, Position> added = new HashMap<>();
    wanted.forEach(position -> added.put(new ProjectionAnnotation(), position));
    model.modifyAnnotations(gone.toArray(Annotation[]::new), added, null);
    // On GTK the ruler keeps showing folds where they were before the edit.
    if (folding.getControl() instanceof Composite editor) {
      Arrays.stream(editor.getChildren())
          .forEach(part -> part.redraw(0, 0, part.getSize().x, part.getSize().y, true));
    }
  }

  @Override
  public void setDocument(IDocument document) {
    // The viewer has it.
  }

  @Override
  public void setProgressMonitor(IProgressMonitor monitor) {
    // Too quick to cancel.
  }
}
