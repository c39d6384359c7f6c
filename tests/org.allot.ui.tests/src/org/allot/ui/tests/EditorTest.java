package org.allot.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.allot.ui.Ui;
import org.allot.ui.editor.Completer;
import org.allot.ui.editor.DspEditor;
import org.allot.ui.editor.Hints;
import org.allot.ui.editor.Hovers;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ST;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditorTest extends WorkbenchCase {
  @Test
  void completionOffersTheNamesThatFit() throws CoreException {
    DspEditor editor = open(model(SMALL + "apart Sense, Pl"));
    editor.selectAndReveal(text(editor).length(), 0);
    User.run(ITextEditorActionDefinitionIds.CONTENT_ASSIST_PROPOSALS);
    User.await(
        () -> "No proposal in " + text(editor),
        () -> text(editor).endsWith("Plan") || proposals().isPresent());
    proposals().ifPresent(table -> table.notifyListeners(SWT.DefaultSelection, new Event()));
    User.awaitEqual(SMALL + "apart Sense, Plan", () -> text(editor));
  }

  private static Optional<Table> proposals() {
    return Arrays.stream(window().getShells())
        .flatMap(popup -> User.widgets(popup, Table.class).stream())
        .filter(table -> table.getItemCount() == 1 && table.getItem(0).getText().equals("Plan"))
        .findFirst();
  }

  @Test
  void aTemplateSelectsItsFirstField() throws CoreException {
    DspEditor editor = open(model(SMALL + "tas"));
    int caret = text(editor).length();
    ICompletionProposal[] proposals =
        new Completer().computeCompletionProposals(viewer(editor), caret);
    ((ICompletionProposalExtension2) proposals[proposals.length - 1])
        .apply(viewer(editor), '\0', 0, caret);
    assertTrue(text(editor).substring(SMALL.length()).contains("period"), text(editor));
    assertEquals(caret + 2, selection(editor).getOffset());
    assertTrue(selection(editor).getLength() > 0);
  }

  @ParameterizedTest
  @CsvSource({"on Frnot, on Front", "deadlin 15ms, deadline 15ms"})
  void aQuickFixMendsAClosedFile(String wrong, String right) throws CoreException {
    IFile file = model(SMALL.replace("wcet 8ms", "wcet 8ms " + wrong));
    User.awaitEqual(1, () -> markers(file).size());
    IMarker marker = markers(file).get(0);
    IDE.getMarkerHelpRegistry().getResolutions(marker)[0].run(marker);
    assertEquals(SMALL.replace("wcet 8ms", "wcet 8ms " + right), text(open(file)));
    User.awaitEqual(List.of(), () -> problems(file));
  }

  @Test
  void renameChangesEveryReferenceInOneStep() throws CoreException {
    DspEditor editor = open(model(ALLOCATED));
    editor.selectAndReveal(ALLOCATED.lastIndexOf("Plan") + 1, 0);
    User.inDialog(
        "Rename",
        () -> User.run("org.allot.ui.rename"),
        dialog -> {
          Text name = User.widgets(dialog, Text.class).get(0);
          name.setText("Sense");
          assertEquals(Optional.empty(), User.button(dialog, "OK"));
          name.setText("Plan B");
          User.press(dialog, "OK");
        });
    assertEquals(ALLOCATED.replace("Plan", "\"Plan B\""), text(editor));
    User.run(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(ALLOCATED, text(editor));
  }

  @Test
  void formatsAndTogglesComments() throws CoreException {
    DspEditor editor = open(model(SMALL.replace("cost 10", "cost    10")));
    User.run("org.allot.ui.format");
    assertEquals(SMALL, text(editor));
    editor.selectAndReveal(SMALL.indexOf("Plan"), 0);
    User.run("org.allot.ui.toggleComment");
    assertEquals(SMALL.replace("task Plan", "// task Plan"), text(editor));
  }

  @Test
  void aReferenceLeadsToItsDefinitionAndShowsItsFigures() throws CoreException {
    DspEditor editor = open(model(ALLOCATED));
    int reference = ALLOCATED.lastIndexOf("Plan") + 1;
    String hover = hover(editor, reference);
    assertTrue(hover.contains("response 18 ms"), hover);
    editor.selectAndReveal(reference, 0);
    User.run(ITextEditorActionDefinitionIds.OPEN_HYPERLINK);
    User.awaitEqual(ALLOCATED.indexOf("Plan"), () -> selection(editor).getOffset());
  }

  private static String hover(DspEditor editor, int offset) {
    Hovers hover = new Hovers((ISourceViewer) viewer(editor));
    return hover.getHoverInfo(viewer(editor), hover.getHoverRegion(viewer(editor), offset));
  }

  @Test
  void aMarkedTaskHasOneHoverOfItsProblemAndItsFigures() throws CoreException {
    IFile file = model(ALLOCATED.replace("wcet 8ms", "wcet 11ms"));
    DspEditor editor = open(file);
    User.await(() -> "No marker", () -> !markers(file).isEmpty());
    IMarker marker = markers(file).get(0);
    int offset = marker.getAttribute(IMarker.CHAR_START, 0);
    User.awaitText(
        marker.getAttribute(IMarker.MESSAGE, ""), () -> hover(editor, offset).replace('\n', ' '));
    assertTrue(hover(editor, offset).contains("on One"));
    assertTrue(hover(editor, offset).lines().allMatch(line -> line.length() <= 80));
  }

  @ParameterizedTest
  @CsvSource({"1400", "1100"})
  void hintsEndWithinTheEditorSoThatEndDoesNotScroll(int width) throws CoreException {
    window().setSize(width, 900);
    DspEditor editor = open(model(ALLOCATED));
    StyledText widget = widget(editor);
    Hints hints = new Hints();
    hints.setContext(editor);
    User.awaitText("cost 10", () -> labels(hints, editor));
    GC gc = new GC(widget);
    for (ICodeMining hint : hints.provideCodeMinings(viewer(editor), null).join()) {
      String line = widget.getLine(widget.getLineAtOffset(hint.getPosition().offset));
      assertTrue(gc.stringExtent(line + hint.getLabel()).x < widget.getClientArea().width, line);
    }
    gc.dispose();
    widget.setCaretOffset(ALLOCATED.indexOf("task Plan"));
    widget.invokeAction(ST.LINE_END);
    assertEquals(0, widget.getHorizontalPixel());
  }

  private static List<String> labels(Hints hints, DspEditor editor) {
    return hints.provideCodeMinings(viewer(editor), null).join().stream()
        .map(ICodeMining::getLabel)
        .toList();
  }

  @Test
  void outlineFoldsAndColoursFollowTheText() throws CoreException {
    DspEditor editor = open(model(ALLOCATED));
    Ui.page().showView(IPageLayout.ID_OUTLINE, null, IWorkbenchPage.VIEW_VISIBLE);
    Tree outline = (Tree) editor.getAdapter(IContentOutlinePage.class).getControl();
    replace(editor, "task Sense", "task Brake {\n period 5ms wcet 1ms\n}\ntask Sense");
    User.awaitText(
        "Brake", () -> Arrays.stream(outline.getItems()).map(TreeItem::getText).toList());
    ProjectionAnnotationModel folds =
        ((ProjectionViewer) viewer(editor)).getProjectionAnnotationModel();
    User.awaitEqual(
        2,
        () -> {
          List<Annotation> all = new ArrayList<>();
          folds.getAnnotationIterator().forEachRemaining(all::add);
          return all.size();
        });
    assertEquals(
        SWT.BOLD,
        widget(editor).getStyleRangeAtOffset(text(editor).indexOf("task Brake") + 1).fontStyle);
  }
}
