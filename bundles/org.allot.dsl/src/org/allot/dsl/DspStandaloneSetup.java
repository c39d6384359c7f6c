package org.allot.dsl;

import com.google.inject.Injector;
import org.allot.model.dsp.DspPackage;
import org.eclipse.emf.ecore.EPackage;

/** Sets the language up where no extension registry does. */
public class DspStandaloneSetup extends DspStandaloneSetupGenerated {
  @Override
  public void register(Injector injector) {
    // The generated setup does not register an imported metamodel.
    EPackage.Registry.INSTANCE.putIfAbsent(DspPackage.eNS_URI, DspPackage.eINSTANCE);
    super.register(injector);
  }
}
