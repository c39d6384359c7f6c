package org.allot.ui.editor;

import java.util.Iterator;
import org.allot.dsl.Diagnostic;
import org.allot.dsl.DspDocument;
import org.allot.dsl.ide.Lines;
import org.allot.dsl.ide.QuickFix;
import org.allot.dsl.ide.Span;
import org.allot.ui.Editors;
import org.allot.ui.Snapshot;
import org.allot.ui.Ui;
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
    return document.diagnostics().stream()
        .filter(found -> line.touches(found.region().offset()) && !isOffered(found, context))
        .flatMap(found -> QuickFix.of(document, found).stream())
        .map(Fix::new)
        .toArray(ICompletionProposal[]::new);
  }

  private static boolean isOffered(Diagnostic found, IQuickAssistInvocationContext context) {
    IAnnotationModel annotations = context.getSourceViewer().getAnnotationModel();
    for (Iterator<Annotation> all = annotations.getAnnotationIterator(); all.hasNext(); ) {
      Annotation annotation = all.next();
      Position at = annotations.getPosition(annotation);
      if (annotation instanceof MarkerAnnotation
          && found.message().equals(annotation.getText())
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

  private record Fix(QuickFix fix) implements ICompletionProposal {
    @Override
    public void apply(IDocument document) {
      Editors.apply(document, fix.edits());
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
      return fix.label();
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
