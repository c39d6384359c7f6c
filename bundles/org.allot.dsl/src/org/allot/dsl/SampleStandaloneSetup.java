package org.allot.dsl;

import com.google.inject.Injector;
import org.allot.sample.SamplePackage;
import org.eclipse.emf.ecore.EPackage;

/** Sets the language up where no extension registry does. */
public class SampleStandaloneSetup extends SampleStandaloneSetupGenerated {
  @Override
  public void register(Injector injector) {
    // The generated setup does not register an imported metamodel.
    EPackage.Registry.INSTANCE.putIfAbsent(SamplePackage.eNS_URI, SamplePackage.eINSTANCE);
    super.register(injector);
  }
}
