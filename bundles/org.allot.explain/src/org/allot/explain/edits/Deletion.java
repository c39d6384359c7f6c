package org.allot.explain.edits;

import java.util.List;
import java.util.Set;
import org.allot.dsl.DspDocument;
import org.allot.dsl.text.TextEdit;
import org.allot.explain.statements.Statement;
import org.allot.explain.statements.Statement.Kind;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Takes a statement out of the text, which unlike lifting it may take allocations away. */
public final class Deletion {
  /** The demands that have no number to change instead. */
  private static final Set<Kind> KINDS =
      Set.of(
          Kind.ECU_TYPES,
          Kind.SLOTS,
          Kind.NOT_SLOTS,
          Kind.ON,
          Kind.NOT_ON,
          Kind.GROUP,
          Kind.LET,
          Kind.PRIORITY,
          Kind.NON_PREEMPTIVE);

  private Deletion() {}

  public static boolean suits(Statement statement) {
    return KINDS.contains(statement.kind());
  }

  /** For a statement of the document that it {@link #suits}. */
  public static TextEdit of(DspDocument document, Statement statement) {
    return Rewriting.edit(
        document,
        model -> {
          EObject element = statement.element(model);
          statement.entry().ifPresentOrElse(element::eUnset, () -> EcoreUtil.remove(element));
        });
  }

  /** Other statements under the numbers that they have once this one is deleted. */
  public static List<Statement> renumber(Statement deleted, List<Statement> others) {
    return others.stream()
        .map(
            other ->
                deleted.kind() == Kind.GROUP
                        && other.kind() == Kind.GROUP
                        && other.index() > deleted.index()
                    ? Statement.of(Kind.GROUP, other.index() - 1)
                    : other)
        .toList();
  }
}
