package org.allot.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.allot.cli.outcome.Refusal;
import org.allot.dsl.io.TextFile;
import org.allot.exchange.ImportRequest;
import org.allot.exchange.ImportResult;
import org.allot.exchange.Importer;
import org.allot.exchange.csv.DecimalMark;
import org.allot.exchange.csv.TableOptions;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.draft.Note;
import org.allot.exchange.draft.Origin;
import org.allot.exchange.draft.TimeUnit;
import org.allot.exchange.draft.Wording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "import",
    sortOptions = false,
    description = "Make a model from task tables (CSV) or an APP4MC Amalthea model.")
public final class ImportCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "Tables, or all .amxmi files of one model, or their folder.")
  private List<Path> files = List.of();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "The model to write; default: standard output.")
  private Optional<Path> output = Optional.empty();

  @Option(names = "--force", description = "Replace the output file if it exists.")
  private boolean force;

  @Option(
      names = "--hardware",
      paramLabel = "FILE.dsp",
      description = "Take the ECU types, the subsystems and the bus from this model.")
  private Optional<Path> hardware = Optional.empty();

  @Option(
      names = "--bit-rate",
      paramLabel = "RATE",
      description = "Of the bus, for the transmission times: 125000, 500k or 2M.")
  private Optional<String> bitRate = Optional.empty();

  @Option(
      names = "--clock",
      paramLabel = "FREQUENCY",
      description = "Of the processors to which an Amalthea model gives none: 200MHz.")
  private Optional<String> clock = Optional.empty();

  @Option(
      names = "--time-unit",
      paramLabel = "UNIT",
      description = "ns, us, ms or s, for the times in a table that name no unit.")
  private Optional<String> timeUnit = Optional.empty();

  @Option(
      names = "--decimal-mark",
      paramLabel = "MARK",
      description = "point or comma: what 1.500 and 1,500 mean in a table.")
  private Optional<String> decimalMark = Optional.empty();

  @Option(
      names = "--column",
      paramLabel = "HEADER=MEANING",
      description =
          "What a column holds: name, period, deadline, wcet, wcet:TYPE, memory or ignore.")
  private List<String> columns = new ArrayList<>();

  @Override
  public Integer call() {
    if (!force
        && output.filter(file -> Files.exists(file, LinkOption.NOFOLLOW_LINKS)).isPresent()) {
      throw new Refusal(output.get() + " exists; choose another name, or replace it with --force");
    }
    try {
      ImportResult result = Importer.run(request());
      output.ifPresentOrElse(file -> write(file, result), () -> out().print(result.text()));
      report(result);
      return ExitStatus.OK;
    } catch (ImportException refusal) {
      err().println(refusal.origin() + ": error: " + refusal.getMessage());
      return ExitStatus.INVALID;
    }
  }

  private ImportRequest request() {
    TableOptions tables =
        new TableOptions(
            parse(timeUnit, TimeUnit::named, "--time-unit takes ns, us, ms or s"),
            parse(decimalMark, DecimalMark::named, "--decimal-mark takes point or comma"),
            columns);
    Path namesake = output.orElse(files.get(0)).toAbsolutePath().normalize();
    return new ImportRequest(
        files,
        ImportRequest.systemName(Objects.toString(namesake.getFileName(), "")),
        hardware,
        parse(bitRate, ImportRequest::parseBitRate, ImportRequest.BIT_RATE_HELP),
        parse(clock, ImportRequest::parseClock, ImportRequest.CLOCK_HELP),
        tables);
  }

  private static <T> Optional<T> parse(
      Optional<String> given, Function<String, Optional<T>> parser, String help) {
    return given.map(
        text ->
            parser
                .apply(text)
                .orElseThrow(() -> new Refusal(help + ", not " + Wording.quote(text))));
  }

  private void write(Path file, ImportResult result) {
    if (result.hasRead(file)) {
      throw new Refusal(file + " is read by this import, so it cannot be the output");
    }
    try {
      if (force) {
        TextFile.overwrite(file, result.text());
      } else {
        TextFile.create(file, result.text());
      }
    } catch (IOException e) {
      throw new ImportException(Origin.of(file.toString()), String.valueOf(e.getMessage()));
    }
  }

  private void report(ImportResult result) {
    String model = output.map(Path::toString).orElse("<output>");
    result
        .notes(Note.Kind.WARNING)
        .forEach(note -> err().println(note.origin() + ": warning: " + note.text()));
    result
        .notes(Note.Kind.FILL_IN)
        .forEach(
            note ->
                err()
                    .println(
                        note.origin() + ": warning: " + Note.Kind.FILL_IN.marker() + note.text()));
    result.errors().forEach(error -> err().println(model + ":" + error));
    err().flush();
    output.ifPresent(file -> out().println("Wrote " + file + ": " + result.summary()));
  }
}
