package org.allot.site.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;

class InstalledTest {
  private static final String MODEL =
      """
      system Installed
      ecuType Basic { cost 10 }
      subsystem Main { maxEcus 2 }
      task Sense { period 20ms wcet 8ms }
      task Plan { period 20ms wcet 10ms }
      message Seen from Sense to Plan { transmission 1ms }
      """;

  /** Reading needs Xtext, optimizing SCIP, and the report's task network ELK. */
  @Test
  void optimizesAndReports() throws CoreException, CommandException, IOException {
    List<IStatus> logged = new CopyOnWriteArrayList<>();
    Platform.addLogListener((status, bundle) -> logged.add(status));
    IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode("org.allot.ui");
    preferences.putBoolean("openReport", false);
    // The default method can prove so small a model without SCIP.
    preferences.put("method", "colgen-e");
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("Test");
    project.create(null);
    project.open(null);
    IFile file = project.getFile("model.dsp");
    file.create(new ByteArrayInputStream(MODEL.getBytes(StandardCharsets.UTF_8)), true, null);
    ITextEditor editor =
        (ITextEditor)
            IDE.openEditor(
                PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage(), file);
    IDocument text = editor.getDocumentProvider().getDocument(editor.getEditorInput());
    IHandlerService commands = editor.getSite().getService(IHandlerService.class);

    commands.executeCommand("org.allot.ui.optimize", null);
    await(() -> text.get().contains("allocation Optimized"), logged);
    commands.executeCommand("org.allot.ui.report", null);
    IFile page = project.getFile("model.html");
    await(page::exists, logged);

    assertEquals(1, text.get().lines().filter(line -> line.contains("in Main : Basic")).count());
    assertTrue(Files.readString(page.getLocation().toFile().toPath()).contains("Task network"));
    editor.doSave(null);
  }

  private static void await(BooleanSupplier condition, List<IStatus> logged) {
    long end = System.nanoTime() + Duration.ofMinutes(2).toNanos();
    Display display = Display.getCurrent();
    while (!condition.getAsBoolean() && logged.isEmpty()) {
      assertTrue(System.nanoTime() < end, "Nothing happened");
      if (!display.readAndDispatch()) {
        display.timerExec(20, () -> {});
        display.sleep();
      }
    }
    assertEquals(List.of(), logged, "The error log");
  }
}
