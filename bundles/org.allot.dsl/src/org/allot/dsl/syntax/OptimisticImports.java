package org.allot.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.allot.dsl.text.Diagnostic;
import org.allot.dsl.text.Names;
import org.allot.model.dsp.Declaration;
import org.allot.model.validation.Issue;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;

/**
 * Finds the comments in which the import of release 0.1 said that it left out something that
 * matters. No verdict shows a comment, so each gets a warning until it is modelled or a caveat.
 */
public final class OptimisticImports {
  private static final String MARKER = "// WARNING:";
  private static final String CONTINUATION = "//  ";

  private final Locator locator;
  private final List<Diagnostic> warnings = new ArrayList<>();

  /** The warnings of the import since the last token, each as its lines. */
  private final List<List<ILeafNode>> comments = new ArrayList<>();

  private OptimisticImports(Locator locator) {
    this.locator = locator;
  }

  public static List<Diagnostic> of(ICompositeNode root, Locator locator) {
    OptimisticImports found = new OptimisticImports(locator);
    if (root.getText().contains("optimistic")) {
      found.read(root);
    }
    return found.warnings;
  }

  private void read(ICompositeNode root) {
    boolean open = false;
    for (ILeafNode leaf : root.getLeafNodes()) {
      String text = leaf.getText();
      if (!leaf.isHidden()) {
        open = false;
        if (!comments.isEmpty()) {
          report(
              leaf.getSemanticElement() instanceof Declaration next
                  && locator.whole(next).offset() == leaf.getOffset());
        }
      } else if (text.startsWith(MARKER)) {
        comments.add(new ArrayList<>(List.of(leaf)));
        open = true;
      } else if (text.startsWith("/")) {
        open &= text.startsWith(CONTINUATION);
        if (open) {
          comments.get(comments.size() - 1).add(leaf);
        }
      }
    }
    report(true);
  }

  private void report(boolean betweenDeclarations) {
    for (List<ILeafNode> lines : comments) {
      String sentence =
          lines.stream()
              .map(
                  line ->
                      line.getText()
                          .substring(line == lines.get(0) ? MARKER.length() : CONTINUATION.length())
                          .strip())
              .collect(Collectors.joining(" "));
      if (sentence.contains("too optimistic")) {
        warnings.add(
            new Diagnostic(
                Issue.OPTIMISTIC_IMPORT,
                sentence
                    + ". Import the source again, or put what is missing or a caveat in place of this comment",
                locator.span(lines.get(0), lines.get(lines.size() - 1)),
                betweenDeclarations ? List.of("caveat " + Names.inQuotes(sentence)) : List.of()));
      }
    }
    comments.clear();
  }
}
