package org.allot.exchange;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.allot.dsl.DspDocument;
import org.allot.dsl.text.Diagnostic;
import org.allot.exchange.amalthea.AmaltheaReader;
import org.allot.exchange.dbc.DbcReader;
import org.allot.exchange.draft.DraftSystem;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.draft.Origin;
import org.allot.exchange.draft.Phrases;
import org.allot.exchange.draft.SourceText;
import org.allot.exchange.options.ImportOption;
import org.allot.exchange.options.ImportOptions;
import org.allot.exchange.output.BusRates;
import org.allot.exchange.output.GivenHardware;
import org.allot.exchange.output.ModelWriter;
import org.allot.exchange.table.GivenParts;
import org.allot.exchange.table.TableReader;
import org.allot.model.validation.Issue;

/** Imports tables, an Amalthea model and CAN databases, for the command line and the wizard. */
public final class Importer {
  private Importer() {}

  /**
   * Writes no file.
   *
   * @throws ImportException if the files cannot be read, or could be read in more than one way
   */
  public static ImportResult run(ImportRequest request) {
    List<Path> files = SourceFiles.expand(request.files());
    DraftSystem draft = new DraftSystem(Origin.of(files.get(0).toString()));
    Sources sources = new Sources(files, request.options(), draft.notes());
    Optional<GivenHardware> hardware =
        request.hardware().map(sources::readHardware).map(GivenHardware::of);
    read(sources, hardware, request.options(), draft);
    BusRates rates =
        new BusRates(
            request.options().get(ImportOption.BIT_RATE),
            request.options().get(ImportOption.DATA_RATE));
    ModelWriter.Written written =
        new ModelWriter(draft, hardware, rates)
            .write(request.systemName(), files.stream().map(Path::toString).toList());
    DspDocument model = DspDocument.parse(written.text());
    List<Diagnostic> errors =
        model.diagnostics().stream()
            .filter(diagnostic -> diagnostic.issue().isError())
            .filter(diagnostic -> diagnostic.issue() != Issue.RULE_BROKEN)
            .toList();
    return new ImportResult(
        written.text(),
        written.notes(),
        errors,
        contents(draft),
        written.hasSource() ? SourceVerdict.of(model) : "",
        Stream.concat(files.stream(), request.hardware().stream()).toList());
  }

  /** Tables may refer to the tasks and types of a model, and databases to its buses. */
  private static void read(
      Sources sources, Optional<GivenHardware> hardware, ImportOptions options, DraftSystem draft) {
    GivenParts given =
        hardware
            .map(it -> new GivenParts(it.typeNames(), it.speeds(), it.problem().buses()))
            .orElse(GivenParts.NONE);
    List<String> idle = new ArrayList<>(options.idle(sources.formats()));
    if (!sources.models().isEmpty()) {
      AmaltheaReader.read(sources.models(), options, draft);
      warnOfOtherModels(sources.models(), draft);
    }
    if (!sources.sheets().isEmpty()) {
      TableReader tables = new TableReader(options, given, draft);
      tables.read(sources.sheets());
      if (sources.models().isEmpty() && !tables.hasCycles()) {
        Stream.of(ImportOption.CLOCK, ImportOption.FORCE_CLOCK)
            .filter(options::has)
            .forEach(option -> idle.add(option.flag()));
      }
    }
    sources
        .databases()
        .forEach(database -> DbcReader.read(database, options, given.buses(), draft));
    idle.forEach(
        flag -> draft.notes().warn(draft.origin(), flag + " has no effect on these sources"));
  }

  /** Nothing refers to the constraints, so nothing else would show that their file is missing. */
  private static void warnOfOtherModels(List<SourceText> models, DraftSystem draft) {
    List<Path> files = models.stream().map(model -> Path.of(model.file())).toList();
    List<String> others = files.size() > 1 ? SourceFiles.otherModelsBeside(files) : List.of();
    if (!others.isEmpty()) {
      draft
          .notes()
          .warn(
              draft.origin(),
              "The folder also has "
                  + Phrases.list(others)
                  + "; if that is part of the model, import it too");
    }
  }

  private static String contents(DraftSystem draft) {
    return Phrases.count(draft.tasks().size(), "task")
        + ", "
        + Phrases.count(draft.messages().size(), "message")
        + ", "
        + Phrases.count(draft.chains().size(), "chain")
        + (draft.frameCount() == 0 ? "" : ", " + Phrases.count(draft.frameCount(), "frame"));
  }
}
