package org.allot.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.allot.ui.Editors;
import org.allot.ui.Ids;
import org.allot.ui.editor.DspEditor;
import org.allot.ui.editor.LineFixes;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.TextInvocationContext;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;

class AnswersTest extends WorkbenchCase {
  private static final String INFEASIBLE =
      SMALL.replace("maxEcus 2", "maxEcus 1").replace("wcet 8ms", "wcet 11ms");

  @Test
  void anInfeasibleRunMarksTheConflictUntilTheModelChanges() throws CoreException {
    IFile file = model(INFEASIBLE);
    DspEditor editor = open(file);
    User.run(Ids.OPTIMIZE);
    User.awaitText("5: Remedy: maxEcus 2 instead of 1", () -> problems(file));
    assertEquals(
        List.of(
            "5: Conflict, 1 of 3: `maxEcus 1` of subsystem Front",
            "7: Conflict, 2 of 3: task Sense",
            "8: Conflict, 3 of 3: task Plan"),
        problems(file).stream().filter(problem -> problem.contains(": Conflict")).toList());
    assertEquals(INFEASIBLE, text(editor));
    replace(editor, "maxEcus 1", "maxEcus 2");
    User.awaitEqual(List.of(), () -> problems(file));
  }

  @Test
  void theViewShowsTheConflictAndAppliesARemedy() throws CoreException {
    DspEditor editor = open(model(INFEASIBLE));
    User.run(Ids.OPTIMIZE);
    awaitLabel("no allocation exists");
    awaitLabel("`maxEcus 1` of subsystem Front (line 5)");
    User.pressBeside(window(), "maxEcus 2 instead of 1");
    assertEquals(INFEASIBLE.replace("maxEcus 1", "maxEcus 2"), text(editor));
    awaitNoLabel("cannot hold");
    User.run(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(INFEASIBLE, text(editor));
    awaitLabel("cannot hold");
  }

  @Test
  void quickFixOffersTheRemediesOfAConflict() throws CoreException {
    IFile file = model(INFEASIBLE);
    DspEditor editor = open(file);
    User.run(Ids.OPTIMIZE);
    User.awaitText("Remedy: maxEcus 2", () -> problems(file));
    ICompletionProposal[] proposals =
        new LineFixes()
            .computeQuickAssistProposals(
                new TextInvocationContext(
                    (ISourceViewer) viewer(editor), INFEASIBLE.indexOf("task Plan"), 0));
    Arrays.stream(proposals)
        .filter(proposal -> proposal.getDisplayString().contains("maxEcus 2"))
        .forEach(proposal -> proposal.apply(Editors.document(editor)));
    assertEquals(INFEASIBLE.replace("maxEcus 1", "maxEcus 2"), text(editor));
  }

  @Test
  void explainMarksWhatCostsMoney() throws CoreException {
    IFile file = model(SMALL + "subsystem Rear { maxEcus 1 }\napart Sense, Plan\n");
    chooseOn(file, "Explain");
    User.awaitText(
        "10: Saving: without `apart Sense, Plan` the cost is 10 instead of 20 (proven)",
        () -> problems(file));
    assertEquals(
        IMarker.SEVERITY_INFO,
        file.findMaxProblemSeverity(IMarker.PROBLEM, true, IResource.DEPTH_ZERO));
  }

  @Test
  void theRoomFollowsTheText() throws CoreException {
    DspEditor editor = open(model(ALLOCATED));
    User.choose(widget(editor), "Show room");
    User.awaitEqual(List.of("Sense 10 ms", "Plan 12 ms"), AnswersTest::largestWcets);
    replace(editor, "wcet 8ms", "wcet 9ms");
    User.awaitEqual(List.of("Sense 10 ms", "Plan 11 ms"), AnswersTest::largestWcets);
    replace(editor, "wcet 9ms", "wcet 11ms");
    User.awaitEqual(List.of(), AnswersTest::largestWcets);
  }

  private static List<String> largestWcets() {
    return User.widgets(window(), Tree.class).stream()
        .filter(tree -> tree.getColumnCount() > 2 && tree.getColumn(2).getText().equals("At most"))
        .flatMap(tree -> Arrays.stream(tree.getItems()))
        .flatMap(ecu -> Arrays.stream(ecu.getItems()))
        .map(task -> task.getText(0) + " " + task.getText(2))
        .toList();
  }

  @Test
  void theReportIsOfTheUnsavedText() throws CoreException, IOException {
    DspEditor editor = open(example("lane-assist.dsp"));
    replace(editor, "LaneAssist", "\"<script>\"");
    User.choose(widget(editor), "Write report");
    IFile page = project.getFile("lane-assist.html");
    User.awaitEqual(true, page::exists);
    String html = Files.readString(path(page));
    assertTrue(html.contains("<h1>&#60;script&#62;</h1>"), "The title");
    assertTrue(html.contains("Task network"), "The network");
  }

  @Test
  void theReportReplacesNoOtherPage() throws CoreException, IOException {
    IFile page = file("model.html", "mine".getBytes(StandardCharsets.UTF_8));
    open(model(ALLOCATED));
    User.inDialog(
        "Report",
        () -> User.run(Ids.REPORT),
        dialog -> {
          User.awaitText("is no report of Allot", () -> User.labels(dialog));
          User.press(dialog, "OK");
        });
    assertEquals("mine", Files.readString(path(page)));
  }
}
