package org.allot.exchange;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.allot.dsl.text.Diagnostic;
import org.allot.exchange.draft.DraftNote;
import org.allot.exchange.draft.Phrases;

/**
 * An imported model.
 *
 * @param text formatted, with every note as a caveat or a comment
 * @param errors what checking the text reports as errors, but for the rules that Source breaks
 * @param contents for people: "3 tasks, 12 messages, 1 chain"
 * @param verdict a sentence on whether the source's own mapping holds; empty if it has none
 * @param sources the files that were read, the hardware's included
 */
public record ImportResult(
    String text,
    List<DraftNote> notes,
    List<Diagnostic> errors,
    String contents,
    String verdict,
    List<Path> sources) {
  public ImportResult {
    notes = List.copyOf(notes);
    errors = List.copyOf(errors);
    sources = List.copyOf(sources);
  }

  public List<DraftNote> notes(DraftNote.Kind kind) {
    return notes.stream().filter(note -> note.kind() == kind).toList();
  }

  /** Whether the file is one of the sources, under whatever name. */
  public boolean hasRead(Path file) {
    return sources.stream().anyMatch(source -> isSame(source, file));
  }

  /** What the model holds and what is left to do, and last the verdict. */
  public String summary() {
    List<String> marked = new ArrayList<>();
    for (DraftNote.Kind kind : List.of(DraftNote.Kind.WARNING, DraftNote.Kind.DEFAULT)) {
      if (!notes(kind).isEmpty()) {
        marked.add(Phrases.count(notes(kind).size(), kind.name().toLowerCase(Locale.ROOT)));
      }
    }
    int caveats = notes(DraftNote.Kind.CAVEAT).size();
    int open = notes(DraftNote.Kind.FILL_IN).size();
    String left =
        open > 0
            ? Phrases.count(open, "place") + " marked FILL IN"
            : Phrases.count(errors.size(), "error");
    return contents
        + (caveats == 0 ? "" : ", " + Phrases.count(caveats, "caveat"))
        + "."
        + (marked.isEmpty() ? "" : " Review " + String.join(" and ", marked) + " in its comments.")
        + (errors.isEmpty() ? "" : " Before you can optimize it, see to " + left + ".")
        + (verdict.isEmpty() ? "" : " " + verdict);
  }

  static boolean isSame(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException missing) {
      return false;
    }
  }
}
