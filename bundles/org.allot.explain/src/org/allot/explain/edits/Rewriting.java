package org.allot.explain.edits;

import java.util.function.Consumer;
import org.allot.dsl.DspDocument;
import org.allot.dsl.printing.ModelPrinter;
import org.allot.dsl.text.TextEdit;
import org.allot.model.translation.Translation;

/** Turns a change of a model into an edit that keeps the rest of its text, comments included. */
final class Rewriting {
  private Rewriting() {}

  static TextEdit edit(DspDocument document, Consumer<Translation> change) {
    Translation copy = DspDocument.parse(document.text()).translation().orElseThrow();
    change.accept(copy);
    return TextEdit.between(document.text(), ModelPrinter.print(copy.model()));
  }
}
