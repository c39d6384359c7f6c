package org.allot.ui.editor;

import org.eclipse.jface.text.IDocumentExtension3;
import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;

/** Highlights the matching brace. */
public final class Braces extends DefaultCharacterPairMatcher {
  public Braces() {
    super(new char[] {'{', '}'}, IDocumentExtension3.DEFAULT_PARTITIONING, true);
  }
}
