package org.allot.design.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.allot.dsl.DspLanguage;
import org.allot.dsl.io.Encoding;
import org.allot.model.dsp.SystemModel;
import org.allot.model.edit.ModelChange;
import org.allot.model.edit.Refusal;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.resource.IFragmentProvider;

/**
 * A .dsp file behind diagrams, which never loses text.
 *
 * <p>Sirius reloads a file whenever it changes. The parser's partial model of a broken text would
 * make Sirius drop boxes, and the next save would drop the rest of the text. So a broken text is
 * not taken in: the last whole model stays, or none if there never was one. And the file is only
 * written while it still holds the very text that the model came from.
 */
public final class DiagramResource extends ResourceImpl {
  private final Consumer<String> notices;
  private final IFragmentProvider fragments =
      DspLanguage.injector().getInstance(IFragmentProvider.class);

  /** The last whole text that was read from the file or written to it. */
  private String whole = "";

  private Encoding encoding = Encoding.UTF_8;

  /** Why the file's text is not the model's, if it is not. */
  private Optional<String> defect = Optional.empty();

  /** The model as text, until it changes. Every view asks for it after every edit. */
  private volatile @Nullable String printed;

  /** Sirius only logs a failed save, so {@code notices} gets the reason as well. */
  public DiagramResource(URI uri, Consumer<String> notices) {
    super(uri);
    this.notices = notices;
    eAdapters()
        .add(
            new EContentAdapter() {
              @Override
              public void notifyChanged(@Nullable Notification notification) {
                super.notifyChanged(notification);
                printed = null;
              }
            });
  }

  /**
   * The model, for an edit that can be saved and is not gone with the next reload.
   *
   * @throws Refusal while the file's text is broken, or an editor has unsaved text
   */
  public SystemModel editable() {
    new ModelFile(uri).requireSaved();
    if (defect.isPresent()) {
      throw new Refusal(defect.get());
    }
    return model();
  }

  /** Whether the model is that of an earlier text, since the file's is broken. */
  public boolean isOutdated() {
    return defect.isPresent();
  }

  private SystemModel model() {
    if (getContents().size() == 1 && getContents().get(0) instanceof SystemModel system) {
      return system;
    }
    throw new Refusal("The model of " + uri.lastSegment() + " is not loaded");
  }

  /** Whether saving would change the text. Undoing every edit leaves none. */
  public boolean hasUnsavedEdits() {
    try {
      return isModified() && !whole.isEmpty() && !text().equals(whole);
    } catch (Refusal unwritable) {
      return true;
    }
  }

  /**
   * What saving would write.
   *
   * @throws Refusal if the model cannot be written
   */
  public String text() {
    String text = printed;
    if (text == null) {
      text = ModelText.write(model());
      printed = text;
    }
    return text;
  }

  /**
   * The command that makes the model say what a text says.
   *
   * @throws Refusal if that text is broken, or the model is not {@link #editable}
   */
  public Command change(String label, String text) {
    SystemModel system = editable();
    SystemModel wanted = ModelText.read(uri.lastSegment(), text);
    return new ModelChange(
        label, system, () -> ModelMerge.apply(system, wanted, this::getURIFragment));
  }

  @Override
  @NonNullByDefault({})
  protected void doLoad(InputStream in, Map<?, ?> options) throws IOException {
    try {
      byte[] bytes = ModelText.content(uri.lastSegment(), in);
      String text = ModelText.decode(uri.lastSegment(), bytes);
      getContents().add(ModelText.read(uri.lastSegment(), text));
      whole = text;
      encoding = Encoding.detect(bytes);
      defect = Optional.empty();
    } catch (Refusal broken) {
      defect = Optional.of(broken.reason());
      // Sirius would never save a resource that it first saw empty, so a stand-in fills it.
      getContents()
          .add(
              whole.isEmpty()
                  ? EcoreFactory.eINSTANCE.createEObject()
                  : ModelText.read(uri.lastSegment(), whole));
    }
  }

  @Override
  @NonNullByDefault({})
  public void save(Map<?, ?> options) throws IOException {
    try {
      String text = ModelText.write(editable());
      new ModelFile(uri).replace(whole, text);
      whole = text;
    } catch (Refusal | IOException e) {
      throw unsaved(e);
    }
    setModified(false);
  }

  /** Sirius calls this to see whether saving would change the file, and saves only if so. */
  @Override
  @NonNullByDefault({})
  protected void doSave(OutputStream out, Map<?, ?> options) throws IOException {
    try {
      out.write(encoding.encode(ModelText.write(editable())));
    } catch (Refusal | IOException e) {
      throw unsaved(e);
    }
  }

  private IOException unsaved(Exception cause) {
    String message = "The diagram's changes are not saved. " + cause.getMessage();
    notices.accept(message);
    return new IOException(message, cause);
  }

  @Override
  public String getURIFragment(@Nullable EObject element) {
    return whole.isEmpty()
        ? super.getURIFragment(element)
        : fragments.getFragment(element, positional);
  }

  @Override
  public @Nullable EObject getEObject(@Nullable String fragment) {
    return getContents().isEmpty() || whole.isEmpty()
        ? null
        : fragments.getEObject(this, fragment, positional);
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
