package org.allot.design.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.allot.dsl.io.TextFile;
import org.allot.model.edit.Refusal;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.common.util.URI;

/** The file that a URI names, in the workspace or outside. */
public record ModelFile(URI uri) {
  public Optional<IFile> inWorkspace() {
    return Optional.of(uri)
        .filter(URI::isPlatformResource)
        .map(platform -> new org.eclipse.core.runtime.Path(platform.toPlatformString(true)))
        .map(path -> ResourcesPlugin.getWorkspace().getRoot().getFile(path));
  }

  /** Unsaved text and unsaved diagrams cannot be merged, so one of them would be lost. */
  void requireSaved() {
    if (inWorkspace()
        .map(IFile::getFullPath)
        .map(path -> FileBuffers.getTextFileBufferManager().getFileBuffer(path, LocationKind.IFILE))
        .filter(IFileBuffer::isDirty)
        .isPresent()) {
      throw new Refusal(uri.lastSegment() + " has unsaved text. Save or revert it first");
    }
  }

  /**
   * Replaces the text atomically. EMF's own streams would empty the file first.
   *
   * @throws Refusal unless the file still holds {@code expected}, or is gone
   */
  void replace(String expected, String text) throws IOException {
    Path path = path();
    if (Files.exists(path)) {
      TextFile file = TextFile.read(path);
      if (!file.text().equals(expected)) {
        throw new Refusal(
            uri.lastSegment()
                + " has changed since the diagram read it, and is not overwritten. Close the"
                + " diagrams without saving and open them again");
      }
      inWorkspace(ModelFile::addToHistory);
      file.write(text);
    } else {
      TextFile.create(path, text);
    }
    inWorkspace(file -> file.refreshLocal(IResource.DEPTH_ZERO, null));
  }

  /** The workspace keeps the old content only of what is written through it. */
  private static void addToHistory(IFile file) throws CoreException {
    if (file.exists() && !file.isReadOnly()) {
      file.appendContents(InputStream.nullInputStream(), true, true, null);
    }
  }

  private Path path() {
    return uri.isFile()
        ? Path.of(uri.toFileString())
        : inWorkspace()
            .map(IFile::getLocation)
            .map(location -> location.toFile().toPath())
            .orElseThrow(() -> new Refusal(uri.lastSegment() + " is not a local file"));
  }

  private interface Operation {
    void run(IFile file) throws CoreException;
  }

  private void inWorkspace(Operation operation) throws IOException {
    Optional<IFile> file = inWorkspace();
    try {
      if (file.isPresent()) {
        operation.run(file.get());
      }
    } catch (CoreException e) {
      throw new IOException(e.getMessage(), e);
    }
  }
}
