package org.allot.ui;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.allot.dsl.DspDocument;
import org.allot.dsl.io.TextFile;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.handlers.HandlerUtil;

/** Finds and reads .dsp files. Unsaved text counts, and reading works on any thread. */
public final class Models {
  public static final String EXTENSION = "dsp";

  private Models() {}

  public static boolean isModel(IResource resource) {
    return resource instanceof IFile && EXTENSION.equalsIgnoreCase(resource.getFileExtension());
  }

  /** The model that a command is about: the one selected in a view, or else the editor's. */
  public static Optional<IFile> selected(ExecutionEvent event) {
    return Stream.concat(resources(event).stream(), edited(event).stream())
        .filter(Models::isModel)
        .map(IFile.class::cast)
        .findFirst();
  }

  /** The resources that are selected in a view, or else the editor's. */
  public static List<IResource> resources(ExecutionEvent event) {
    List<?> selection =
        HandlerUtil.getActivePart(event) instanceof IEditorPart
            ? List.of()
            : HandlerUtil.getCurrentStructuredSelection(event).toList();
    List<IResource> resources =
        selection.stream().flatMap(item -> Adapters.of(item, IResource.class).stream()).toList();
    return resources.isEmpty() ? edited(event).stream().toList() : resources;
  }

  private static Optional<IResource> edited(ExecutionEvent event) {
    return Adapters.of(HandlerUtil.getActiveEditorInput(event), IResource.class);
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

  /** {@link #text}, parsed. */
  public static DspDocument document(IFile file) throws IOException {
    Optional<IDocument> open = open(file);
    return open.isPresent() ? Snapshot.of(open.get()).document() : DspDocument.parse(text(file));
  }

  public static byte[] bytes(IFile file) throws IOException {
    try (InputStream in = file.getContents(true)) {
      byte[] bytes = in.readNBytes(TextFile.MAX_BYTES + 1);
      if (bytes.length > TextFile.MAX_BYTES) {
        throw new IOException(
            "The file is larger than the limit of " + (TextFile.MAX_BYTES >> 20) + " MiB");
      }
      return bytes;
    } catch (CoreException e) {
      throw new IOException("Cannot read the file: " + e.getMessage(), e);
    }
  }

  /** None where an editor has yet to notice that the file has changed. */
  private static Optional<IDocument> open(IFile file) {
    return Optional.ofNullable(
            FileBuffers.getTextFileBufferManager()
                .getTextFileBuffer(file.getFullPath(), LocationKind.IFILE))
        .filter(buffer -> buffer.isDirty() || buffer.isSynchronized())
        .map(ITextFileBuffer::getDocument);
  }
}
