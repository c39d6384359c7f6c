package org.allot.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import org.allot.dsl.io.Encoding;
import org.allot.ui.Ids;
import org.allot.ui.Ui;
import org.allot.ui.editor.DspEditor;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilesTest extends WorkbenchCase {
  private static final String AWKWARD =
      SMALL
          .replace("Sense", "\"Gr\u00f6\u00dfe\"")
          .replace("cost 10", "cost\t10")
          .replace("maxEcus 2", "maxEcus\u00a02")
          .strip();

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "windows-1252, false"
  })
  void savingAResultKeepsEncodingAndLineEnds(String charset, boolean mark)
      throws CoreException, IOException {
    Encoding encoding = new Encoding(Charset.forName(charset), mark);
    String before = AWKWARD.replace("\n", "\r\n");
    IFile file = file("model.dsp", encoding.encode(before));
    DspEditor editor = open(file);
    assertEquals(before, text(editor));
    optimizeAndSave(editor);
    assertTrue(text(editor).startsWith(before));
    assertFalse(text(editor).replace("\r\n", "").contains("\n"), "A bare line feed");
    assertArrayEquals(encoding.encode(text(editor)), Files.readAllBytes(path(file)));
  }

  @Test
  void aLetterOfAnotherEncodingSurvivesSaving() throws CoreException, IOException {
    ByteArrayOutputStream mixed = new ByteArrayOutputStream();
    mixed.writeBytes(AWKWARD.getBytes(StandardCharsets.UTF_8));
    mixed.writeBytes(" // 5 \u00b5s".getBytes(StandardCharsets.ISO_8859_1));
    IFile file = file("model.dsp", mixed.toByteArray());
    optimizeAndSave(open(file));
    assertTrue(Files.readString(path(file)).startsWith(AWKWARD + " // 5 \u00b5s"));
  }

  @Test
  void aFileThatIsRecodedOutsideIsReadAnew() throws CoreException, IOException {
    IFile file = model(AWKWARD);
    DspEditor editor = open(file);
    String pulled = AWKWARD + "\n// \u00e4\n";
    Files.writeString(path(file), pulled, Charset.forName("windows-1252"));
    Files.setLastModifiedTime(path(file), FileTime.fromMillis(file.getLocalTimeStamp() + 5000));
    file.refreshLocal(IResource.DEPTH_ZERO, null);
    User.awaitEqual(pulled, () -> text(editor));
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "It has no POSIX permissions")
  void savingKeepsASymbolicLinkAndPermissions(@TempDir Path folder)
      throws CoreException, IOException {
    Path target = Files.writeString(folder.resolve("target.dsp"), SMALL);
    Files.setPosixFilePermissions(target, PosixFilePermissions.fromString("rw-r-----"));
    IFile file = project.getFile("link.dsp");
    Files.createSymbolicLink(path(file), target);
    file.refreshLocal(IResource.DEPTH_ZERO, null);
    optimizeAndSave(open(file));
    assertTrue(Files.isSymbolicLink(path(file)));
    assertTrue(Files.readString(target).contains("allocation Optimized"));
    assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(target)));
  }

  @Test
  void aFileOutsideTheWorkspaceIsEditedInPlace(@TempDir Path folder)
      throws CoreException, IOException {
    Path outside = Files.writeString(folder.resolve("outside.dsp"), SMALL);
    optimizeAndSave((DspEditor) IDE.openEditor(Ui.page(), outside.toUri(), Ids.EDITOR, true));
    assertTrue(Files.readString(outside).contains("allocation Optimized"));
  }

  private static void optimizeAndSave(DspEditor editor) {
    User.run(Ids.OPTIMIZE);
    User.awaitText("allocation Optimized", () -> text(editor));
    User.run(IWorkbenchCommandConstants.FILE_SAVE);
    assertFalse(editor.isDirty());
  }
}
