package org.allot.exchange.ui;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.IStructuredSelection;

/** What a wizard was opened on. */
final class Selections {
  private Selections() {}

  static List<IResource> resources(@Nullable IStructuredSelection selection) {
    List<IResource> selected = new ArrayList<>();
    for (Object element : selection == null ? new Object[0] : selection.toArray()) {
      IResource resource = Adapters.adapt(element, IResource.class);
      if (resource != null) {
        selected.add(resource);
      }
    }
    return selected;
  }
}
