package org.allot.dsl.ide;

import com.google.inject.Injector;
import java.util.LinkedHashSet;
import java.util.Set;
import org.allot.dsl.DspDocument;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ide.editor.contentassist.antlr.FollowElementComputer;
import org.eclipse.xtext.ide.editor.contentassist.antlr.IContentAssistParser;

/**
 * What the grammar lets follow a text, according to Xtext's content assist parser.
 *
 * @param references the classes whose instances may be named
 */
record Expectations(Set<String> keywords, Set<EClass> references) {
  private static final Injector INJECTOR = createInjector();

  /** Claims no file extension, which is the host's choice. */
  private static Injector createInjector() {
    DspDocument.parse(""); // Registers the grammar's packages with EMF.
    return new DspIdeSetup().createInjector();
  }

  /** One at a time, because the parser's grammar resolves lazily. */
  static synchronized Expectations after(String text) {
    Expectations found = new Expectations(new LinkedHashSet<>(), new LinkedHashSet<>());
    INJECTOR
        .getInstance(FollowElementComputer.class)
        .computeFollowElements(
            INJECTOR.getInstance(IContentAssistParser.class).getFollowElements(text, false),
            element -> found.add(element));
    return found;
  }

  private void add(AbstractElement element) {
    if (element instanceof Keyword keyword
        && !GrammarUtil.containingRule(keyword).getName().equals("Name")) {
      keywords.add(keyword.getValue());
    } else if (element instanceof Assignment assignment
        && assignment.getTerminal() instanceof CrossReference reference) {
      references.add((EClass) reference.getType().getClassifier());
    }
  }
}
