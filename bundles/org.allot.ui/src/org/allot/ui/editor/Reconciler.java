package org.allot.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.allot.dsl.DspDocument;
import org.allot.ui.Markers;
import org.allot.ui.Snapshot;
import org.allot.ui.Ui;
import org.allot.ui.active.ModelTracker;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.ui.PlatformUI;

/** Parses and validates an editor's text in the pauses of typing. */
@NonNullByDefault({})
public final class Reconciler implements IDocumentListener {
  private static final int PAUSE_MILLIS = 300;

  private record Source(IDocument text, Optional<IFile> file) {}

  private final Job job = Ui.job("Validating a model", this::reconcile);
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private volatile Optional<Source> source = Optional.empty();
  private Optional<DspDocument> latest = Optional.empty();

  void watch(IDocument text, Optional<IFile> file) {
    close();
    source = Optional.of(new Source(text, file));
    text.addDocumentListener(this);
    job.schedule();
  }

  /** The markers of an unsaved text go with it. */
  void close() {
    source.ifPresent(
        watched -> {
          watched.text().removeDocumentListener(this);
          if (!PlatformUI.getWorkbench().isClosing()) {
            watched
                .file()
                .ifPresent(
                    file ->
                        Ui.job("Validating a model", () -> Markers.validate(file))
                            .schedule(PAUSE_MILLIS));
          }
        });
    source = Optional.empty();
  }

  /** Those who are told, on the UI thread, that {@link #latest} has caught up with the text. */
  public List<Runnable> listeners() {
    return listeners;
  }

  /** The text at the last pause. */
  public Optional<DspDocument> latest() {
    return latest;
  }

  private void reconcile() {
    source.ifPresent(
        watched -> {
          Snapshot snapshot = Snapshot.of(watched.text());
          DspDocument document = snapshot.document();
          Ui.later(
              () -> {
                if (source.equals(Optional.of(watched)) && snapshot.isCurrent(watched.text())) {
                  latest = Optional.of(document);
                  listeners.forEach(Runnable::run);
                  watched.file().ifPresent(ModelTracker::changed);
                }
              });
          watched.file().ifPresent(Markers::validate);
        });
  }

  @Override
  public void documentAboutToBeChanged(DocumentEvent event) {
    // Only the outcome matters.
  }

  @Override
  public void documentChanged(DocumentEvent event) {
    if (job.getState() == Job.SLEEPING) {
      job.cancel();
    }
    job.schedule(PAUSE_MILLIS);
  }
}
