package org.allot.cli.outcome;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.allot.model.translation.Translation;
import org.allot.model.wording.Caveat;
import org.allot.timing.analysis.Analysis;

/** The caveats that go with a verdict on a file, each at its line. */
public record Caveats(List<Note> notes) {
  public static final Caveats NONE = new Caveats(List.of());

  public Caveats {
    notes = List.copyOf(notes);
  }

  /** Those of the model, and of the allocations that the verdict is about. */
  public static Caveats of(ModelFile file, List<Analysis> allocations) {
    Optional<Translation> translation = file.document().translation();
    if (translation.isEmpty()) {
      return NONE;
    }
    Translation source = translation.get();
    return new Caveats(
        Stream.concat(
                Caveat.of(source.problem(), Optional.empty()).stream(),
                allocations.stream().flatMap(allocation -> Caveat.of(allocation).stream()))
            .distinct()
            .map(caveat -> file.warning("caveat", caveat.text(), caveat.element(source)))
            .toList());
  }

  /** A line for each, to stand directly above the verdict. */
  public void print(PrintWriter out, String file) {
    notes.forEach(note -> note.print(out, file, "caveat"));
  }
}
