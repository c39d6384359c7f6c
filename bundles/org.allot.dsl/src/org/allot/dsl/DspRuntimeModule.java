package org.allot.dsl;

import org.allot.dsl.logging.XtextLog;
import org.allot.dsl.resource.DspResource;
import org.allot.dsl.resource.EagerLinker;
import org.allot.dsl.resource.FlatNames;
import org.allot.dsl.resource.NameFragments;
import org.allot.dsl.resource.NameScopes;
import org.allot.dsl.resource.ValidatorRegistration;
import org.allot.dsl.syntax.ErrorMarks;
import org.allot.dsl.syntax.ValueConverters;
import org.allot.dsl.validation.DspValidator;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.formatting2.IFormatter2;
import org.eclipse.xtext.linking.ILinker;
import org.eclipse.xtext.naming.IQualifiedNameConverter;
import org.eclipse.xtext.naming.IQualifiedNameProvider;
import org.eclipse.xtext.naming.SimpleNameProvider;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.eclipse.xtext.resource.IFragmentProvider;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.service.SingletonBinding;
import org.eclipse.xtext.validation.IResourceValidator;

/** Where the language departs from Xtext's defaults. */
public class DspRuntimeModule extends AbstractDspRuntimeModule {
  static {
    XtextLog.setUp();
  }

  @Override
  public Class<? extends XtextResource> bindXtextResource() {
    return DspResource.class;
  }

  @Override
  public Class<? extends IValueConverterService> bindIValueConverterService() {
    return ValueConverters.class;
  }

  public Class<? extends ISyntaxErrorMessageProvider> bindISyntaxErrorMessageProvider() {
    return ErrorMarks.class;
  }

  @Override
  public Class<? extends ILinker> bindILinker() {
    return EagerLinker.class;
  }

  @Override
  public Class<? extends IScopeProvider> bindIScopeProvider() {
    return NameScopes.class;
  }

  @Override
  public Class<? extends IQualifiedNameProvider> bindIQualifiedNameProvider() {
    return SimpleNameProvider.class;
  }

  public Class<? extends IQualifiedNameConverter> bindIQualifiedNameConverter() {
    return FlatNames.class;
  }

  @Override
  public Class<? extends IFragmentProvider> bindIFragmentProvider() {
    return NameFragments.class;
  }

  @Override
  @SingletonBinding(eager = true)
  public Class<? extends DspValidator> bindDspValidator() {
    return ValidatorRegistration.class;
  }

  public Class<? extends IResourceValidator> bindIResourceValidator() {
    return DocumentValidator.class;
  }

  @Override
  public Class<? extends ISerializer> bindISerializer() {
    return DspSerializer.class;
  }

  public Class<? extends IFormatter2> bindIFormatter2() {
    return FormatterAdapter.class;
  }
}
