package org.allot.cli.command;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;
import org.allot.cli.json.AllocationJson;
import org.allot.cli.json.Json;
import org.allot.cli.outcome.Escapes;
import org.allot.cli.outcome.ModelFile;
import org.allot.cli.outcome.Note;
import org.allot.cli.outcome.StoredAllocations;
import org.allot.cli.text.Words;
import org.allot.model.translation.StoredAllocation;
import org.allot.model.validation.Issue;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code allot check}. */
@Command(
    name = "check",
    description = "Validate models and verify the allocations stored in them.",
    exitCodeListHeading = "%nExit status, the highest over all files:%n",
    exitCodeList = {
      "0:no errors",
      "1:an allocation breaks a rule, or the model contradicts itself",
      "2:invalid input or usage",
      "4:internal error"
    })
public final class CheckCommand extends FileCommand {
  @Option(names = "--json", description = "Print one JSON object per file and line.")
  private boolean json;

  @Override
  int process(ModelFile file) {
    List<Note> notes = file.notes();
    List<StoredAllocation> allocations = file.document().allocations();
    if (json) {
      JsonObject object = object(file.name(), status(file), notes, allocations);
      file.document()
          .problem()
          .ifPresent(problem -> object.addProperty("timeUnit", problem.resolution().symbol()));
      Json.print(out(), object);
    } else {
      notes.forEach(note -> note.print(out(), file.name()));
      out().println(Escapes.printable(file.name() + ": " + summary(notes, allocations)));
    }
    if (file.document().has(Issue.Kind.INVALID)) {
      return ExitStatus.INVALID;
    }
    return notes.stream().anyMatch(Note::error) ? ExitStatus.INFEASIBLE : ExitStatus.OK;
  }

  @Override
  void report(String file, Failure failure) {
    if (json) {
      Json.print(out(), object(file, failure.statusId(), List.of(failure.note()), List.of()));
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

  private static String summary(List<Note> notes, List<StoredAllocation> allocations) {
    long errors = notes.stream().filter(Note::error).count();
    StringBuilder summary =
        new StringBuilder(errors == 0 ? "no errors" : Words.count(errors, "error"));
    if (notes.size() > errors) {
      summary.append(", ").append(Words.count(notes.size() - errors, "warning"));
    }
    allocations.forEach(stored -> summary.append("; ").append(StoredAllocations.describe(stored)));
    return summary.toString();
  }

  private static JsonObject object(
      String file, String status, List<Note> notes, List<StoredAllocation> allocations) {
    JsonObject object = Json.result(file, status);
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
