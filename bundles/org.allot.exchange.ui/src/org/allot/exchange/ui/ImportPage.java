package org.allot.exchange.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.allot.exchange.ImportRequest;
import org.allot.exchange.ImportResult;
import org.allot.exchange.Importer;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.draft.Note;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobGroup;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;

/** The sources, the options and the destination, above a preview that follows every change. */
final class ImportPage extends WizardPage {
  private static final int TYPING_PAUSE_MILLIS = 300;

  private record Parts(
      SourceList sources, OptionFields options, Destination destination, Preview preview) {}

  private final List<IResource> selected;

  /** A running import cannot be stopped, and several large ones at once would fill the heap. */
  private final JobGroup imports = new JobGroup("Importing", 1, 0);

  private Optional<Parts> parts = Optional.empty();
  private Optional<ImportResult> result = Optional.empty();

  /** The import whose outcome is awaited. Those before it are stale. */
  private Optional<Job> pending = Optional.empty();

  ImportPage(List<IResource> selected) {
    super("import");
    this.selected = selected;
    setTitle("Import an Allot Model");
  }

  @Override
  public void createControl(@Nullable Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).applyTo(page);
    parts =
        Optional.of(
            new Parts(
                new SourceList(page, selected, this::update),
                new OptionFields(page, this::update),
                new Destination(page, selected, this::update),
                new Preview(page)));
    setControl(page);
    update();
  }

  @Override
  public void dispose() {
    forgetPending();
    super.dispose();
  }

  /** Of the fields as they are now; empty while that is not known. */
  Optional<ImportResult> result() {
    return result;
  }

  IFile destination() {
    return parts.orElseThrow().destination().file();
  }

  private void update() {
    Parts fields = parts.orElseThrow();
    forgetPending();
    result = Optional.empty();
    fields.preview().clear();
    setPageComplete(false);
    setErrorMessage(null);
    List<Path> files = fields.sources().files();
    if (files.isEmpty()) {
      setMessage("Add the task tables, or all files of one Amalthea model.");
      return;
    }
    try {
      fields.destination().suggestFor(files.get(0));
      start(fields.options().request(files, ImportRequest.systemName(destination().getName())));
      setMessage("Reading...");
    } catch (InvalidField e) {
      setErrorMessage(e.getMessage());
    }
  }

  private void forgetPending() {
    pending.ifPresent(Job::cancel);
    pending = Optional.empty();
  }

  private void start(ImportRequest request) {
    Display display = getControl().getDisplay();
    Job job =
        new Job("Importing") {
          @Override
          protected IStatus run(@Nullable IProgressMonitor monitor) {
            Runnable outcome = attempt(request);
            if (!display.isDisposed()) {
              display.asyncExec(
                  () -> pending.filter(this::equals).ifPresent(current -> outcome.run()));
            }
            return Status.OK_STATUS;
          }
        };
    pending = Optional.of(job);
    job.setSystem(true);
    job.setJobGroup(imports);
    job.schedule(TYPING_PAUSE_MILLIS);
  }

  /** Imports, and returns what the user interface is then to do. */
  private Runnable attempt(ImportRequest request) {
    try {
      ImportResult imported = Importer.run(request);
      return () -> show(imported);
    } catch (ImportException refusal) {
      return () -> {
        setErrorMessage(refusal.origin().brief() + ": " + refusal.getMessage());
        parts.orElseThrow().preview().show(refusal);
      };
    }
  }

  private void show(ImportResult imported) {
    parts.orElseThrow().preview().show(imported);
    IPath target = destination().getLocation();
    if (target != null && imported.hasRead(target.toFile().toPath())) {
      setErrorMessage("The new model would replace a file that it is made from.");
      return;
    }
    result = Optional.of(imported);
    boolean isClean = imported.errors().isEmpty() && imported.notes(Note.Kind.WARNING).isEmpty();
    setMessage(imported.summary(), isClean ? INFORMATION : WARNING);
    setPageComplete(true);
  }
}
