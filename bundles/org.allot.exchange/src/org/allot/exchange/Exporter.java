package org.allot.exchange;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.allot.exchange.amalthea.AmaltheaWriter;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.draft.Notes;
import org.allot.exchange.draft.Origin;
import org.allot.exchange.draft.SourceText;
import org.allot.exchange.options.ImportOptions;
import org.allot.exchange.output.AllocationSheet;
import org.allot.model.translation.StoredAllocation;
import org.allot.model.wording.Standing;
import org.allot.timing.analysis.Violation;

/** Hands an allocation to other tools. The command line and the wizard both call this. */
public final class Exporter {
  private Exporter() {}

  /** A table with a row per task, with commas between its cells. */
  public static ExportResult csv(StoredAllocation stored) {
    return csv(stored, ',');
  }

  /** Where numbers have a decimal comma, Excel expects a semicolon between cells. */
  public static ExportResult csv(StoredAllocation stored, char separator) {
    SourceText sheet = new SourceText("", AllocationSheet.of(stored.analysis(), separator));
    return new ExportResult(List.of(sheet), List.of(), Standing.describe(stored), List.of());
  }

  /**
   * A copy of the sources in which only the mapping and the priorities differ.
   *
   * @param sources the files of an Amalthea model, or their folder
   * @param options those of the import
   * @throws ImportException if the sources cannot be read, or cannot express the allocation
   */
  public static ExportResult amalthea(
      StoredAllocation stored, List<Path> sources, ImportOptions options) {
    if (stored.analysis().violations().stream()
        .anyMatch(it -> it.rule() == Violation.Rule.TASK_PLACED_TWICE)) {
      throw new ImportException(
          Origin.of(sources.get(0).toString()),
          "The allocation " + stored.name() + " places a task twice, which no mapping can");
    }
    List<Path> files = SourceFiles.expand(sources);
    Notes doubts = new Notes();
    List<SourceText> texts = new Sources(files, options, doubts).models();
    if (texts.isEmpty()) {
      throw new ImportException(
          Origin.of(sources.get(0).toString()),
          "This is no Amalthea model; for a table, export to CSV");
    }
    Set<String> names = new HashSet<>();
    for (SourceText source : texts) {
      Origin origin = Origin.of(source.file());
      if (!names.add(origin.brief().file().toLowerCase(Locale.ROOT))) {
        throw new ImportException(
            origin, "Another source has this name, and the copies go into one folder");
      }
    }
    AmaltheaWriter.Copy copy =
        AmaltheaWriter.write(texts, options, stored.analysis().problem(), stored.allocation());
    List<String> warnings = new ArrayList<>(copy.warnings());
    doubts.all().forEach(doubt -> warnings.add(doubt.origin() + ": " + doubt.text()));
    return new ExportResult(copy.files(), warnings, Standing.describe(stored), files);
  }
}
