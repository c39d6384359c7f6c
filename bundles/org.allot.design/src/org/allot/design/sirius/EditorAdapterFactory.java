package org.allot.design.sirius;

import java.util.Optional;
import org.allot.ui.active.Diagram;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorPart;

/** Lets the workbench find the model behind an editor of Sirius. */
@NonNullByDefault({})
public final class EditorAdapterFactory implements IAdapterFactory {
  @Override
  public <T> T getAdapter(Object editor, Class<T> kind) {
    Optional<SiriusEditor> found =
        editor instanceof IEditorPart part ? SiriusEditor.of(part) : Optional.empty();
    return found.isPresent() ? kind.cast(found.get()) : null;
  }

  @Override
  public Class<?>[] getAdapterList() {
    return new Class<?>[] {Diagram.class};
  }
}
