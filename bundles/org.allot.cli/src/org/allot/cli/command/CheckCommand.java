package org.allot.cli.command;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.allot.cli.json.AllocationJson;
import org.allot.cli.json.Json;
import org.allot.cli.outcome.Caveats;
import org.allot.cli.outcome.Escapes;
import org.allot.cli.outcome.ModelFile;
import org.allot.cli.outcome.Note;
import org.allot.model.translation.StoredAllocation;
import org.allot.model.validation.Issue;
import org.allot.model.wording.Figures;
import org.allot.model.wording.Standing;
import org.allot.model.wording.Verdict;
import org.allot.timing.problem.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code allot check}. */
@Command(
    name = "check",
    description = "Validate models and verify the allocations stored in them.",
    exitCodeListHeading = "%nExit status, the highest over all files:%n",
    exitCodeList = {
      "0:no errors",
      "1:an allocation breaks a rule, a frame is late, or the model contradicts itself",
      "2:invalid input or usage, or a caveat with --strict",
      "4:internal error"
    })
public final class CheckCommand extends FileCommand {
  @Option(names = "--json", description = "Print one JSON object per file and line.")
  private boolean json;

  @Mixin private final StrictOption strict = new StrictOption();

  @Override
  int process(ModelFile file) {
    List<Note> notes = new ArrayList<>(file.notes());
    List<StoredAllocation> allocations = file.document().allocations();
    Caveats caveats =
        Caveats.of(file, allocations.stream().map(StoredAllocation::analysis).toList());
    // The errors of an allocation name its late frames already.
    Optional<Problem> unallocated = file.document().problem().filter(any -> allocations.isEmpty());
    List<Note> late = unallocated.isPresent() ? file.faultsOfFrames() : List.of();
    notes.addAll(late);
    strict.error(caveats).ifPresent(notes::add);
    if (json) {
      String status = late.isEmpty() ? status(file) : "infeasible";
      JsonObject object = object(file.name(), status, notes, caveats, allocations);
      file.document()
          .problem()
          .ifPresent(problem -> object.addProperty("timeUnit", problem.resolution().symbol()));
      Json.print(out(), object);
    } else {
      notes.forEach(note -> note.print(out(), file.name()));
      caveats.print(out(), file.name());
      String buses =
          unallocated
              .filter(Verdict::isAboutBuses)
              .map(problem -> "; " + Verdict.onBuses(problem, late.isEmpty()))
              .orElse("");
      out()
          .println(
              Escapes.printable(file.name() + ": " + summary(notes, caveats, allocations) + buses));
    }
    if (file.document().has(Issue.Kind.INVALID)) {
      return ExitStatus.INVALID;
    }
    return strict.status(
        notes.stream().anyMatch(Note::error) ? ExitStatus.INFEASIBLE : ExitStatus.OK, caveats);
  }

  @Override
  void report(String file, Failure failure) {
    if (json) {
      Json.print(
          out(),
          object(file, failure.statusId(), List.of(failure.note()), Caveats.NONE, List.of()));
    } else {
      super.report(file, failure);
    }
  }

  private static String status(ModelFile file) {
    if (file.document().has(Issue.Kind.INVALID)) {
      return "invalid";
    }
    if (file.document().has(Issue.Kind.CONTRADICTION)) {
      return "infeasible";
    }
    return file.document().has(Issue.Kind.BROKEN_ALLOCATION) ? "broken" : "valid";
  }

  private static String summary(
      List<Note> notes, Caveats caveats, List<StoredAllocation> allocations) {
    long errors = notes.stream().filter(Note::error).count();
    StringBuilder summary =
        new StringBuilder(errors == 0 ? "no errors" : Figures.count(errors, "error"));
    if (notes.size() > errors) {
      summary.append(", ").append(Figures.count(notes.size() - errors, "warning"));
    }
    if (!caveats.notes().isEmpty()) {
      summary.append(", ").append(Figures.count(caveats.notes().size(), "caveat"));
    }
    allocations.forEach(stored -> summary.append("; ").append(Standing.describe(stored)));
    return summary.toString();
  }

  private static JsonObject object(
      String file,
      String status,
      List<Note> notes,
      Caveats caveats,
      List<StoredAllocation> allocations) {
    JsonObject object = Json.result(file, status);
    Json.addCaveats(object, caveats);
    Json.addNotes(object, notes);
    object.add("allocations", Json.array(allocations, CheckCommand::allocation));
    return object;
  }

  private static JsonObject allocation(StoredAllocation stored) {
    JsonObject object = Json.stored(stored);
    AllocationJson.addTo(object, Optional.of(stored.analysis()).filter(any -> stored.isValid()));
    return object;
  }
}
