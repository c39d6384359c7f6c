package org.allot.model.edit;

import org.allot.model.dsp.DspPackage;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.provider.ReflectiveItemProviderAdapterFactory;
import org.eclipse.jdt.annotation.Nullable;

/** Gives every element of a model its labels, icon, children and properties. */
public final class DspItemProviderAdapterFactory extends ReflectiveItemProviderAdapterFactory {
  public DspItemProviderAdapterFactory() {
    reflectiveItemProviderAdapter = new DspItemProvider(this);
  }

  @Override
  public boolean isFactoryForType(@Nullable Object type) {
    return type == DspPackage.eINSTANCE
        || type instanceof EObject element && element.eClass().getEPackage() == DspPackage.eINSTANCE
        || supportedTypes.contains(type);
  }
}
