package org.allot.cli.command;

import com.google.gson.JsonObject;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import org.allot.cli.json.Json;
import org.allot.cli.json.ResultJson;
import org.allot.cli.outcome.Caveats;
import org.allot.cli.outcome.MethodRun;
import org.allot.cli.outcome.ModelFile;
import org.allot.cli.outcome.Note;
import org.allot.cli.outcome.Refusal;
import org.allot.cli.text.ProgressLine;
import org.allot.cli.text.ResultText;
import org.allot.dsl.text.TextEdit;
import org.allot.explain.wording.MethodRefusal;
import org.allot.model.validation.Issue;
import org.allot.optimizer.Method;
import org.allot.optimizer.Options;
import org.allot.optimizer.Result;
import org.allot.optimizer.SearchListener;
import org.allot.optimizer.Status;
import org.allot.optimizer.run.Optimizer;
import org.allot.report.Report;
import org.allot.report.Trace;
import org.allot.scip.Scip;
import org.allot.timing.problem.Problem;
import org.allot.tradeoff.Refinement;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code allot optimize}. */
@Command(
    name = "optimize",
    description = {
      "Find the cheapest allocation in which every deadline holds.",
      "Ctrl-C stops the search and prints the best allocation so far."
    },
    sortOptions = false,
    abbreviateSynopsis = true,
    exitCodeListHeading = "%nExit status, the highest over all files:%n",
    exitCodeList = {
      "0:an allocation, or with --bound-only a bound",
      "1:infeasible",
      "2:invalid input or usage, a file that cannot be written, or a caveat with --strict",
      "3:unknown: neither an allocation nor a proof that there is none",
      "4:internal error"
    })
public final class OptimizeCommand extends FileCommand {
  @Option(
      names = "--write",
      description = "Store the result as 'allocation Optimized' in the file.")
  private boolean write;

  @Option(
      names = "--roomiest",
      description = "Among the cheapest allocations, take the one with the largest reserve.")
  private boolean roomiest;

  @Option(names = "--json", description = "Print one JSON object per file and line.")
  private boolean json;

  @Mixin private final ReportOption report = new ReportOption();

  @Mixin private final StrictOption strict = new StrictOption();

  @Mixin private final SearchOptions search = new SearchOptions();

  private BooleanSupplier interrupted = () -> false;

  @Override
  public Integer call() {
    if (write && search.options().boundOnly()) {
      throw new Refusal("--bound-only looks for no allocation that --write could store");
    }
    if (roomiest && search.options().boundOnly()) {
      throw new Refusal("--bound-only looks for no allocation that --roomiest could choose");
    }

    report.refuseSeveral(fileCount());
    // SCIP loads while the first model is read. Exiting in the middle of that is not safe.
    CompletableFuture<Void> loading = CompletableFuture.runAsync(Scip::preload);
    try {
      return super.call();
    } finally {
      loading.handle((done, reportedOnUse) -> true).join();
    }
  }

  @Override
  int process(ModelFile file) {
    List<Note> notes = new ArrayList<>(file.notesOnModel());
    List<Method> methods = applicableMethods(file, notes);
    if (!json) {
      notes.forEach(note -> note.print(err(), file.name()));
    }
    if (file.document().problem().isEmpty() || methods.isEmpty()) {
      if (json) {
        Json.print(out(), ResultJson.without(file.name(), "invalid", notes));
      }
      return ExitStatus.INVALID;
    }
    Optional<ReportFile> page = report.page();
    interrupted = watchInterruption();
    List<MethodRun> runs = methods.stream().map(method -> run(file, method)).toList();
    Refinement choice = refine(file, runs);
    Result result = choice.result();
    Problem problem = file.document().problem().orElseThrow();
    ResultText text = new ResultText(out(), file, Report.verdict(problem, result));
    Caveats caveats = Caveats.of(file, result.best().stream().toList());
    List<Note> reasons = notesOnResult(file, result, runs);
    notes.addAll(reasons);
    if (!json) {
      printDetails(text, runs);
      choice.changes().ifPresent(text::printChanges);
      reasons.forEach(note -> note.print(err(), file.name()));
      choice.roomiest().ifPresent(text::printReserve);
      caveats.print(out(), file.name());
      printVerdict(text, result);
    }
    int status = strict.status(exitStatus(result), caveats);
    strict.error(caveats).ifPresent(error -> note(error, file, notes));
    boolean written = false;
    try {
      written = write && store(file, choice, text);
    } catch (Refusal refusal) {
      status = Math.max(status, note(refusal.note(), file, notes));
    }
    try {
      page.ifPresent(target -> writeReport(target, file, result, runs, text));
    } catch (Refusal refusal) {
      status = Math.max(status, note(refusal.note(), file, notes));
    }
    if (json) {
      JsonObject object = ResultJson.of(file, choice, runs, caveats, notes);
      if (write) {
        object.addProperty("written", written);
      }
      Json.print(out(), object);
    }
    return status;
  }

  @Override
  void report(String file, Failure failure) {
    super.report(file, failure);
    if (json) {
      Json.print(out(), ResultJson.without(file, failure.statusId(), List.of(failure.note())));
    }
  }

