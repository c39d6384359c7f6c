package org.allot.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Optional;
import java.util.function.Consumer;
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

class ExportWizardTest extends WorkbenchCase {
  private static final String UNALLOCATED =
      """
      system Brake
      ecuType Cpu { cost 1 }
      subsystem Box { maxEcus 1 }
      task Sense { period 10ms wcet 2ms }
      """;
  private static final String ALLOCATED =
      UNALLOCATED + "allocation Today { ecu One in Box : Cpu { Sense } }\n";

  private static void inExport(IFile model, Consumer<Shell> use) throws CoreException {
    IWorkbench workbench = PlatformUI.getWorkbench();
    IWorkbenchWizard wizard =
        workbench
            .getExportWizardRegistry()
            .findWizard("org.allot.exchange.ui.export")
            .createWizard();
    wizard.init(workbench, new StructuredSelection(model));
    User.inDialog("Export", () -> new WizardDialog(window(), wizard).open(), use);
  }

  private static String texts(Shell dialog) {
    return User.widgets(dialog, Text.class).stream().map(Text::getText).toList().toString();
  }

  @Test
  void writesATableOfTheUnsavedModelBesideIt() throws CoreException, IOException {
    IFile file = model(ALLOCATED);
    replace(open(file), "wcet 2ms", "wcet 3ms");
    inExport(
        file,
        dialog -> {
          User.widgets(dialog, Combo.class).get(2).select(1);
          User.press(dialog, "Finish");
        });
    IFile table = project.getFile("model-Today.csv");
    assertTrue(table.exists());
    assertTrue(Files.readString(path(table)).contains("Sense;Box;One;Cpu;1;1;3000;"));
  }

  @Test
  void keepsAFileThatTheUserDoesNotGiveUp() throws CoreException, IOException {
    IFile table = file("model-Today.csv", "precious".getBytes(StandardCharsets.UTF_8));
    inExport(
        model(ALLOCATED),
        dialog -> {
          User.inDialog(
              "Replace Files",
              () -> User.press(dialog, "Finish"),
              question -> User.press(question, "No"));
          User.press(dialog, "Cancel");
        });
    assertEquals("precious", Files.readString(path(table)));
  }

  @Test
  void saysThatThereIsNothingToExport() throws CoreException {
    inExport(
        model(UNALLOCATED),
        dialog -> {
          User.awaitText("has no allocation", () -> texts(dialog));
          assertEquals(Optional.empty(), User.button(dialog, "Finish"));
          User.press(dialog, "Cancel");
        });
  }
}
