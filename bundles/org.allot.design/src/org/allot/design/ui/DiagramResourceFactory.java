package org.allot.design.ui;

import java.util.Objects;
import org.allot.design.text.DiagramResource;
import org.allot.design.text.ModelFile;
import org.allot.ui.active.ModelTracker;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.jdt.annotation.Nullable;

/** Makes the resource through which Sirius, and any other EMF tool, opens a .dsp file. */
public final class DiagramResourceFactory implements Resource.Factory {
  @Override
  public Resource createResource(@Nullable URI uri) {
    Resource resource = new DiagramResource(Objects.requireNonNull(uri), Notices::show);
    resource
        .eAdapters()
        .add(
            new EContentAdapter() {
              @Override
              public void notifyChanged(@Nullable Notification notification) {
                super.notifyChanged(notification);
                if (notification != null && !notification.isTouch()) {
                  new ModelFile(resource.getURI()).inWorkspace().ifPresent(ModelTracker::changed);
                }
              }
            });
    return resource;
  }
}
