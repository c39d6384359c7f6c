package org.allot.cli.command;

import java.time.Duration;
import java.util.Optional;
import org.allot.cli.outcome.Caveats;
import org.allot.cli.outcome.Escapes;
import org.allot.cli.outcome.ModelFile;
import org.allot.cli.outcome.Refusal;
import org.allot.cli.text.ProgressLine;
import org.allot.model.translation.StoredAllocation;
import org.allot.model.wording.Verdict;
import org.allot.optimizer.Options;
import org.allot.optimizer.Status;
import org.allot.report.Report;
import org.allot.report.page.Summary;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code allot report}. */
@Command(
    name = "report",
    description = {
      "Write a self-contained HTML page on the stored allocation.",
      "A short search finds the lower bound, and an allocation if none is stored."
    },
    sortOptions = false,
    abbreviateSynopsis = true,
    exitCodeListHeading = "%nExit status, the highest over all files:%n",
    exitCodeList = {
      "0:the page shows a valid allocation",
      "1:it shows one that does not hold, or that the model is infeasible",
      "2:invalid input or usage, a page that cannot be written, or a caveat with --strict",
      "3:it shows neither an allocation nor a proof that there is none",
      "4:internal error"
    })
public final class ReportCommand extends FileCommand {

  @Option(
      names = {"-o", "--output"},
      paramLabel = "PAGE",
      description = "Default: the model's name, ending in .html.")
  private @Nullable String output;

  @Mixin private final StrictOption strict = new StrictOption();

  @Mixin private final AllocationOption allocation = new AllocationOption();

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      converter = SolverOptions.Seconds.class,
      description = "For the search, per file. Default: 10.")
  private Duration timeLimit = Report.SEARCH_TIME;

  @Override
  public Integer call() {
    if (output != null && fileCount() > 1) {
      throw new Refusal("--output takes the report of one model");
    }
    return super.call();
  }

  @Override
  int process(ModelFile file) {
    file.notesOnModel().forEach(note -> note.print(err(), file.name()));
    if (file.document().problem().isEmpty()) {
      return ExitStatus.INVALID;
    }
    String given = output;
    ReportFile page = given == null ? ReportFile.beside(file.name()) : new ReportFile(given);
    Optional<StoredAllocation> stored = allocation.pick(file.document());
    Report report;
    try (ProgressLine progress =
        new ProgressLine(streams(), file.document().problem().orElseThrow())) {
      report =
          Report.of(
              ReportFile.title(file),
              file.document(),
              stored,
              Options.defaults().withTimeLimit(timeLimit),
              progress,
              watchInterruption());
    }
    page.write(report);
    if (report.search().status() == Status.INFEASIBLE) {
      file.notesOnInfeasible().forEach(note -> note.print(err(), file.name()));
    }
    Caveats caveats = Caveats.of(file, report.allocation().stream().toList());
    caveats.print(out(), file.name());
    String subject =
        stored
            .map(picked -> "allocation " + picked.name())
            .orElse(
                Verdict.isAboutBuses(report.problem())
                    ? "the frames"
                    : "the result of a search, as the file stores no allocation");
    out()
        .println(
            Escapes.printable(
                file.name()
                    + ": wrote "
                    + page.name()
                    + " on "
                    + subject
                    + ". "
                    + new Summary(report).headline()
                    + "."));
    strict.error(caveats).ifPresent(error -> error.print(err(), file.name()));
    return strict.status(status(report), caveats);
  }

  private static int status(Report report) {
    if (report.stored().isPresent()) {
      return report.isValid() ? ExitStatus.OK : ExitStatus.INFEASIBLE;
    }
    return ExitStatus.of(report.search().status());
  }
}
