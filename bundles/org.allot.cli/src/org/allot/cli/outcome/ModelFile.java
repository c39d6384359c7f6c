package org.allot.cli.outcome;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.allot.dsl.DspDocument;
import org.allot.dsl.io.TextFile;
import org.allot.model.validation.Issue;

/**
 * A .dsp file, read and validated.
 *
 * @param name as the user gave it
 */
public record ModelFile(String name, TextFile source, DspDocument document) {
  /** Refuses a file that cannot be read as text; what is wrong within the text becomes notes. */
  public static ModelFile read(String name) {
    try {
      TextFile source = TextFile.read(Path.of(name));
      return new ModelFile(name, source, DspDocument.parse(source.text()));
    } catch (IOException | InvalidPathException e) {
      throw new Refusal("unreadable", String.valueOf(e.getMessage()));
    }
  }

  public List<Note> notes() {
    return document.diagnostics().stream().map(Note::of).toList();
  }

  /** For commands that do not depend on the stored allocations: their errors only warn. */
  public List<Note> notesOnModel() {
    return document.diagnostics().stream()
        .map(
            found ->
                found.issue().kind() == Issue.Kind.BROKEN_ALLOCATION
                    ? Note.of(found).asWarning()
                    : Note.of(found))
        .toList();
  }

  /** Replaces the text, or refuses and leaves the file as it is. */
  public void write(String text) {
    try {
      source.write(text);
    } catch (IOException e) {
      throw new Refusal("not-written", String.valueOf(e.getMessage()));
    }
  }
}
