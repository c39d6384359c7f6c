package org.allot.exchange.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.allot.exchange.ImportRequest;
import org.allot.exchange.ImportResult;
import org.allot.exchange.Importer;
import org.allot.exchange.draft.DraftNote;
import org.allot.exchange.options.ImportOption;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IPath;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;

/** The sources, the options and the destination of an import. */
final class ImportPage extends PreviewPage<ImportResult> {
  private record Parts(
      SourceList sources, Text hardware, OptionFields options, Destination destination) {}

  private final List<IResource> selected;
  private Optional<Parts> parts = Optional.empty();

  ImportPage(List<IResource> selected) {
    super("Import an Allot Model", "Model");
    this.selected = selected;
  }

  IFile destination() {
    return parts.orElseThrow().destination().file();
  }

  @Override
  void createFields(Composite page) {
    SourceList sources = new SourceList(page, SourceList.ANY_FORMAT, this::update);
    sources.addAll(selected);
    Text hardware =
        Fields.text(
            page,
            "&Hardware:",
            "a .dsp file with ECU types, subsystems and buses; else the sources' own",
            this::update);
    Fields.button(page, "&Browse...", () -> browse(hardware));
    OptionFields options = new OptionFields(this::update);
    options.add(page, ImportOption.COLUMN);
    Fields.label(page, "");
    Composite groups = Fields.row(page, 3);
    options.addGroup(
        groups,
        "Files",
        List.of(
            ImportOption.TIME_UNIT,
            ImportOption.DECIMAL_MARK,
            ImportOption.SHEET,
            ImportOption.ENCODING));
    options.addGroup(
        groups,
        "Processors",
        List.of(
            ImportOption.PRIORITY_ORDER,
            ImportOption.CLOCK,
            ImportOption.FORCE_CLOCK,
            ImportOption.EXECUTION_NEEDS));
    options.addGroup(groups, "Buses and memory", options.missing());
    parts =
        Optional.of(
            new Parts(sources, hardware, options, new Destination(page, selected, this::update)));
  }

  @Override
  Optional<Supplier<ImportResult>> work() {
    Parts fields = parts.orElseThrow();
    List<Path> files = fields.sources().files();
    if (files.isEmpty()) {
      setMessage("Add tables, workbooks, CAN databases, or all files of one Amalthea model.");
      return Optional.empty();
    }
    fields.destination().suggestFor(files.get(0));
    ImportRequest request =
        new ImportRequest(
            files,
            ImportRequest.systemName(destination().getName()),
            Fields.path(fields.hardware()),
            fields.options().options());
    return Optional.of(() -> Importer.run(request));
  }

  @Override
  void show(ImportResult imported, Preview shown) {
    Stream<String> errors =
        imported.errors().stream()
            .map(
                error ->
                    "ERROR: "
                        + error.message()
                        + " (line "
                        + error.region().line()
                        + " of the model)");
    Stream<String> notes =
        Stream.of(
                DraftNote.Kind.FILL_IN,
                DraftNote.Kind.CAVEAT,
                DraftNote.Kind.WARNING,
                DraftNote.Kind.DEFAULT)
            .flatMap(kind -> imported.notes(kind).stream())
            .map(note -> OptionFields.inWords(note.comment()));
    Stream<String> verdict = Stream.of(imported.verdict()).filter(text -> !text.isEmpty());
    shown.show(Stream.of(verdict, errors, notes).flatMap(part -> part).toList(), imported.text());
    IPath target = destination().getLocation();
    if (target != null && imported.hasRead(target.toFile().toPath())) {
      throw new InvalidField("The new model would replace a file that it is made from.");
    }
    boolean isClean =
        imported.errors().isEmpty()
            && imported.notes(DraftNote.Kind.WARNING).isEmpty()
            && imported.notes(DraftNote.Kind.CAVEAT).isEmpty();
    setMessage(imported.summary(), isClean ? INFORMATION : WARNING);
  }

  private static void browse(Text hardware) {
    FileDialog dialog = new FileDialog(hardware.getShell(), SWT.OPEN);
    dialog.setText("Choose the Hardware");
    dialog.setFilterExtensions(new String[] {"*.dsp", "*"});
    String file = dialog.open();
    if (file != null) {
      hardware.setText(file);
    }
  }
}
