package org.allot.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.allot.cli.outcome.Refusal;
import org.allot.dsl.io.TextFile;
import org.allot.exchange.ImportRequest;
import org.allot.exchange.ImportResult;
import org.allot.exchange.Importer;
import org.allot.exchange.draft.DraftNote;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.draft.Origin;
import org.allot.exchange.options.ImportOption;
import org.allot.exchange.options.ImportOptions;
import org.allot.exchange.options.InvalidOption;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "import",
    sortOptions = false,
    description =
        "Make a model from tables (CSV, Excel), an APP4MC Amalthea model or CAN databases.")
public final class ImportCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "Tables, .xlsx and .dbc files, all .amxmi files of one model, or their folder.")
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
      description = "Of the CAN buses: 125000 or 500k, at most 1M.")
  private Optional<String> bitRate = Optional.empty();

  @Option(
      names = "--data-rate",
      paramLabel = "RATE",
      description = "Of the data phase of CAN FD: 2M.")
  private Optional<String> dataRate = Optional.empty();

  @Option(
      names = "--event-period",
      paramLabel = "TIME",
      description = "The least distance of frames and table rows without a period: 20ms.")
  private Optional<String> eventPeriod = Optional.empty();

  @Option(
      names = "--clock",
      paramLabel = "FREQUENCY",
      description = "Of the processors to which the source gives none: 200MHz.")
  private Optional<String> clock = Optional.empty();

  @Option(
      names = "--force-clock",
      paramLabel = "FREQUENCY",
      description = "Of all processors, whatever the source says.")
  private Optional<String> forcedClock = Optional.empty();

  @Option(
      names = "--priority-order",
      paramLabel = "ORDER",
      description = "larger-first or smaller-first: which of the source's numbers is more urgent.")
  private Optional<String> priorityOrder = Optional.empty();

  @Option(
      names = "--execution-needs",
      paramLabel = "HOW",
      description = "divide or multiply an Amalthea execution need by the processor's feature.")
  private Optional<String> executionNeeds = Optional.empty();

  @Option(
      names = "--memory-accesses",
      description = "Add an Amalthea model's memory accesses to the WCETs, at the worst latency.")
  private boolean memoryAccesses;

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
          "What a column holds, such as name, period, deadline, wcet, wcet:TYPE, priority, core or ignore.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "A sheet of a workbook to read, by name or number; default: all with a table.")
  private List<String> sheets = new ArrayList<>();

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "Of the text files, as windows-1251 or Shift_JIS; default: detected.")
  private Optional<String> encoding = Optional.empty();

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
      refusal
          .faults()
          .forEach(fault -> err().println(fault.origin() + ": error: " + fault.getMessage()));
      return ExitStatus.INVALID;
    }
  }

  private ImportRequest request() {
    Path namesake = output.orElse(files.get(0)).toAbsolutePath().normalize();
    String name = ImportRequest.systemName(Objects.toString(namesake.getFileName(), ""));
    try {
      return new ImportRequest(files, name, hardware, options());
    } catch (InvalidOption e) {
      throw new Refusal(String.valueOf(e.getMessage()));
    }
  }

  private ImportOptions options() {
    Map<ImportOption<?>, Stream<String>> given = new LinkedHashMap<>();
    given.put(ImportOption.BIT_RATE, bitRate.stream());
    given.put(ImportOption.DATA_RATE, dataRate.stream());
    given.put(ImportOption.EVENT_PERIOD, eventPeriod.stream());
    given.put(ImportOption.CLOCK, clock.stream());
    given.put(ImportOption.FORCE_CLOCK, forcedClock.stream());
    given.put(ImportOption.PRIORITY_ORDER, priorityOrder.stream());
    given.put(ImportOption.EXECUTION_NEEDS, executionNeeds.stream());
    given.put(ImportOption.MEMORY_ACCESSES, memoryAccesses ? Stream.of("") : Stream.empty());
    given.put(ImportOption.TIME_UNIT, timeUnit.stream());
    given.put(ImportOption.DECIMAL_MARK, decimalMark.stream());
    given.put(ImportOption.COLUMN, columns.stream());
    given.put(ImportOption.SHEET, sheets.stream());
    given.put(ImportOption.ENCODING, encoding.stream());
    ImportOptions options = ImportOptions.NONE;
    for (Map.Entry<ImportOption<?>, Stream<String>> entry : given.entrySet()) {
      for (String text : entry.getValue().toList()) {
        options = options.with(entry.getKey(), text);
      }
    }
    return options;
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
        .notes(DraftNote.Kind.WARNING)
        .forEach(note -> err().println(note.origin() + ": warning: " + note.text()));
    result
        .notes(DraftNote.Kind.CAVEAT)
        .forEach(note -> err().println(note.origin() + ": caveat: " + note.text()));
    result
        .notes(DraftNote.Kind.FILL_IN)
        .forEach(
            note ->
                err()
                    .println(
                        note.origin()
                            + ": warning: "
                            + DraftNote.Kind.FILL_IN.marker()
                            + note.text()));
    result.errors().forEach(error -> err().println(model + ":" + error));
    if (output.isEmpty() && !result.verdict().isEmpty()) {
      err().println(result.verdict());
    }
    err().flush();
    output.ifPresent(file -> out().println("Wrote " + file + ": " + result.summary()));
  }
}
