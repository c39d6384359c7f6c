package org.allot.cli.command;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.allot.cli.outcome.Caveats;
import org.allot.cli.outcome.Escapes;
import org.allot.cli.outcome.ModelFile;
import org.allot.cli.outcome.Refusal;
import org.allot.exchange.ExportResult;
import org.allot.exchange.Exporter;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.options.ImportOption;
import org.allot.exchange.options.ImportOptions;
import org.allot.exchange.options.InvalidOption;
import org.allot.model.translation.StoredAllocation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code allot export}. */
@Command(
    name = "export",
    description = "Write a stored allocation as a table, or into a copy of its Amalthea model.",
    sortOptions = false,
    abbreviateSynopsis = true,
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:a valid allocation is written",
      "1:one that does not hold is written",
      "2:invalid input or usage, and nothing is written",
      "4:internal error"
    })
public final class ExportCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "A .dsp file.")
  private String file = "";

  @Option(
      names = "--to",
      required = true,
      paramLabel = "FORMAT",
      description =
          "csv: a row per task, for Excel. amalthea: the source with this mapping and these priorities.")
  private String format = "";

  @Mixin private final AllocationOption allocation = new AllocationOption();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "PATH",
      description = "The file to write, or the folder for a split model. Default: standard output.")
  private Optional<Path> output = Optional.empty();

  @Option(names = "--force", description = "Replace what exists, but never a source.")
  private boolean force;

  @Option(names = "--semicolons", description = "Between the cells, for an Excel that writes 1,5.")
  private boolean semicolons;

  @Option(
      names = "--source",
      paramLabel = "PATH",
      description = "The Amalthea file that was imported, or its folder. Repeatable.")
  private List<Path> sources = new ArrayList<>();

  @Option(names = "--priority-order", paramLabel = "ORDER", description = "As at the import.")
  private Optional<String> priorityOrder = Optional.empty();

  @Option(names = "--clock", paramLabel = "FREQUENCY", description = "As at the import.")
  private Optional<String> clock = Optional.empty();

  @Option(names = "--force-clock", paramLabel = "FREQUENCY", description = "As at the import.")
  private Optional<String> forcedClock = Optional.empty();

  @Option(names = "--execution-needs", paramLabel = "HOW", description = "As at the import.")
  private Optional<String> executionNeeds = Optional.empty();

  @Mixin private final EncodingOption encoding = new EncodingOption();

  @Override
  public Integer call() {
    checkUsage();
    try {
      return export(ModelFile.read(file, encoding.charset()));
    } catch (Refusal refusal) {
      Failure.of(refusal, err()).note().print(err(), file);
    } catch (ImportException refusal) {
      err().println(refusal.origin() + ": error: " + refusal.getMessage());
    }
    return ExitStatus.INVALID;
  }

  private boolean isCsv() {
    return format.equalsIgnoreCase("csv");
  }

  private void checkUsage() {
    if (!isCsv() && !format.equalsIgnoreCase("amalthea")) {
      throw new Refusal("--to takes csv or amalthea, not '" + format + "'");
    } else if (isCsv() && !sources.isEmpty()) {
      throw new Refusal("--source is for --to amalthea");
    } else if (!isCsv() && sources.isEmpty()) {
      throw new Refusal("--to amalthea copies the model that was imported; name it with --source");
    }
  }

  private int export(ModelFile model) {
    if (model.document().problem().isEmpty()) {
      model.notes().forEach(note -> note.print(err(), file));
      return ExitStatus.INVALID;
    }
    StoredAllocation stored =
        allocation
            .pick(model.document())
            .orElseThrow(
                () ->
                    new Refusal("The file has no allocation; 'allot optimize --write' stores one"));
    ExportResult result =
        isCsv()
            ? Exporter.csv(stored, semicolons ? ';' : ',')
            : Exporter.amalthea(stored, sources, options());
    write(result);
    PrintWriter messages = output.isPresent() ? out() : err();
    result
        .warnings()
        .forEach(warning -> err().println(Escapes.printable(file + ": warning: " + warning)));
    Caveats.of(model, List.of(stored.analysis())).print(messages, file);
    String done = output.map(path -> "wrote " + path + "; ").orElse("");
    messages.println(Escapes.printable(file + ": " + done + result.summary()));
    return stored.isValid() ? ExitStatus.OK : ExitStatus.INFEASIBLE;
  }

  private void write(ExportResult result) {
    if (output.isPresent()) {
      result.withSource(Path.of(file)).write(output.get(), force);
    } else if (result.needsFolder()) {
      throw new Refusal("The source has several files; name a folder for their copies with -o");
    } else {
      out().print(result.files().get(0).text());
      out().flush();
    }
  }

  private ImportOptions options() {
    Map<ImportOption<?>, Optional<String>> given = new LinkedHashMap<>();
    given.put(ImportOption.PRIORITY_ORDER, priorityOrder);
    given.put(ImportOption.CLOCK, clock);
    given.put(ImportOption.FORCE_CLOCK, forcedClock);
    given.put(ImportOption.EXECUTION_NEEDS, executionNeeds);
    ImportOptions options = ImportOptions.NONE;
    try {
      for (Map.Entry<ImportOption<?>, Optional<String>> entry : given.entrySet()) {
        if (entry.getValue().isPresent()) {
          options = options.with(entry.getKey(), entry.getValue().get());
        }
      }
    } catch (InvalidOption e) {
      throw new Refusal(String.valueOf(e.getMessage()));
    }
    return options;
  }
}
