package org.allot.design.text;

import java.util.Objects;
import org.allot.design.ui.Notices;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.jdt.annotation.Nullable;

/** Makes the resource through which Sirius, and any other EMF tool, opens a .dsp file. */
public final class DiagramResourceFactory implements Resource.Factory {
  @Override
  public Resource createResource(@Nullable URI uri) {
    return new DiagramResource(Objects.requireNonNull(uri), Notices::show);
  }
}
