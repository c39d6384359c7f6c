package org.allot.ui.editor;

import java.util.Arrays;
import org.allot.dsl.ide.Lines;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;

/** Indents after an opening brace, and back at a closing one. */
@NonNullByDefault({})
public final class Indenter implements IAutoEditStrategy {
  private static final String STEP = "    ";

  @Override
  public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
    boolean lineBreak = Arrays.asList(document.getLegalLineDelimiters()).contains(command.text);
    if (!lineBreak && !"}".equals(command.text)) {
      return;
    }
    String text = document.get();
    String before = text.substring(Lines.start(text, command.offset), command.offset);
    String indentation = Lines.indentation(before, 0);
    if (lineBreak) {
      command.text += indentation + (before.stripTrailing().endsWith("{") ? STEP : "");
    } else if (before.isBlank()) {
      int step = before.endsWith(STEP) ? STEP.length() : before.endsWith("\t") ? 1 : 0;
      command.offset -= step;
      command.length += step;
    }
  }
}
