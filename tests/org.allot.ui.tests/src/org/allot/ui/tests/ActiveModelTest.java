package org.allot.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.allot.dsl.DspDocument;
import org.allot.ui.Editors;
import org.allot.ui.Ids;
import org.allot.ui.Ui;
import org.allot.ui.editor.DspEditor;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.junit.jupiter.api.Test;

/** Commands and views are about what is on the screen, be it text, a diagram or a selected file. */
class ActiveModelTest extends WorkbenchCase {
  private static final String HOLDS = "every deadline holds";
  private static final String AHEAD = "model.dsp, with the unsaved edits of its diagrams";

  @Test
  void anUnsavedEditInADiagramCountsWhileTheTextIsOpen() throws CoreException {
    IFile file = model(ALLOCATED);
    DspEditor editor = open(file);
    awaitLabel(HOLDS);
    StandInDiagram diagram = StandInDiagram.open(file);
    diagram.replace("wcet 8ms", "wcet 11ms");
    diagram.replace("maxEcus 2", "maxEcus 1");
    awaitLabel("breaks a rule");
    User.run(Ids.OPTIMIZE);
    awaitLabel("infeasible, no allocation exists");
    awaitLabel("cannot hold together");
    awaitNoLabel(HOLDS);

    Ui.page().activate(editor);
    awaitLabel(AHEAD);
    assertEquals(List.of(), problems(file), "The saved text is feasible");
    diagram.doSave(null);
    User.awaitText("Conflict, 1 of", () -> problems(file));
  }

  @Test
  void theResultGoesIntoTheDiagramThatHasUnsavedEdits() throws CoreException {
    IFile file = model(SMALL);
    StandInDiagram diagram = StandInDiagram.open(file);
    diagram.replace("wcet 8ms", "wcet 11ms");
    DspEditor editor = open(file);
    User.run(Ids.OPTIMIZE);
    awaitLabel("Stored as allocation Optimized");
    assertEquals(20, DspDocument.parse(diagram.text()).allocations().get(0).analysis().cost());
    assertEquals(SMALL, text(editor));
  }

  @Test
  void theViewsFollowADiagramOfAnotherModelAndNameIt() throws CoreException {
    open(example("lane-assist.dsp"));
    awaitLabel("lane-assist.dsp");
    awaitLabel("cost 28");
    StandInDiagram diagram = StandInDiagram.open(model(ALLOCATED));
    awaitLabel("model.dsp");
    awaitLabel("cost 10");
    awaitNoLabel("lane-assist.dsp");
    diagram.replace("{ Sense, Plan }", "{ Sense }");
    awaitLabel("partial");
    awaitNoLabel(HOLDS);
    Ui.page().closeEditor(diagram, false);
    awaitLabel("cost 28");
  }

  @Test
  void theViewsFollowASelectedFileAndItsChanges() throws CoreException {
    open(example("lane-assist.dsp"));
    IFile file = model(ALLOCATED);
    select(file);
    awaitLabel("Optimized: cost 10");
    file.setContents(
        ALLOCATED.replace("cost 10", "cost 12.5").getBytes(StandardCharsets.UTF_8), 0, null);
    awaitLabel("Optimized: cost 12.5");
    file.delete(true, null);
    awaitLabel("Optimized: cost 28");
  }

  @Test
  void aDiagramOfAnotherAllocationTakesTheViewsAlong() throws CoreException {
    StandInDiagram diagram =
        StandInDiagram.open(
            model(ALLOCATED + "allocation Draft { ecu Two in Front : Basic { Plan } }\n"));
    awaitLabel(HOLDS);
    diagram.show("Draft");
    awaitLabel("partial");
    User.choose(diagram.control(), "Show room");
    awaitLabel("allocation Draft is partial");

    User.pick(window(), "Optimized");
    awaitLabel(HOLDS);
    diagram.replace("{ Plan }", "{ Sense }");
    awaitNoLabel(HOLDS);
  }

  @Test
  void validateCountsTheUnsavedEditsOfADiagram() throws CoreException {
    StandInDiagram diagram = StandInDiagram.open(model(ALLOCATED));
    diagram.replace("wcet 8ms", "wcet 11ms");
    User.choose(diagram.control(), "Validate");
    awaitLabel("Validated " + AHEAD + ": 1 problem. Plan responds after");
  }

  @Test
  void explainAndTheReportWorkInADiagram() throws CoreException, IOException {
    StandInDiagram diagram = StandInDiagram.open(model(ALLOCATED));
    diagram.replace("system Small", "system Renamed");
    User.choose(diagram.control(), "Explain");
    awaitLabel("The least cost is 10");
    User.choose(diagram.control(), "Write report");
    IFile page = project.getFile("model.html");
    User.awaitEqual(true, page::exists);
    assertTrue(Files.readString(path(page)).contains("<h1>Renamed</h1>"));
    assertEquals(Optional.empty(), Editors.find(diagram.file()));
  }

  @Test
  void aRefusalGoesWithItsModel() throws CoreException {
    DspEditor other = open(example("lane-assist.dsp"));
    DspEditor editor = open(model(SMALL.replace("wcet 8ms", "wcet 8ms on Nowhere")));
    User.run(Ids.OPTIMIZE);
    awaitLabel("Cannot optimize");
    awaitLabel("The model has an error in line 7");
    Ui.page().activate(other);
    awaitNoLabel("Cannot optimize");
    Ui.page().activate(editor);
    User.run(Ids.OPTIMIZE);
    awaitLabel("Cannot optimize");
    replace(editor, " on Nowhere", "");
    awaitNoLabel("Cannot optimize");
  }
}
