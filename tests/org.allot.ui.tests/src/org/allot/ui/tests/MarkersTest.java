package org.allot.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.allot.ui.Ui;
import org.allot.ui.editor.DspEditor;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;

class MarkersTest extends WorkbenchCase {
  @Test
  void aBrokenAllocationIsMarkedWhereItSuffersUntilItIsMended() throws CoreException {
    IFile file = model(ALLOCATED);
    DspEditor editor = open(file);
    replace(editor, "wcet 8ms", "wcet 11ms");
    User.awaitText("8: Plan responds after", () -> problems(file));
    replace(editor, "wcet 11ms", "wcet 10ms");
    User.awaitEqual(List.of(), () -> problems(file));
  }

  @Test
  void theMarkersOfADiscardedTextGoWithIt() throws CoreException {
    IFile file = model(SMALL);
    DspEditor editor = open(file);
    replace(editor, "wcet 8ms", "wcet 8ms on Nowhere");
    User.awaitText("Nowhere", () -> problems(file));
    Ui.page().closeEditor(editor, false);
    User.awaitEqual(List.of(), () -> problems(file));
  }

  @Test
  void aClosedFileThatChangesOutsideIsValidatedWhenTheUserComesBack()
      throws CoreException, IOException {
    IFile file = model(SMALL.replace("wcet 8ms", "wcet 8ms on Nowhere"));
    User.awaitText("Nowhere", () -> problems(file));
    Files.writeString(path(file), SMALL);
    Files.setLastModifiedTime(path(file), FileTime.fromMillis(file.getLocalTimeStamp() + 5000));
    window().notifyListeners(SWT.Activate, new Event());
    User.awaitEqual(List.of(), () -> problems(file));
  }

  @Test
  void validateWorksWithoutTheBuilder() throws CoreException {
    IProjectDescription description = project.getDescription();
    description.setNatureIds(new String[0]);
    project.setDescription(description, null);
    IFile file = model(SMALL.replace("wcet 8ms", "wcet 8ms on Nowhere"));
    project.build(IncrementalProjectBuilder.FULL_BUILD, null);
    assertEquals(List.of(), problems(file));
    chooseOn(file, "Validate");
    User.awaitText("Nowhere", () -> problems(file));
  }

  @Test
  void aBinaryFileIsMarkedWithItsCause() throws CoreException {
    IFile file = file("model.dsp", new byte[64]);
    User.awaitText("binary", () -> problems(file));
  }
}
