package org.allot.dsl.syntax;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.diagnostics.Diagnostic;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;

/** Keeps ANTLR's words out of the node model: {@link SyntaxErrors} finds better ones. */
@NonNullByDefault({})
public final class ErrorMarks extends SyntaxErrorMessageProvider {
  private static final SyntaxErrorMessage MARK =
      new SyntaxErrorMessage("This is not valid here", Diagnostic.SYNTAX_DIAGNOSTIC);

  @Override
  public SyntaxErrorMessage getSyntaxErrorMessage(IParserErrorContext context) {
    return MARK;
  }
}
