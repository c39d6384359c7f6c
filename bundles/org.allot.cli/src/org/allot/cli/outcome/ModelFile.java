package org.allot.cli.outcome;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.allot.dsl.DspDocument;
import org.allot.dsl.io.TextFile;
import org.allot.dsl.text.Diagnostic;
import org.allot.model.translation.Translation;
import org.allot.model.validation.Issue;
import org.allot.model.wording.Verdict;
import org.allot.timing.analysis.Violation;
import org.allot.timing.problem.Problem;
import org.eclipse.emf.ecore.EObject;

/**
 * A .dsp file, read and validated.
 *
 * @param name as the user gave it
 */
public record ModelFile(String name, TextFile source, DspDocument document) {
  /** Refuses a file that cannot be read as text; what is wrong within the text becomes notes. */
  public static ModelFile read(String name, Optional<Charset> encoding) {
    try {
      TextFile source = TextFile.read(Path.of(name), encoding);
      return new ModelFile(name, source, DspDocument.parse(source.text()));
    } catch (IOException | InvalidPathException e) {
      throw new Refusal("unreadable", String.valueOf(e.getMessage()));
    }
  }

  /** All errors and warnings. Caveats are not among them, but go with the verdict. */
  public List<Note> notes() {
    return notes(Note::of);
  }

  private List<Note> notes(Function<Diagnostic, Note> note) {
    return Stream.concat(
            noteOnEncoding().stream(),
            document.diagnostics().stream()
                .filter(found -> found.issue() != Issue.CAVEAT)
                .map(note))
        .toList();
  }

  /** For commands that do not depend on the stored allocations: their errors only warn. */
  public List<Note> notesOnModel() {
    return notes(
        found ->
            found.issue().kind() == Issue.Kind.BROKEN_ALLOCATION
                ? Note.of(found).asWarning()
                : Note.of(found));
  }

  /** A warning if the encoding is a guess. */
  public Optional<Note> noteOnEncoding() {
    return source
        .warning()
        .map(doubt -> new Note(false, "encoding", doubt.message(), doubt.line(), 1));
  }

  /** A warning at an element of the model. */
  public Note warning(String code, String message, EObject element) {
    return Note.at(document.nameRegion(element), code, message);
  }

  /** What can be said about "infeasible" without a search: late frames, and pessimistic tests. */
  public List<Note> notesOnInfeasible() {
    Translation source = document.translation().orElseThrow();
    Problem problem = source.problem();
    List<Note> notes = new ArrayList<>(faultsOfFrames());
    for (int bus : Verdict.pessimisticBuses(problem)) {
      notes.add(
          warning("pessimistic-bus", Verdict.pessimism(problem, bus), source.buses().get(bus)));
    }
    return notes;
  }

  /** An error for each late frame and overloaded bus that no allocation can help. */
  public List<Note> faultsOfFrames() {
    Translation source = document.translation().orElseThrow();
    List<Note> errors = new ArrayList<>();
    for (Violation fault : Verdict.faultsOfFrames(source.problem())) {
      EObject element =
          fault.rule() == Violation.Rule.BUS_LOAD
              ? source.buses().get(fault.index())
              : source.frames().get(fault.index());
      errors.add(warning("frames-do-not-fit", fault.message(), element).asError());
    }
    return errors;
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
