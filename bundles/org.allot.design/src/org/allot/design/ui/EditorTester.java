package org.allot.design.ui;

import org.allot.design.sirius.DiagramSession;
import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Tells Allot's diagrams and table from those of other Sirius viewpoints. */
@NonNullByDefault({})
public final class EditorTester extends PropertyTester {
  @Override
  public boolean test(Object editor, String property, Object[] arguments, Object expected) {
    return DiagramSession.resource(editor).isPresent();
  }
}
