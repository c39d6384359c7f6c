package org.allot.design.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.allot.dsl.DspLanguage;
import org.allot.model.dsp.SystemModel;
import org.allot.model.edit.Refusal;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.resource.IFragmentProvider;

/**
 * A .dsp file behind diagrams, which never loses text.
 *
 * <p>Sirius reloads a file whenever it changes. The parser's partial model of a broken text would
 * make Sirius drop boxes, and the next save would drop the rest of the text. So a broken text is
 * not taken in: the last whole model stays, or none if there never was one. And the file is only
 * written while it still holds the very bytes that the model came from.
 */
public final class DiagramResource extends ResourceImpl {
  private final Consumer<String> notices;
  private final IFragmentProvider fragments =
      DspLanguage.injector().getInstance(IFragmentProvider.class);

  /** The last whole text that was read from the file or written to it. */
  private byte[] whole = {};

  /** Why the file's text is not the model's, if it is not. */
  private Optional<String> defect = Optional.empty();

  /** Sirius only logs a failed save, so {@code notices} gets the reason as well. */
  public DiagramResource(URI uri, Consumer<String> notices) {
    super(uri);
    this.notices = notices;
  }

  /**
   * Refuses an edit that could not be saved, and would be gone with the next reload.
   *
   * @throws Refusal while the file's text is broken
   */
  public void requireCurrent() {
    if (defect.isPresent()) {
      throw new Refusal(defect.get());
    }
  }

  @Override
  @NonNullByDefault({})
  protected void doLoad(InputStream in, Map<?, ?> options) throws IOException {
    byte[] bytes = in.readAllBytes();
    try {
      getContents().add(ModelText.read(uri.lastSegment(), bytes));
      whole = bytes;
      defect = Optional.empty();
    } catch (Refusal broken) {
      defect = Optional.of(broken.reason());
      if (whole.length > 0) {
        getContents().add(ModelText.read(uri.lastSegment(), whole));
      }
    }
  }

  @Override
  @NonNullByDefault({})
  public void save(Map<?, ?> options) throws IOException {
    byte[] bytes;
    try {
      requireCurrent();
      requireUnchanged();
      bytes = serialize();
    } catch (Refusal refusal) {
      String message = "The diagram's changes are not saved. " + refusal.reason();
      notices.accept(message);
      throw new IOException(message, refusal);
    }
    // Only now, since opening the stream empties the file.
    try (OutputStream out = getURIConverter().createOutputStream(uri, options)) {
      out.write(bytes);
    }
    whole = bytes;
    setModified(false);
  }

  /** Sirius calls this to see whether saving would change the file. */
  @Override
  @NonNullByDefault({})
  protected void doSave(OutputStream out, Map<?, ?> options) throws IOException {
    out.write(serialize());
  }

  private void requireUnchanged() throws IOException {
    if (getURIConverter().exists(uri, Map.of())) {
      try (InputStream in = getURIConverter().createInputStream(uri)) {
        if (!Arrays.equals(in.readAllBytes(), whole)) {
          throw new Refusal(
              uri.lastSegment()
                  + " has changed since the diagram read it, and is not overwritten. Close the"
                  + " diagrams without saving and open them again");
        }
      }
    }
  }

  private byte[] serialize() {
    if (getContents().size() != 1 || !(getContents().get(0) instanceof SystemModel system)) {
      throw new Refusal("There is no model to write to " + uri.lastSegment());
    }
    return ModelText.write(system, whole);
  }

  @Override
  public String getURIFragment(@Nullable EObject element) {
    return fragments.getFragment(element, positional);
  }

  @Override
  public @Nullable EObject getEObject(@Nullable String fragment) {
    return getContents().isEmpty() ? null : fragments.getEObject(this, fragment, positional);
  }

  @NonNullByDefault({})
  private final IFragmentProvider.Fallback positional =
      new IFragmentProvider.Fallback() {
        @Override
        public String getFragment(EObject element) {
          return DiagramResource.super.getURIFragment(element);
        }

        @Override
        public EObject getEObject(String fragment) {
          return DiagramResource.super.getEObject(fragment);
        }
      };
}
