package org.allot.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Random;
import java.util.function.Consumer;
import org.allot.dsl.DspDocument;
import org.allot.model.translation.StoredAllocation;
import org.allot.model.translation.Translation;
import org.allot.report.picture.Element;
import org.allot.ui.Ids;
import org.allot.ui.Preferences;
import org.allot.ui.editor.DspEditor;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptimizeTest extends WorkbenchCase {
  private static final String OPTIMIZE = "Optimize allocation";

  private static long storedCost(DspEditor editor) {
    StoredAllocation stored =
        DspDocument.parse(text(editor))
            .translation()
            .flatMap(Translation::preferredAllocation)
            .orElseThrow();
    assertTrue(stored.isValid());
    return stored.analysis().cost();
  }

  /** The method auto can do without SCIP here; the thesis's method cannot. */
  @ParameterizedTest
  @CsvSource({"auto", "colgen-n"})
  void theContextMenuOptimizesVidasAAndUndoRestoresTheText(String method)
      throws CoreException, IOException {
    Preferences.store().setValue(Preferences.METHOD, method);
    IFile file = example("vidas-a.dsp");
    String before = Files.readString(path(file));
    chooseOn(file, OPTIMIZE);
    awaitLabel("Stored as allocation Optimized");
    awaitLabel("Last run: optimal, cost 60 (proven");
    DspEditor editor = open(file);
    assertTrue(text(editor).startsWith(before));
    assertEquals(60, storedCost(editor));
    User.run(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(before, text(editor));
    assertFalse(editor.isDirty());
    awaitNoLabel("Stored as");
    User.press(window(), "Store it");
    awaitLabel("Stored as allocation Optimized");
    assertEquals(60, storedCost(editor));
  }

  @Test
  void theStoredBlockComesIntoSightAndItsPercentagesAreExplained() throws CoreException {
    DspEditor editor = open(model(SMALL + "// more\n".repeat(200)));
    User.run(Ids.OPTIMIZE);
    awaitLabel("Stored as allocation Optimized");
    int block = text(editor).indexOf("allocation Optimized");
    assertTrue(viewer(editor).getTopIndexStartOffset() <= block);
    assertTrue(viewer(editor).getBottomIndexEndOffset() >= text(editor).lastIndexOf('}'));
    awaitLabel("response time over its deadline");
  }

  @Test
  void otherFilesHaveNoSuchMenuItem() throws CoreException {
    IFile notes = file("notes.txt", new byte[0]);
    AssertionError refusal = assertThrows(AssertionError.class, () -> chooseOn(notes, OPTIMIZE));
    assertTrue(String.valueOf(refusal.getMessage()).startsWith("No " + OPTIMIZE));
  }

  @Test
  void theUnsavedTextCounts() throws CoreException, IOException {
    IFile file = model(SMALL);
    DspEditor editor = open(file);
    replace(editor, "wcet 8ms", "wcet 11ms");
    User.choose(widget(editor), OPTIMIZE);
    awaitLabel("Stored as allocation Optimized");
    assertEquals(20, storedCost(editor));
    assertEquals(SMALL, Files.readString(path(file)));
  }

  @ParameterizedTest
  @CsvSource({"Store, true", "Discard, false"})
  void cancellingKeepsTheBestSoFarOnShowAndOffersIt(String answer, boolean stored)
      throws CoreException {
    DspEditor editor = startLongRun();
    cancel(
        dialog -> {
          awaitLabel("interrupted after");
          awaitLabel("Best so far");
          User.awaitText("Main", WorkbenchCase::wordsInPictures);
          User.press(dialog, answer);
        });
    awaitLabel(stored ? "Stored as allocation Optimized" : "Not stored");
    awaitLabel("interrupted after");
    assertEquals(stored, text(editor).contains("allocation Optimized"));
  }

  @Test
  void aCommentTypedDuringARunStays() throws CoreException {
    DspEditor editor = startLongRun();
    replace(editor, "system", "// typed meanwhile\nsystem");
    String typed = text(editor);
    cancel(dialog -> User.press(dialog, "Store"));
    awaitLabel("Stored as allocation Optimized");
    assertTrue(text(editor).startsWith(typed));
    assertTrue(storedCost(editor) > 0);
    User.run(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(typed, text(editor));
  }

  @ParameterizedTest
  @CsvSource({
    "task Late { period 10ms wcet 1ms }, the model has changed since",
    "task Unfinished {, the text has errors",
    "allocation Optimized { }, you have edited allocation Optimized"
  })
  void anEditDuringARunIsNeverOverwritten(String line, String cause) throws CoreException {
    DspEditor editor = startLongRun();
    widget(editor).append(line + "\n");
    String typed = text(editor);
    cancel(dialog -> User.press(dialog, "Store"));
    awaitLabel("Not stored, because " + cause);
    assertEquals(typed, text(editor));
  }

  @Test
  void anInvalidModelEndsAtItsFirstError() throws CoreException {
    IFile file = model(SMALL);
    DspEditor editor = open(file);
    replace(editor, "wcet 8ms", "wcet 8ms on Nowhere");
    User.run(Ids.OPTIMIZE);
    User.awaitEqual("Nowhere", () -> selection(editor).getText());
    User.awaitEqual(1, () -> markers(file).size());
  }

  @Test
  void aClickInTheAllocationViewRevealsTheTask() throws CoreException {
    DspEditor editor = open(model(ALLOCATED));
    awaitLabel("Optimized: cost 10");
    Element plan = new Element(Element.Kind.TASK, 1);
    User.await(
        () -> "Plan is not drawn",
        () -> {
          clickInPictures(plan);
          return selection(editor).getOffset() == ALLOCATED.indexOf("Plan");
        });
  }

  /** A run that has an allocation, and is far from a proof. */
  private DspEditor startLongRun() throws CoreException {
    StringBuilder text =
        new StringBuilder(
            "system Hard\ntimeUnit us\necuType Basic { cost 10 }\nsubsystem Main { maxEcus 200 }\n");
    Random random = new Random(1);
    for (int task = 0; task < 200; task++) {
      int period = 1000 + random.nextInt(9000);
      text.append(
          "task T%d { period %d wcet %d }\n"
              .formatted(task, period, period * (5 + random.nextInt(20)) / 100));
    }
    DspEditor editor = open(model(text.toString()));
    User.run(Ids.OPTIMIZE);
    awaitLabel("Best so far");
    awaitLabel("of at most " + Preferences.options().timeLimit().toSeconds() + " s");
    return editor;
  }

  private static void cancel(Consumer<Shell> answer) {
    User.inDialog("Optimization Cancelled", () -> User.press(window(), "Cancel"), answer);
  }
}
