package org.allot.dsl.syntax;

import java.util.Map;
import org.allot.dsl.logging.XtextLog;
import org.allot.dsl.parser.antlr.DspAntlrTokenFileProvider;
import org.allot.dsl.parser.antlr.internal.InternalDspLexer;
import org.allot.dsl.parser.antlr.internal.InternalDspParser;
import org.allot.dsl.services.DspGrammarAccess;
import org.allot.model.dsp.DspPackage;
import org.allot.model.dsp.SystemModel;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.RecognitionException;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.parser.DefaultEcoreElementFactory;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.antlr.AntlrTokenDefProvider;
import org.eclipse.xtext.parser.antlr.AntlrTokenToStringConverter;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;

/**
 * The generated parser, wired by hand: building Xtext's injector would take a large share of a
 * command's whole run. Threads may parse at the same time.
 */
public final class TextParser {
  static final DspGrammarAccess GRAMMAR = loadGrammar();

  private static final AntlrTokenDefProvider TOKENS = new AntlrTokenDefProvider();

  /** From a token's type to its keyword in single quotes, or to "RULE_" and its terminal. */
  static final Map<Integer, String> TOKEN_NAMES = loadTokenNames();

  static {
    XtextLog.setUp();
  }

  private TextParser() {}

  /** Registers what loading the grammar needs, where no extension registry has. */
  public static void registerWithEmf() {
    EPackage.Registry.INSTANCE.putIfAbsent(XtextPackage.eNS_URI, XtextPackage.eINSTANCE);
    EPackage.Registry.INSTANCE.putIfAbsent(DspPackage.eNS_URI, DspPackage.eINSTANCE);
    Resource.Factory.Registry.INSTANCE
        .getExtensionToFactoryMap()
        .putIfAbsent("xtextbin", new BinaryGrammarResourceFactoryImpl());
  }

  private static DspGrammarAccess loadGrammar() {
    registerWithEmf();
    DspGrammarAccess access =
        new DspGrammarAccess(new GrammarProvider("org.allot.dsl.Dsp", XtextResourceSet::new));
    // EMF resolves lazily and without locks, so it happens here, before threads share the grammar.
    EcoreUtil.resolveAll(access.getGrammar());
    return access;
  }

  private static Map<Integer, String> loadTokenNames() {
    TOKENS.setAntlrTokenFileProvider(new DspAntlrTokenFileProvider());
    return TOKENS.getTokenDefMap();
  }

  /** Parses and links. The model is in no resource. */
  public static IParseResult parse(String text) {
    XtextTokenStream tokens = new XtextTokenStream(lexer(text), TOKENS);
    tokens.setInitialHiddenTokens("RULE_WS", "RULE_ML_COMMENT", "RULE_SL_COMMENT");
    InternalDspParser parser = new InternalDspParser(tokens, GRAMMAR);
    parser.setTokenTypeMap(TOKEN_NAMES);
    parser.setSyntaxErrorProvider(new ErrorMarks());
    parser.setSemanticModelBuilder(new ElementFactory());
    try {
      IParseResult parsed = parser.parse();
      if (parsed.getRootASTElement() instanceof SystemModel model) {
        References.link(model);
      }
      return parsed;
    } catch (RecognitionException e) {
      throw new IllegalStateException("Every rule of the parser recovers from errors", e);
    } catch (RuntimeException e) {
      // Xtext calls the rules by reflection, and wraps even this.
      if (e.getCause() instanceof OutOfMemoryError error) {
        throw error;
      }
      throw e;
    }
  }

  static InternalDspLexer lexer(String text) {
    return new InternalDspLexer(new ANTLRStringStream(text));
  }

  @NonNullByDefault({})
  private static final class ElementFactory extends DefaultEcoreElementFactory {
    private final AntlrTokenToStringConverter strings = new AntlrTokenToStringConverter();

    ElementFactory() {
      setConverterService(new ValueConverters());
    }

    @Override
    protected Object getTokenAsStringIfPossible(Object tokenOrValue) {
      return strings.getTokenAsStringIfPossible(tokenOrValue);
    }
  }
}
