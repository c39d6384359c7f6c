package org.allot.exchange.ui;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.allot.exchange.draft.ImportException;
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

/** Fields above a preview that follows every change. It is complete while it has a result. */
abstract class PreviewPage<T> extends WizardPage {
  private static final int TYPING_PAUSE_MILLIS = 300;

  /** Running work cannot be stopped, and several large imports at once would fill the heap. */
  private final JobGroup jobs = new JobGroup("Previewing", 1, 0);

  private final String previewTitle;
  private Optional<Preview> preview = Optional.empty();
  private Optional<T> result = Optional.empty();

  /** The work whose outcome is awaited. That before it is stale. */
  private Optional<Job> pending = Optional.empty();

  PreviewPage(String title, String previewTitle) {
    super(title);
    this.previewTitle = previewTitle;
    setTitle(title);
  }

  /** Into a grid of three columns. */
  abstract void createFields(Composite page);

  /**
   * The work that the fields ask for, to be done in the background; empty while they lack
   * something, which the page's message then says.
   *
   * @throws InvalidField with what to correct
   */
  abstract Optional<Supplier<T>> work();

  /**
   * Shows a result and says what it is.
   *
   * @throws InvalidField if it cannot be written
   */
  abstract void show(T outcome, Preview shown);

  @Override
  public final void createControl(@Nullable Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).applyTo(page);
    createFields(page);
    preview = Optional.of(new Preview(page, previewTitle));
    setControl(page);
    update();
  }

  @Override
  public void dispose() {
    forgetPending();
    super.dispose();
  }

  /** Of the fields as they are now; empty while that is not known. */
  final Optional<T> result() {
    return result;
  }

  /** Call when a field has changed. */
  final void update() {
    if (preview.isEmpty()) {
      return;
    }
    forgetPending();
    result = Optional.empty();
    preview.get().show(List.of(), "");
    setPageComplete(false);
    setErrorMessage(null);
    setMessage("Reading...");
    try {
      work().ifPresent(this::start);
    } catch (InvalidField e) {
      setErrorMessage(e.getMessage());
    }
  }

  /** The title area has room for only two lines, so the preview has all faults. */
  final void refuse(ImportException refusal) {
    List<String> faults =
        refusal.faults().stream()
            .map(
                fault ->
                    fault.origin().brief()
                        + ": "
                        + OptionFields.inWords(String.valueOf(fault.getMessage())))
            .toList();
    setErrorMessage(
        faults.size() == 1
            ? faults.get(0)
            : faults.size() + " things are open; see the messages below.");
    preview.orElseThrow().show(faults, "");
  }

  private void forgetPending() {
    pending.ifPresent(Job::cancel);
    pending = Optional.empty();
  }

  private void start(Supplier<T> work) {
    Display display = getControl().getDisplay();
    Job job =
        new Job("Previewing") {
          @Override
          protected IStatus run(@Nullable IProgressMonitor monitor) {
            Runnable outcome = attempt(work);
            if (!display.isDisposed()) {
              display.asyncExec(
                  () -> pending.filter(this::equals).ifPresent(current -> outcome.run()));
            }
            return Status.OK_STATUS;
          }
        };
    pending = Optional.of(job);
    job.setSystem(true);
    job.setJobGroup(jobs);
    job.schedule(TYPING_PAUSE_MILLIS);
  }

  /** Does the work, and returns what the user interface is then to do. */
  private Runnable attempt(Supplier<T> work) {
    try {
      T outcome = work.get();
      return () -> accept(outcome);
    } catch (ImportException refusal) {
      return () -> refuse(refusal);
    }
  }

  private void accept(T outcome) {
    try {
      show(outcome, preview.orElseThrow());
      result = Optional.of(outcome);
      setPageComplete(true);
    } catch (InvalidField e) {
      setErrorMessage(e.getMessage());
    }
  }
}
