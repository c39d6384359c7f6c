package org.allot.dsl.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.allot.dsl.text.Diagnostic;
import org.allot.model.Elements;
import org.allot.model.dsp.Declaration;
import org.allot.model.dsp.SystemModel;
import org.allot.model.validation.Issue;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.IParseResult;

/** Everything that keeps a parsed model from saying all that its text says. */
public final class SyntaxErrors {
  /** Whoever has more than these has not opened a model. */
  static final int MAX_ERRORS = 100;

  private SyntaxErrors() {}

  public static List<Diagnostic> of(IParseResult parsed) {
    String text = parsed.getRootNode().getText();
    Locator locator = new Locator(text);
    if (!parsed.hasSyntaxErrors() && parsed.getRootASTElement() instanceof SystemModel model) {
      return repeatedEntries(model, locator);
    }
    List<Diagnostic> errors = new SyntaxCheck(text, locator).run();
    return errors.isEmpty() ? badValues(parsed, locator) : errors;
  }

  /** Where the grammar is obeyed, the parser's errors are those of the value converters. */
  private static List<Diagnostic> badValues(IParseResult parsed, Locator locator) {
    List<Diagnostic> errors = new ArrayList<>();
    for (INode node : parsed.getSyntaxErrors()) {
      if (errors.size() < MAX_ERRORS) {
        String message = node.getSyntaxErrorMessage().getMessage();
        errors.add(new Diagnostic(Issue.SYNTAX, message, locator.span(node, node), List.of()));
      }
    }
    return errors.isEmpty()
        ? List.of(
            new Diagnostic(Issue.SYNTAX, "This is no model", locator.between(0, 0), List.of()))
        : errors;
  }

  private static List<Diagnostic> repeatedEntries(SystemModel model, Locator locator) {
    List<Diagnostic> errors = new ArrayList<>();
    for (Declaration declaration : model.getDeclarations()) {
      ICompositeNode node = NodeModelUtils.getNode(declaration);
      if (node == null) {
        continue;
      }
      Map<String, INode> entries = new HashMap<>();
      for (INode child : node.getChildren()) {
        if (Locator.isWord(child) && errors.size() < MAX_ERRORS) {
          INode first = entries.computeIfAbsent(child.getText(), key -> child);
          if (first != child) {
            errors.add(
                new Diagnostic(
                    Issue.REPEATED_ENTRY,
                    "'"
                        + child.getText()
                        + "' is given twice in "
                        + Elements.describe(declaration)
                        + ", first in line "
                        + locator.span(first, first).line(),
                    locator.span(child, child),
                    List.of()));
          }
        }
      }
    }
    return errors;
  }
}
