package org.allot.dsl.ide;

import com.google.inject.Guice;
import com.google.inject.Injector;
import org.allot.dsl.DspRuntimeModule;
import org.allot.dsl.DspStandaloneSetup;
import org.eclipse.xtext.util.Modules2;

/** Initialization support for running Xtext languages as language servers. */
public class DspIdeSetup extends DspStandaloneSetup {

  @Override
  public Injector createInjector() {
    return Guice.createInjector(Modules2.mixin(new DspRuntimeModule(), new DspIdeModule()));
  }
}
