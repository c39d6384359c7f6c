package org.allot.dsl;

import com.google.inject.Injector;
import org.allot.dsl.syntax.TextParser;

/** Sets the language up, and claims *.dsp for it, where no extension registry does. */
public class DspStandaloneSetup extends DspStandaloneSetupGenerated {
  @Override
  public void register(Injector injector) {
    TextParser.registerWithEmf();
    super.register(injector);
  }
}
