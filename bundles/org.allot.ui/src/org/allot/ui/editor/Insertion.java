package org.allot.ui.editor;

import java.util.List;
import org.allot.dsl.ide.Proposal;
import org.allot.dsl.ide.Span;
import org.allot.dsl.text.TextEdit;
import org.allot.ui.Editors;
import org.allot.ui.Ui;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;

/** A completion. Tab leads through the fields of a template. */
@NonNullByDefault({})
final class Insertion implements ICompletionProposal, ICompletionProposalExtension2 {
  private final Proposal proposal;
  private final int start;

  Insertion(Proposal proposal) {
    this.proposal = proposal;
    start = proposal.replaced().offset();
  }

  @Override
  public boolean validate(IDocument document, int caret, DocumentEvent event) {
    try {
      return caret >= start && proposal.matches(document.get(start, caret - start));
    } catch (BadLocationException e) {
      return false;
    }
  }

  @Override
  public void apply(IDocument document) {
    insert(document, proposal.replaced().end());
  }

  private void insert(IDocument document, int caret) {
    Editors.apply(document, List.of(new TextEdit(start, caret - start, proposal.snippet().text())));
  }

  @Override
  public void apply(ITextViewer viewer, char trigger, int stateMask, int caret) {
    insert(viewer.getDocument(), caret);
    if (proposal.isTemplate()) {
      try {
        LinkedModeModel model = new LinkedModeModel();
        for (Span field : proposal.snippet().fields()) {
          LinkedPositionGroup group = new LinkedPositionGroup();
          group.addPosition(
              new LinkedPosition(
                  viewer.getDocument(), start + field.offset(), field.length(), field.offset()));
          model.addGroup(group);
        }
        model.forceInstall();
        LinkedModeUI ui = new EditorLinkedModeUI(model, viewer);
        ui.setExitPosition(
            viewer, start + proposal.snippet().text().length(), 0, Integer.MAX_VALUE);
        ui.enter();
      } catch (BadLocationException e) {
        Ui.log(e);
      }
    }
  }

  @Override
  public Point getSelection(IDocument document) {
    Span selected =
        proposal.snippet().fields().stream()
            .findFirst()
            .orElse(new Span(proposal.snippet().text().length(), 0));
    return new Point(start + selected.offset(), selected.length());
  }

  @Override
  public String getDisplayString() {
    return proposal.label();
  }

  @Override
  public String getAdditionalProposalInfo() {
    return proposal.help().isEmpty()
        ? null
        : proposal.help().replace(">", "&gt;").replace("\n", "<br>");
  }

  @Override
  public Image getImage() {
    return proposal
        .element()
        .map(Ui::icon)
        .orElseGet(() -> Ui.icon(proposal.isTemplate() ? "template" : "keyword"));
  }

  @Override
  public IContextInformation getContextInformation() {
    return null;
  }

  @Override
  public void selected(ITextViewer viewer, boolean smartToggle) {
    // There is no preview.
  }

  @Override
  public void unselected(ITextViewer viewer) {
    // There is no preview.
  }
}
