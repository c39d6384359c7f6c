package org.allot.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.allot.dsl.DspDocument;
import org.allot.report.picture.Element;
import org.allot.ui.Ids;
import org.allot.ui.Preferences;
import org.allot.ui.Ui;
import org.allot.ui.editor.DspEditor;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;

class TradeoffTest extends WorkbenchCase {
  private static final String EXPLORE = "Explore trade-offs";

  /** On one ECU 18 ms may grow to 20 ms, which is 11 %. On two, 10 ms may double. */
  private static final String FINE = SMALL.replace("system Small", "system Small\ntimeUnit us");

  /** Left has 110 % to do, and only Wash fits on Right. */
  private static final String OVERLOADED =
      """
      system Van
      ecuType Basic { cost 10 }
      subsystem Cab { maxEcus 3 }
      task Wipe { period 100ms wcet 50ms }
      task Wash { period 100ms wcet 20ms }
      task Heat { period 100ms wcet 40ms }
      task Cool { period 100ms wcet 35ms }
      task Lock { period 100ms wcet 35ms }
      allocation Optimized {
          ecu Left in Cab : Basic { Wipe, Wash, Heat }
          ecu Right in Cab : Basic { Cool, Lock }
      }
      """;

  @Test
  void aClickShowsAPointAndStoringItIsOneStepToUndo() throws CoreException {
    DspEditor editor = open(model(FINE));
    User.choose(widget(editor), EXPLORE);
    awaitLabel("Optimal, 2 points (proven");
    awaitLabel("Cost 10 affords 11 % (proven): 1 Basic.");
    User.await(
        () -> "The second point is not drawn",
        () -> {
          clickInPictures(new Element(Element.Kind.POINT, 1));
          return User.labels(window()).toString().contains("Cost 20");
        });
    User.awaitText("Front2", WorkbenchCase::wordsInPictures);
    User.pressBeside(window(), "Cost 20 affords 100 % (proven): 2 Basic.");
    awaitLabel("Stored as allocation Cost20_Reserve100");
    assertTrue(text(editor).startsWith(FINE));
    assertEquals(20, DspDocument.parse(text(editor)).allocations().get(0).analysis().cost());

    User.run(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(FINE, text(editor));
    awaitNoLabel("Stored as");
  }

  @Test
  void aFrontGoesWithItsModel() throws CoreException {
    DspEditor other = open(example("lane-assist.dsp"));
    DspEditor editor = open(model(FINE));
    User.choose(widget(editor), EXPLORE);
    awaitLabel("affords 11 %");
    Ui.page().activate(other);
    awaitNoLabel("affords");

    Ui.page().activate(editor);
    awaitLabel("affords 11 %");
    replace(editor, "wcet 8ms", "wcet 6ms");
    awaitNoLabel("affords");
    User.press(window(), "Explore again");
    awaitLabel("Cost 10 affords 25 %");
  }

  @Test
  void theMovesFromAnAllocationInADiagramAreListedUntilThatChanges() throws CoreException {
    StandInDiagram diagram = StandInDiagram.open(model(OVERLOADED));
    User.choose(diagram.control(), EXPLORE);
    User.pick(window(), "Cost against moves from allocation Optimized");
    awaitLabel("Wash: Left to Right");
    User.pressBeside(window(), "Cost 20 takes 1 move (proven)");
    awaitLabel("Stored as allocation Cost20_Moves1");
    assertEquals(2, DspDocument.parse(diagram.text()).allocations().size());

    diagram.replace("{ Wipe, Wash, Heat }", "{ Wipe, Heat }");
    awaitLabel("The model has changed since it was explored");
  }

  @Test
  void anInfeasibleModelWithACaveatLeadsToItsConflict() throws CoreException {
    String tight = FINE.replace("maxEcus 2", "maxEcus 1").replace("wcet 8ms", "wcet 11ms");
    chooseOn(model(tight + "caveat \"No jitter\"\n"), EXPLORE);
    awaitLabel("Infeasible with 1 caveat");
    awaitLabel("Caveat: No jitter");
    User.press(window(), "Explain");
    awaitLabel("cannot hold together");
  }

  @Test
  void optimizingMovesNoMoreThanItMustAndSaysWhat() throws CoreException {
    DspEditor editor = open(model(OVERLOADED));
    User.run(Ids.OPTIMIZE);
    awaitLabel("Changes to allocation Optimized: 1 move");
    awaitLabel("Wash: Left to Right");
    assertTrue(text(editor).contains("ecu Left in Cab : Basic { Wipe, Heat }"), text(editor));

    User.run(IWorkbenchCommandConstants.EDIT_UNDO);
    awaitNoLabel("Left to Right");
  }

  @Test
  void theRoomiestReplacesAnAllocationThatIsAsCheap() throws CoreException {
    Preferences.store().setValue(Preferences.ROOMIEST, true);
    // 90 % and 50 %, where 70 % and 70 % would do.
    String uneven = OVERLOADED.replace("wcet 40ms", "wcet 20ms").replace("wcet 35ms", "wcet 25ms");
    DspEditor editor = open(model(uneven.replace("system Van", "system Van\ntimeUnit us")));
    User.run(Ids.OPTIMIZE);
    awaitLabel("Reserve 42 %, the largest");
    awaitLabel("Stored as allocation Optimized");
    assertFalse(text(editor).contains("{ Wipe, Wash, Heat }"));
  }
}
