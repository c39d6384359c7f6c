package org.allot.ui;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.allot.dsl.DspDocument;
import org.allot.dsl.io.TextFile;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.IDocument;

/** Finds and reads .dsp files. Unsaved text counts, and reading works on any thread. */
public final class Models {
  public static final String EXTENSION = "dsp";

  private Models() {}

  public static boolean isModel(IResource resource) {
    return resource instanceof IFile && EXTENSION.equalsIgnoreCase(resource.getFileExtension());
  }

  /** The models in and below a resource, but for a build's copies. */
  public static List<IFile> within(IResource root) throws CoreException {
    List<IFile> models = new ArrayList<>();
    if (root.isAccessible()) {
      root.accept(
          resource -> {
            if (isModel(resource) && !resource.isDerived()) {
              models.add((IFile) resource);
            }
            return !resource.isDerived();
          });
    }
    return models;
  }

  /** What an editor has, or else the file as the command line reads it. */
  public static String text(IFile file) throws IOException {
    Optional<IDocument> open = open(file);
    return open.isPresent() ? open.get().get() : TextFile.decode(bytes(file));
  }

  /** {@link #text}, to be parsed. */
  public static Snapshot snapshot(IFile file) throws IOException {
    Optional<IDocument> open = open(file);
    return open.isPresent() ? Snapshot.of(open.get()) : Snapshot.of(text(file));
  }

  /** {@link #text}, parsed. */
  public static DspDocument document(IFile file) throws IOException {
    return snapshot(file).document();
  }

  public static boolean hasUnsavedText(IFile file) {
    return buffer(file).filter(ITextFileBuffer::isDirty).isPresent();
  }

  public static byte[] bytes(IFile file) throws IOException {
    try (InputStream in = file.getContents(true)) {
      return TextFile.readBytes(in);
    } catch (CoreException e) {
      throw new IOException("Cannot read the file: " + e.getMessage(), e);
    }
  }

  /** None where an editor has yet to notice that the file has changed. */
  private static Optional<IDocument> open(IFile file) {
    return buffer(file)
        .filter(buffer -> buffer.isDirty() || buffer.isSynchronized())
        .map(ITextFileBuffer::getDocument);
  }

  private static Optional<ITextFileBuffer> buffer(IFile file) {
    return Optional.ofNullable(
        FileBuffers.getTextFileBufferManager()
            .getTextFileBuffer(file.getFullPath(), LocationKind.IFILE));
  }
}
