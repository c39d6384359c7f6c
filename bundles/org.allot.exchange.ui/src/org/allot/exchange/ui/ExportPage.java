package org.allot.exchange.ui;

import java.io.File;
import java.nio.file.Path;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.allot.exchange.ExportResult;
import org.allot.exchange.Exporter;
import org.allot.exchange.ImportRequest;
import org.allot.exchange.draft.DraftNote;
import org.allot.exchange.options.ImportOption;
import org.allot.exchange.options.ImportOptions;
import org.allot.model.translation.StoredAllocation;
import org.allot.model.wording.Caveat;
import org.eclipse.core.resources.IResource;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;

/** The allocation, the format and the destination of an export. */
final class ExportPage extends PreviewPage<ExportResult> {
  private static final List<String> FORMATS =
      List.of(
          "Table (CSV) with commas",
          "Table (CSV) with semicolons, for an Excel that writes 1,5",
          "Copy of the Amalthea model, with this mapping and these priorities");
  private static final int COMMAS = 0;
  private static final int SEMICOLONS = 1;
  private static final int AMALTHEA = 2;

  private record Parts(
      AllocationChoice choice,
      Combo format,
      List<Control> amalthea,
      SourceList sources,
      OptionFields options,
      SuggestedText target) {}

  private final List<IResource> selected;
  private Optional<Parts> parts = Optional.empty();

  ExportPage(List<IResource> selected) {
    super("Export an Allocation", "File");
    this.selected = selected;
  }

  /** A file, or the folder for the copies of several sources. */
  Path target() {
    return Fields.path(parts.orElseThrow().target().field())
        .filter(Path::isAbsolute)
        .orElseThrow(() -> new InvalidField("Give the full path to write to."));
  }

  @Override
  void createFields(Composite page) {
    AllocationChoice choice = new AllocationChoice(page, selected, this::update);
    Combo format = Fields.choice(page, "&Format:", FORMATS, this::update);
    format.select(
        DecimalFormatSymbols.getInstance().getDecimalSeparator() == ',' ? SEMICOLONS : COMMAS);
    Fields.label(page, "");
    int common = page.getChildren().length;
    SourceList sources = new SourceList(page, SourceList.AMALTHEA, this::update);
    sources.addAll(selected);
    OptionFields options = new OptionFields(this::update);
    Composite groups = Fields.row(page, 2);
    options.addGroup(
        groups,
        "Source, as at the import",
        List.of(ImportOption.PRIORITY_ORDER, ImportOption.EXECUTION_NEEDS, ImportOption.ENCODING));
    options.addGroup(
        groups, "Clocks, as at the import", List.of(ImportOption.CLOCK, ImportOption.FORCE_CLOCK));
    List<Control> amalthea = Stream.of(page.getChildren()).skip(common).toList();
    SuggestedText target =
        new SuggestedText(page, "&To:", "a file, or a folder for several", this::update);
    Fields.button(page, "&Browse...", this::browse);
    parts = Optional.of(new Parts(choice, format, amalthea, sources, options, target));
  }

  @Override
  Optional<Supplier<ExportResult>> work() {
    Parts fields = parts.orElseThrow();
    int format = fields.format().getSelectionIndex();
    fields.amalthea().forEach(control -> Fields.enable(control, format == AMALTHEA));
    Optional<StoredAllocation> chosen = fields.choice().allocation();
    if (chosen.isEmpty()) {
      return Optional.empty();
    }
    StoredAllocation stored = chosen.get();
    Optional<Path> model =
        fields
            .choice()
            .file()
            .map(IResource::getLocation)
            .map(location -> location.toFile().toPath());
    String extension = format != AMALTHEA ? ".csv" : needsFolder() ? "" : ".amxmi";
    model.ifPresent(
        file ->
            fields
                .target()
                .suggest(
                    file.resolveSibling(
                            ImportRequest.systemName(file.getFileName().toString())
                                + "-"
                                + stored.name().replaceAll("[^\\p{L}\\p{N}_-]", "_")
                                + extension)
                        .toString()));
    target();
    List<Path> sources = fields.sources().files();
    if (format == AMALTHEA && sources.isEmpty()) {
      setMessage("Add all files of the Amalthea model that was imported.");
      return Optional.empty();
    }
    ImportOptions options = format == AMALTHEA ? fields.options().options() : ImportOptions.NONE;
    return Optional.of(
        () -> {
          ExportResult result =
              format == AMALTHEA
                  ? Exporter.amalthea(stored, sources, options)
                  : Exporter.csv(stored, format == SEMICOLONS ? ';' : ',');
          return model.map(result::withSource).orElse(result);
        });
  }

  @Override
  void show(ExportResult exported, Preview shown) {
    StoredAllocation stored = parts.orElseThrow().choice().allocation().orElseThrow();
    List<String> notes =
        Stream.concat(
                Caveat.of(stored.analysis()).stream()
                    .map(caveat -> DraftNote.Kind.CAVEAT.marker() + caveat.text()),
                exported.warnings().stream()
                    .map(
                        warning -> DraftNote.Kind.WARNING.marker() + OptionFields.inWords(warning)))
            .toList();
    shown.show(
        notes,
        exported.files().stream()
            .map(file -> file.text().replace("\ufeff", ""))
            .collect(Collectors.joining("\n")));
    setMessage(
        "The " + exported.summary() + ".",
        notes.isEmpty() && stored.isValid() ? INFORMATION : WARNING);
  }

  private boolean needsFolder() {
    Parts fields = parts.orElseThrow();
    return fields.format().getSelectionIndex() == AMALTHEA && fields.sources().files().size() > 1;
  }

  private void browse() {
    Text field = parts.orElseThrow().target().field();
    File current = new File(field.getText());
    String chosen;
    if (needsFolder()) {
      DirectoryDialog dialog = new DirectoryDialog(getShell());
      dialog.setText("Choose the Folder");
      dialog.setFilterPath(current.getParent());
      chosen = dialog.open();
    } else {
      FileDialog dialog = new FileDialog(getShell(), SWT.SAVE);
      dialog.setText("Choose the File");
      dialog.setFilterPath(current.getParent());
      dialog.setFileName(current.getName());
      chosen = dialog.open();
    }
    if (chosen != null) {
      field.setText(chosen);
    }
  }
}
