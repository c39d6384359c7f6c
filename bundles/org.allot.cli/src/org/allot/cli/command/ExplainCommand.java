package org.allot.cli.command;

import com.google.gson.JsonObject;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.allot.cli.json.ExplanationJson;
import org.allot.cli.json.Json;
import org.allot.cli.outcome.Caveats;
import org.allot.cli.outcome.ModelFile;
import org.allot.cli.outcome.Note;
import org.allot.cli.outcome.Refusal;
import org.allot.cli.text.ExplanationText;
import org.allot.cli.text.ProgressLine;
import org.allot.dsl.DspDocument;
import org.allot.explain.Explainer;
import org.allot.explain.Explanation;
import org.allot.explain.room.Room;
import org.allot.model.translation.StoredAllocation;
import org.allot.model.wording.Standing;
import org.allot.timing.analysis.Analysis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code allot explain}. */
@Command(
    name = "explain",
    description = {
      "Say why a model is infeasible, or what costs money and how much room is left.",
      "Ctrl-C prints what is known so far."
    },
    sortOptions = false,
    abbreviateSynopsis = true,
    exitCodeListHeading = "%nExit status, the highest over all files:%n",
    exitCodeList = {
      "0:feasible",
      "1:infeasible, or the allocation asked for does not hold",
      "2:invalid input or usage, or a caveat with --strict",
      "3:unknown: neither an allocation nor a proof that there is none",
      "4:internal error"
    })
public final class ExplainCommand extends FileCommand {

  @Option(
      names = "--room",
      description = "Print only the room in a stored allocation; needs no search.")
  private boolean roomOnly;

  @Mixin private final AllocationOption allocation = new AllocationOption();

  @Option(names = "--json", description = "Print one JSON object per file and line.")
  private boolean json;

  @Mixin private final StrictOption strict = new StrictOption();

  @Mixin private final SolverOptions solver = new SolverOptions();

  @Override
  int process(ModelFile file) {
    List<Note> notes = file.notesOnModel();
    if (!json) {
      notes.forEach(note -> note.print(err(), file.name()));
    }
    if (file.document().problem().isEmpty()) {
      return finish(Json.result(file.name(), "invalid"), notes, ExitStatus.INVALID);
    }
    Optional<StoredAllocation> picked = allocation.pick(file.document());
    Optional<StoredAllocation> stored = picked.filter(StoredAllocation::isValid);
    if (stored.isEmpty() && (roomOnly || allocation.isGiven())) {
      return withoutRoom(file, picked, notes);
    }
    long start = System.nanoTime();
    Optional<Explanation> explanation =
        roomOnly ? Optional.empty() : Optional.of(explain(file.document()));
    Optional<Analysis> shown =
        stored
            .map(StoredAllocation::analysis)
            .or(
                () ->
                    explanation
                        .filter(Explanation.Costs.class::isInstance)
                        .map(costs -> ((Explanation.Costs) costs).best()));
    Optional<Room> room = shown.flatMap(analysis -> room(analysis, start));
    Optional<String> name = stored.map(StoredAllocation::name);
    Caveats caveats = Caveats.of(file, shown.stream().toList());
    int status = explanation.map(ExplainCommand::exitStatus).orElse(ExitStatus.OK);
    List<Note> late = new ArrayList<>();
    if (status == ExitStatus.INFEASIBLE) {
      late.addAll(file.notesOnInfeasible());
    }
    if (shown.isPresent() && room.isEmpty()) {
      late.add(
          Note.error("no-room", "No time was left for the room; --room has no limit").asWarning());
    }
    strict.error(caveats).ifPresent(late::add);
    if (json) {
      ExplanationJson object = new ExplanationJson(file);
      explanation.ifPresent(object::add);
      room.ifPresent(known -> object.add(known, name));
      print(object.object(), caveats, Stream.concat(notes.stream(), late.stream()).toList());
    } else {
      ExplanationText text = new ExplanationText(out(), file, caveats);
      explanation.ifPresent(text::print);
      room.ifPresent(known -> text.print(known, name));
      text.printCaveats();
      late.forEach(note -> note.print(err(), file.name()));
    }
    return strict.status(status, caveats);
  }

  /** After a search, the room gets what is left of its time, and at least a second. */
  private Optional<Room> room(Analysis analysis, long start) {
    if (roomOnly) {
      return Optional.of(Room.of(analysis));
    }
    BooleanSupplier interrupted = watchInterruption();
    long earliest = System.nanoTime() + TimeUnit.SECONDS.toNanos(1);
    Duration limit = solver.options().timeLimit();
    return Room.of(
        analysis,
        () ->
            System.nanoTime() - earliest > 0
                && (interrupted.getAsBoolean()
                    || Duration.ofNanos(System.nanoTime() - start).compareTo(limit) > 0));
  }

  private static int exitStatus(Explanation explanation) {
    if (explanation instanceof Explanation.Costs) {
      return ExitStatus.OK;
    }
    return explanation instanceof Explanation.Conflict ? ExitStatus.INFEASIBLE : ExitStatus.UNKNOWN;
  }

  @Override
  void report(String file, Failure failure) {
    super.report(file, failure);
    finish(Json.result(file, failure.statusId()), List.of(failure.note()), failure.status());
  }

  private Explanation explain(DspDocument document) {
    try (ProgressLine progress = new ProgressLine(streams(), document.problem().orElseThrow())) {
      return Explainer.explain(document, solver.options(), progress::show, watchInterruption());
    }
  }

  private int withoutRoom(ModelFile file, Optional<StoredAllocation> picked, List<Note> notes) {
    StoredAllocation broken =
        picked.orElseThrow(
            () -> new Refusal("The file has no allocation; 'allot optimize --write' stores one"));
    Note note =
        Note.error("no-room", "Only a valid allocation has room, and " + Standing.describe(broken));
    note.print(err(), file.name());
    return finish(
        Json.result(file.name(), "broken"),
        Stream.concat(notes.stream(), Stream.of(note)).toList(),
        ExitStatus.INFEASIBLE);
  }

  private int finish(JsonObject object, List<Note> notes, int status) {
    if (json) {
      print(object, Caveats.NONE, notes);
    }
    return status;
  }

  private void print(JsonObject object, Caveats caveats, List<Note> notes) {
    Json.addCaveats(object, caveats);
    Json.addNotes(object, notes);
    Json.print(out(), object);
  }
}
