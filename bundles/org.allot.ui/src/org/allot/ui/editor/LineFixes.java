package org.allot.ui.editor;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.allot.dsl.DspDocument;
import org.allot.dsl.ide.Lines;
import org.allot.dsl.ide.QuickFix;
import org.allot.dsl.ide.Span;
import org.allot.ui.Editors;
import org.allot.ui.Snapshot;
import org.allot.ui.Ui;
import org.allot.ui.active.ModelTracker;
import org.allot.ui.answers.Diagnosis;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.MarkerAnnotation;

/** The quick fixes of a whole line. The Generic Editor offers those of the marker at the caret. */
@NonNullByDefault({})
public final class LineFixes implements IQuickAssistProcessor {
  @Override
  public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
    IDocument text = context.getSourceViewer().getDocument();
    DspDocument document = Snapshot.of(text).document();
    int caret = context.getOffset();
    Span line =
        Span.between(Lines.start(document.text(), caret), Lines.end(document.text(), caret));
    List<ICompletionProposal> proposals = new ArrayList<>();
    document.diagnostics().stream()
        .filter(found -> line.touches(found.region().offset()))
        .filter(found -> !isOffered(found.message(), context))
        .flatMap(found -> QuickFix.of(document, found).stream())
        .forEach(
            fix -> proposals.add(new Choice(fix.label(), () -> Editors.apply(text, fix.edits()))));
    // A conflict spans many lines, so its remedies are offered on all.
    ModelTracker.of(Ui.page())
        .active()
        .flatMap(model -> Diagnosis.of(model.file(), document))
        .map(diagnosis -> diagnosis.fixes(document))
        .orElse(List.of())
        .stream()
        .filter(fix -> !isOffered(fix.mark().message(), context))
        .forEach(fix -> proposals.add(new Choice(fix.label(), fix.apply())));
    return proposals.toArray(ICompletionProposal[]::new);
  }

  private static boolean isOffered(String message, IQuickAssistInvocationContext context) {
    IAnnotationModel annotations = context.getSourceViewer().getAnnotationModel();
    for (Iterator<Annotation> all = annotations.getAnnotationIterator(); all.hasNext(); ) {
      Annotation annotation = all.next();
      Position at = annotations.getPosition(annotation);
      if (annotation instanceof MarkerAnnotation
          && message.equals(annotation.getText())
          && at != null
          && at.offset <= context.getOffset()
          && context.getOffset() + Math.max(0, context.getLength()) <= at.offset + at.length) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean canFix(Annotation annotation) {
    return false;
  }

  @Override
  public boolean canAssist(IQuickAssistInvocationContext context) {
    return false;
  }

  @Override
  public String getErrorMessage() {
    return null;
  }

  private record Choice(String label, Runnable action) implements ICompletionProposal {
    @Override
    public void apply(IDocument document) {
      action.run();
    }

    @Override
    public Point getSelection(IDocument document) {
      return null;
    }

    @Override
    public String getAdditionalProposalInfo() {
      return null;
    }

    @Override
    public String getDisplayString() {
      return label;
    }

    @Override
    public Image getImage() {
      return Ui.icon("fix");
    }

    @Override
    public IContextInformation getContextInformation() {
      return null;
    }
  }
}
