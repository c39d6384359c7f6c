package org.allot.design.text;

import java.io.IOException;
import java.util.Set;
import org.allot.dsl.Diagnostic;
import org.allot.dsl.DspDocument;
import org.allot.dsl.io.Encoding;
import org.allot.dsl.io.TextFile;
import org.allot.dsl.printing.ModelPrinter;
import org.allot.model.dsp.SystemModel;
import org.allot.model.edit.Refusal;
import org.allot.model.validation.Issue;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Between a file's bytes and a model that says all that they say. */
public final class ModelText {
  /** With one of these, a part of the text is not in the model, or not connected to the rest. */
  private static final Set<Issue> HOLES =
      Set.of(Issue.SYNTAX, Issue.REPEATED_ENTRY, Issue.UNKNOWN_REFERENCE);

  private ModelText() {}

  /**
   * The model of a file, which may still break constraints.
   *
   * @throws Refusal naming the file, the line and the cause, if the text is broken
   */
  public static SystemModel read(String file, byte[] bytes) {
    DspDocument document;
    try {
      document = DspDocument.parse(TextFile.decode(bytes));
    } catch (IOException e) {
      throw new Refusal(file + ": " + e.getMessage());
    }
    for (Diagnostic error : document.diagnostics()) {
      if (document.hasSyntaxErrors() || HOLES.contains(error.issue())) {
        throw new Refusal(
            "Mend the text first. "
                + file
                + ", line "
                + error.region().line()
                + ": "
                + error.message());
      }
    }
    return document.model().orElseThrow(() -> new Refusal(file + " holds no model"));
  }

  /**
   * The model in the encoding of the bytes that it came from. The result is read back as a check.
   *
   * @throws Refusal if the text would not say the same as the model
   */
  static byte[] write(SystemModel system, byte[] original) {
    byte[] bytes;
    try {
      bytes = Encoding.detect(original).encode(ModelPrinter.print(system));
    } catch (IOException | IllegalStateException e) {
      throw new Refusal(String.valueOf(e.getMessage()));
    }
    if (!isSame(system, bytes)) {
      throw new Refusal("The model cannot be written as text; undo the last change");
    }
    return bytes;
  }

  private static boolean isSame(SystemModel system, byte[] bytes) {
    try {
      return EcoreUtil.equals(system, read("", bytes));
    } catch (Refusal broken) {
      return false;
    }
  }
}
