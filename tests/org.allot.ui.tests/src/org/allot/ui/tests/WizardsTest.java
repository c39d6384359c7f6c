package org.allot.ui.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.allot.dsl.DspDocument;
import org.allot.timing.problem.Problem;
import org.allot.ui.Ui;
import org.allot.ui.editor.DspEditor;
import org.allot.ui.workspace.Projects;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WizardsTest extends WorkbenchCase {
  private static final String IMPORT = "Import as Allot Model...";

  private static void inImport(IFile source, Consumer<Shell> use) {
    User.inDialog("Import", () -> assertDoesNotThrow(() -> chooseOn(source, IMPORT)), use);
  }

  private static DspDocument finishNew(String id, String title) throws CoreException {
    IWorkbench workbench = PlatformUI.getWorkbench();
    IWorkbenchWizard wizard = workbench.getNewWizardRegistry().findWizard(id).createWizard();
    wizard.init(workbench, StructuredSelection.EMPTY);
    User.inDialog(
        title,
        () -> new WizardDialog(window(), wizard).open(),
        dialog -> User.press(dialog, "Finish"));
    return opened();
  }

  private static DspDocument opened() {
    return DspDocument.parse(text((DspEditor) Ui.page().getActiveEditor()));
  }

  private static String texts(Shell dialog) {
    return User.widgets(dialog, Text.class).stream().map(Text::getText).toList().toString();
  }

  @Test
  void aNewModelHasNoProblem() throws CoreException {
    assertEquals(List.of(), finishNew("org.allot.ui.newModel", "New Allot Model").diagnostics());
    assertTrue(project.getFile("model.dsp").exists());
  }

  @Test
  void theExamplesOpenOnTheLaneAssistant() throws CoreException {
    assertEquals(
        "LaneAssist",
        finishNew("org.allot.ui.examples", "New Allot Examples").problem().orElseThrow().name());
    assertTrue(
        project
            .getWorkspace()
            .getRoot()
            .getProject(Projects.EXAMPLES)
            .getFile("vidas-e.dsp")
            .exists());
  }

  @Test
  void importAsksForTheUnitThatATableLacks() throws CoreException {
    IFile table =
        file(
            "tasks.csv",
            "Task;Period;WCET\nGr\u00f6\u00dfe;10;2,5\nPlan;20;4\n"
                .getBytes(Charset.forName("windows-1252")));
    inImport(
        table,
        dialog -> {
          User.awaitText("\u201cTime unit\u201d", () -> texts(dialog));
          assertEquals(Optional.empty(), User.button(dialog, "Finish"));
          Combo unit = User.widgets(dialog, Combo.class).get(0);
          unit.select(unit.indexOf("ms"));
          User.press(dialog, "Finish");
        });
    Problem problem = opened().problem().orElseThrow();
    assertEquals("Gr\u00f6\u00dfe", problem.tasks().get(0).name());
    assertEquals("2.5 ms", problem.resolution().format(problem.tasks().get(0).wcets().get(0)));
    assertTrue(project.getFile("tasks.dsp").exists());
  }

  @ParameterizedTest
  @CsvSource({"Yes, true", "No, false"})
  void importReplacesAModelOnlyIfTheUserAgrees(String answer, boolean replaced)
      throws CoreException, IOException {
    IFile table =
        file(
            "model.csv",
            "Task,Period [ms],WCET [ms]\nBrake,10,2\n".getBytes(StandardCharsets.UTF_8));
    IFile file = model(SMALL);
    inImport(
        table,
        dialog -> {
          User.inDialog(
              "Replace Model",
              () -> User.press(dialog, "Finish"),
              question -> User.press(question, answer));
          if (!replaced) {
            User.press(dialog, "Cancel");
          }
        });
    assertEquals(replaced, Files.readString(path(file)).contains("task Brake"));
    assertEquals(replaced, !Files.readString(path(file)).equals(SMALL));
  }
}