  /** Notes each method that cannot express the model: as an error if no other is left. */
  private List<Method> applicableMethods(ModelFile file, List<Note> notes) {
    List<Method> methods = new ArrayList<>();
    List<Note> refusals = new ArrayList<>();
    for (Method method : search.methods()) {
      MethodRefusal.of(file.document(), method)
          .ifPresentOrElse(
              refusal -> refusals.add(Note.at(refusal.region(), "unsupported", refusal.message())),
              () -> methods.add(method));
    }
    refusals.forEach(refusal -> notes.add(methods.isEmpty() ? refusal.asError() : refusal));
    return methods;
  }

  private static List<Note> notesOnResult(ModelFile file, Result result, List<MethodRun> runs) {
    List<Note> notes = new ArrayList<>();
    for (MethodRun run : runs) {
      run.result().notes().forEach(text -> notes.add(Note.error("method", text).asWarning()));
    }
    if (result.status() == Status.INFEASIBLE) {
      notes.addAll(file.notesOnInfeasible());
    }
    return notes;
  }

  /** An error that does not end the command, because the result is still worth having. */
  private int note(Note error, ModelFile file, List<Note> notes) {
    notes.add(error);
    error.print(err(), file.name());
    return ExitStatus.INVALID;
  }

  private void writeReport(
      ReportFile page, ModelFile file, Result result, List<MethodRun> runs, ResultText text) {
    page.write(
        new Report(
            ReportFile.title(file),
            file.document().problem().orElseThrow(),
            Optional.empty(),
            result,
            runs.stream().map(run -> new Report.Run(run.trace(), run.result())).toList()));
    if (!json) {
      text.say("wrote " + page.name());
    }
  }

  private MethodRun run(ModelFile file, Method method) {
    Problem problem = file.document().problem().orElseThrow();
    Trace trace = new Trace(problem, method);
    if (file.document().has(Issue.Kind.CONTRADICTION)) {
      return new MethodRun(
          trace, new Result(Status.INFEASIBLE, Optional.empty(), 0, Duration.ZERO));
    }
    Options options = searchOptions().withMethod(method);
    try (ProgressLine progress = new ProgressLine(streams(), problem)) {
      SearchListener both =
          event -> {
            progress.on(event);
            trace.on(event);
          };
      return new MethodRun(
          trace, Optimizer.optimize(problem, options, file.document().starts(), both, interrupted));
    }
  }

  private Options searchOptions() {
    return roomiest ? Refinement.leavingTime(search.options()) : search.options();
  }

  private Refinement refine(ModelFile file, List<MethodRun> runs) {
    Result result = MethodRun.combine(runs.stream().map(MethodRun::result).toList());
    if (search.options().boundOnly()) {
      return new Refinement(result, Optional.empty(), Optional.empty());
    }
    Method method =
        runs.stream().anyMatch(run -> run.method() == Method.AUTO)
            ? Method.AUTO
            : runs.get(0).method();
    // Each method has had the time limit to itself.
    Options options =
        search
            .options()
            .withMethod(method)
            .withTimeLimit(search.options().timeLimit().multipliedBy(runs.size()));
    try (ProgressLine progress =
        new ProgressLine(streams(), file.document().problem().orElseThrow())) {
      progress.show("choosing among the cheapest allocations");
      return roomiest
          ? Refinement.roomiest(file.document(), result, options, interrupted)
          : Refinement.quiet(file.document(), result, options, interrupted);
    }
  }

  private void printDetails(ResultText text, List<MethodRun> runs) {
    if (!search.options().boundOnly()) {
      text.printAllocation();
    }
    if (runs.size() > 1) {
      text.printComparison(runs);
    }
  }

  private void printVerdict(ResultText text, Result result) {
    if (search.options().boundOnly() && result.status() != Status.INFEASIBLE) {
      text.printBound(isCutShort(result));
    } else {
      text.printVerdict(Report.stop(result, search.options(), interrupted.getAsBoolean()));
    }
  }

  /** Returns whether the file has changed. */
  private boolean store(ModelFile file, Refinement choice, ResultText text) {
    if (choice.result().best().isEmpty()) {
      return false;
    }
    Optional<TextEdit> edit = choice.store(file.document());
    edit.ifPresent(change -> file.write(change.applyTo(file.document().text())));
    if (!json) {
      text.say(
          edit.isPresent()
              ? "stored as allocation Optimized"
              : "unchanged, allocation Optimized is valid and as cheap"
                  + (roomiest ? " and roomy" : ""));
    }
    return edit.isPresent();
  }

  private int exitStatus(Result result) {
    boolean hasBound = result.lowerBound() > 0 || !isCutShort(result);
    return search.options().boundOnly() && result.status() == Status.UNKNOWN && hasBound
        ? ExitStatus.OK
        : ExitStatus.of(result.status());
  }

  private boolean isCutShort(Result result) {
    return interrupted.getAsBoolean()
        || result.elapsed().compareTo(searchOptions().timeLimit()) >= 0;
  }
}
