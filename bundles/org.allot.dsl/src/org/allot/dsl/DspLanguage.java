package org.allot.dsl;

import com.google.inject.Guice;
import com.google.inject.Injector;
import org.allot.dsl.syntax.TextParser;

/** The language's Xtext services. They start on first use, which a document never causes. */
public final class DspLanguage {
  private static final Injector INJECTOR = create();

  private DspLanguage() {}

  /** Claims no file extension: who loads *.dsp into a resource set is the host's choice. */
  private static Injector create() {
    TextParser.registerWithEmf();
    return Guice.createInjector(new DspRuntimeModule());
  }

  public static Injector injector() {
    return INJECTOR;
  }
}
