package org.allot.exchange;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.allot.dsl.Diagnostic;
import org.allot.dsl.DspDocument;
import org.allot.exchange.amalthea.AmaltheaReader;
import org.allot.exchange.csv.TableReader;
import org.allot.exchange.draft.Draft;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.draft.Origin;
import org.allot.exchange.draft.Source;
import org.allot.exchange.draft.Wording;
import org.allot.exchange.options.ImportOption;
import org.allot.exchange.options.SourceFormat;
import org.allot.exchange.output.BusRates;
import org.allot.exchange.output.Hardware;
import org.allot.exchange.output.ModelWriter;
import org.allot.model.validation.Issue;

/** Imports task tables or an Amalthea model. The command line and the wizard both call this. */
public final class Importer {
  private Importer() {}

  /**
   * Writes no file.
   *
   * @throws ImportException if the files cannot be read, or could be read in more than one way
   */
  public static ImportResult run(ImportRequest request) {
    List<Path> files = Sources.expand(request.files());
    Sources reader = new Sources();
    List<Source> sources = files.stream().map(reader::read).toList();
    Optional<Hardware> hardware = request.hardware().map(reader::read).map(Hardware::of);
    Draft draft =
        isAmalthea(sources)
            ? readAmalthea(sources, files, request)
            : readTables(sources, hardware, request);
    BusRates rates =
        new BusRates(
            request.options().get(ImportOption.BIT_RATE),
            request.options().get(ImportOption.DATA_RATE));
    ModelWriter.Written written =
        new ModelWriter(draft, hardware, rates)
            .write(request.systemName(), sources.stream().map(Source::file).toList());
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

  private static boolean isAmalthea(List<Source> sources) {
    boolean first = Sources.isXml(sources.get(0));
    for (Source source : sources) {
      if (Sources.isXml(source) != first) {
        throw new ImportException(
            Origin.of(source.file()), "Tables and XML files cannot be imported together");
      }
    }
    return first;
  }

  private static Draft readTables(
      List<Source> sources, Optional<Hardware> hardware, ImportRequest request) {
    Draft draft =
        TableReader.read(
            sources, request.options(), hardware.map(Hardware::typeNames).orElse(List.of()));
    if (request.options().has(ImportOption.CLOCK)) {
      draft
          .notes()
          .warn(draft.origin(), "--clock is for Amalthea models and has no effect on a table");
    }
    return draft;
  }

  private static Draft readAmalthea(List<Source> sources, List<Path> files, ImportRequest request) {
    Draft draft = new Draft(Origin.of(sources.get(0).file()));
    AmaltheaReader.read(sources, request.options(), draft);
    if (!request.options().idle(List.of(SourceFormat.AMALTHEA)).isEmpty()) {
      draft
          .notes()
          .warn(
              draft.origin(),
              "--time-unit, --decimal-mark and --column are for tables and have no effect on an Amalthea model");
    }
    // Nothing refers to the constraints, so nothing else would show that their file is missing.
    List<String> others = files.size() > 1 ? Sources.otherModelsBeside(files) : List.of();
    if (!others.isEmpty()) {
      draft
          .notes()
          .warn(
              draft.origin(),
              "The folder also has "
                  + Wording.list(others)
                  + "; if that is part of the model, import it too");
    }
    return draft;
  }

  private static String contents(Draft draft) {
    return Wording.count(draft.tasks().size(), "task")
        + ", "
        + Wording.count(draft.messages().size(), "message")
        + ", "
        + Wording.count(draft.chains().size(), "chain")
        + (draft.frameCount() == 0 ? "" : ", " + Wording.count(draft.frameCount(), "frame"));
  }
}
