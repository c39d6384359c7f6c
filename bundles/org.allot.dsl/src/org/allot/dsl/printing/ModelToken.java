package org.allot.dsl.printing;

import org.eclipse.emf.ecore.EObject;

/**
 * A keyword, a punctuation mark or a value, in its plain spelling.
 *
 * @param owner the element that it belongs to
 */
record ModelToken(Key key, EObject owner, Role role, String text) {
  /**
   * Which token of a model it is, the same in the old text and in the changed model.
   *
   * @param holder the owner, or the key of the token before a separator
   * @param part a keyword, a feature, or a list's feature with an item and its occurrence
   */
  record Key(Object holder, Object part) {}

  /** What a token means for the layout. */
  enum Role {
    /** Starts a declaration or a line of the header. */
    DECLARATION,
    /** Starts an entry of a declaration's block. */
    ENTRY,
    /** Closes a declaration's block. */
    CLOSE,
    /** Follows the token before it without a space. */
    TIGHT,
    PLAIN
  }
}
