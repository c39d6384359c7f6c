package org.allot.cli.command;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.allot.cli.json.FrontJson;
import org.allot.cli.json.Json;
import org.allot.cli.outcome.Caveats;
import org.allot.cli.outcome.ModelFile;
import org.allot.cli.outcome.Note;
import org.allot.cli.outcome.Refusal;
import org.allot.cli.text.FrontText;
import org.allot.cli.text.ProgressLine;
import org.allot.dsl.DspDocument;
import org.allot.model.translation.StoredAllocation;
import org.allot.optimizer.Method;
import org.allot.optimizer.Status;
import org.allot.tradeoff.Front;
import org.allot.tradeoff.FrontPoint;
import org.allot.tradeoff.FrontWording;
import org.allot.tradeoff.PointStorage;
import org.allot.tradeoff.Tradeoff;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code allot tradeoff}. */
@Command(
    name = "tradeoff",
    description = {
      "Find what each cost affords in reserve, or takes in moved tasks.",
      "The time limit is for the whole front. Ctrl-C prints what is known so far."
    },
    sortOptions = false,
    abbreviateSynopsis = true,
    exitCodeListHeading = "%nExit status, the highest over all files:%n",
    exitCodeList = {
      "0:a front",
      "1:infeasible",
      "2:invalid input or usage, a file that cannot be written, or a caveat with --strict",
      "3:unknown: neither an allocation nor a proof that there is none",
      "4:internal error"
    })
public final class TradeoffCommand extends FileCommand {
  private static final String RESERVE = "reserve";
  private static final String MOVES = "moves";

  @Option(
      names = "--over",
      required = true,
      paramLabel = "reserve|moves",
      description = "What to trade against cost.")
  private String over = "";

  @Option(
      names = "--from",
      paramLabel = "NAME",
      description =
          "The stored allocation that moves are counted from."
              + " Default: Optimized, else the cheapest valid one, else the first.")
  private @Nullable String from;

  @Option(names = "--write", description = "Add each point to the file as an allocation.")
  private boolean write;

  @Option(names = "--json", description = "Print one JSON object per file and line.")
  private boolean json;

  @Mixin private final ReportOption report = new ReportOption();

  @Mixin private final StrictOption strict = new StrictOption();

  @Mixin private final SearchOptions search = new SearchOptions();

  @Override
  public Integer call() {
    if (!List.of(RESERVE, MOVES).contains(over)) {
      throw new Refusal("--over takes reserve or moves, not '" + over + "'");
    } else if (from != null && over.equals(RESERVE)) {
      throw new Refusal("--from goes with --over moves");
    } else if (!search.methods().equals(List.of(Method.AUTO))) {
      throw new Refusal("Only the method auto finds a front");
    } else if (search.options().boundOnly()) {
      throw new Refusal("--bound-only looks for no allocation, and a front consists of them");
    }
    report.refuseSeveral(fileCount());
    return super.call();
  }

  @Override
  int process(ModelFile file) {
    List<Note> notes = new ArrayList<>(file.notesOnModel());
    if (!json) {
      notes.forEach(note -> note.print(err(), file.name()));
    }
    if (file.document().problem().isEmpty()) {
      if (json) {
        Json.print(out(), FrontJson.without(file.name(), "invalid", notes));
      }
      return ExitStatus.INVALID;
    }
    Optional<ReportFile> page = report.page();
    BooleanSupplier interrupted = watchInterruption();
    Front front = explore(file.document(), interrupted);
    Caveats caveats = Caveats.of(file, front.points().stream().map(FrontPoint::analysis).toList());
    List<Note> reasons = front.status() == Status.INFEASIBLE ? file.notesOnInfeasible() : List.of();
    notes.addAll(reasons);
    FrontText text = new FrontText(out(), file, front);
    if (!json) {
      text.printPoints();
      reasons.forEach(note -> note.print(err(), file.name()));
      caveats.print(out(), file.name());
      text.printVerdict(search.options(), interrupted.getAsBoolean());
    }
    List<Note> errors = new ArrayList<>(strict.error(caveats).stream().toList());
    List<String> names = new ArrayList<>();
    boolean written = write && attempt(errors, () -> store(file, front, names, text));
    page.ifPresent(target -> attempt(errors, () -> writeReport(target, file, front, text)));
    errors.forEach(error -> error.print(err(), file.name()));
    notes.addAll(errors);
    if (json) {
      JsonObject object = FrontJson.of(file.name(), front, names, caveats, notes);
      if (write) {
        object.addProperty("written", written);
      }
      Json.print(out(), object);
    }
    return Math.max(
        strict.status(ExitStatus.of(front.status()), caveats),
        errors.isEmpty() ? ExitStatus.OK : ExitStatus.INVALID);
  }

  @Override
  void report(String file, Failure failure) {
    super.report(file, failure);
    if (json) {
      Json.print(out(), FrontJson.without(file, failure.statusId(), List.of(failure.note())));
    }
  }

  private Front explore(DspDocument document, BooleanSupplier interrupted) {
    try (ProgressLine progress = new ProgressLine(streams(), document.problem().orElseThrow())) {
      Consumer<Front> listener = front -> progress.show(new FrontWording(front).progress());
      if (over.equals(RESERVE)) {
        return Tradeoff.overReserve(document, search.options(), listener, interrupted);
      }
      StoredAllocation baseline =
          AllocationOption.pick(document, from)
              .orElseThrow(
                  () ->
                      new Refusal(
                          "The file has no allocation to count moves from;"
                              + " 'allot optimize --write' stores one"));
      return Tradeoff.overMoves(document, baseline, search.options(), listener, interrupted);
    }
  }

  /** A refusal does not end the command, because the front is still worth having. */
  private static boolean attempt(List<Note> errors, BooleanSupplier writing) {
    try {
      return writing.getAsBoolean();
    } catch (Refusal refusal) {
      errors.add(refusal.note());
      return false;
    }
  }

  /** Adds the names of the points, and returns whether the file has changed. */
  private boolean store(ModelFile file, Front front, List<String> names, FrontText text) {
    PointStorage storage = PointStorage.of(file.document(), front, front.points());
    storage.edit().ifPresent(edit -> file.write(edit.applyTo(file.document().text())));
    names.addAll(storage.names());
    if (!json && !names.isEmpty()) {
      text.say(
          (storage.edit().isPresent() ? "stored as " : "unchanged, the file has ")
              + String.join(", ", names));
    }
    return storage.edit().isPresent();
  }

  private boolean writeReport(ReportFile page, ModelFile file, Front front, FrontText text) {
    page.write(ReportFile.title(file), front);
    if (!json) {
      text.say("wrote " + page.name());
    }
    return true;
  }
}
