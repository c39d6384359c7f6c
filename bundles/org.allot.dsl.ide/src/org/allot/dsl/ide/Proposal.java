package org.allot.dsl.ide;

import java.util.Optional;
import org.eclipse.emf.ecore.EClass;

/**
 * A completion.
 *
 * @param replaced from the start of the word to the caret
 * @param element the class of what a reference names
 */
public record Proposal(
    String label, String help, Span replaced, Snippet snippet, Optional<EClass> element) {
  public boolean isTemplate() {
    return !snippet.fields().isEmpty();
  }

  /**
   * Whether the label starts with what was typed, in any letter case and with or without quotes.
   */
  public boolean matches(String typed) {
    String start = typed.replace("\"", "");
    return label.regionMatches(true, 0, start, 0, start.length());
  }
}
