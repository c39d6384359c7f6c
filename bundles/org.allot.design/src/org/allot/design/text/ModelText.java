package org.allot.design.text;

import java.io.IOException;
import java.io.InputStream;
import java.util.Set;
import org.allot.dsl.DspDocument;
import org.allot.dsl.io.TextFile;
import org.allot.dsl.printing.ModelPrinter;
import org.allot.dsl.text.Diagnostic;
import org.allot.model.dsp.SystemModel;
import org.allot.model.edit.Refusal;
import org.allot.model.validation.Issue;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Between a file's text and a model that says all that it says. */
public final class ModelText {
  /** With one of these, a part of the text is not in the model, or not connected to the rest. */
  private static final Set<Issue> HOLES =
      Set.of(Issue.SYNTAX, Issue.REPEATED_ENTRY, Issue.UNKNOWN_REFERENCE);

  private ModelText() {}

  /**
   * The content of a file.
   *
   * @throws Refusal if it is too large or cannot be read
   */
  public static byte[] content(String file, InputStream in) {
    try {
      return TextFile.readBytes(in);
    } catch (IOException e) {
      throw new Refusal(file + ": " + e.getMessage());
    }
  }

  /**
   * The text of a file.
   *
   * @throws Refusal if it is no text
   */
  public static String decode(String file, byte[] bytes) {
    try {
      return TextFile.decode(bytes);
    } catch (IOException e) {
      throw new Refusal(file + ": " + e.getMessage());
    }
  }

  /**
   * The model of a text, which may still break constraints.
   *
   * @throws Refusal naming the file, the line and the cause, if the text is broken
   */
  public static SystemModel read(String file, String text) {
    DspDocument document = DspDocument.parse(text);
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
   * The text of a model, which is read back as a check.
   *
   * @throws Refusal if the text would not say the same as the model
   */
  static String write(SystemModel system) {
    String text;
    try {
      text = ModelPrinter.print(system);
    } catch (IllegalStateException e) {
      throw new Refusal(String.valueOf(e.getMessage()));
    }
    if (!isSame(system, text)) {
      throw new Refusal("The model cannot be written as text; undo the last change");
    }
    return text;
  }

  private static boolean isSame(SystemModel system, String text) {
    try {
      return EcoreUtil.equals(system, read("", text));
    } catch (Refusal broken) {
      return false;
    }
  }
}
