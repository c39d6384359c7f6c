package org.allot.ui.answers;

import java.util.Optional;
import org.allot.dsl.DspDocument;
import org.allot.explain.Explainer;
import org.allot.optimizer.Options;
import org.allot.ui.Ids;
import org.allot.ui.Markers;
import org.allot.ui.Preferences;
import org.allot.ui.SearchJob;
import org.allot.ui.Ui;
import org.allot.ui.active.ActiveModel;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;

/** Finds the statements of a model that conflict, or those that cost money. */
public final class ExplainJob extends SearchJob {
  private final IFile file;
  private final DspDocument document;
  private final Diagnosis diagnosis;
  private final Options options = Preferences.options();

  private ExplainJob(IFile file, DspDocument document, boolean infeasible) {
    super("Explaining", "explain", file, Preferences.options().timeLimit());
    this.file = file;
    this.document = document;
    diagnosis = Diagnosis.begin(file, document.problem().orElseThrow(), infeasible, this);
  }

  /** Starts unless the same model is being explained. */
  public static void start(ActiveModel model) {
    model.whenValid("explain", document -> start(model.file(), document));
  }

  private static void start(IFile file, DspDocument document) {
    Ui.showView(Ids.ALLOCATION_VIEW);
    Optional<Diagnosis> known = Diagnosis.of(file, document);
    if (known.filter(Diagnosis::isRunning).isEmpty()) {
      new ExplainJob(file, document, known.filter(Diagnosis::isInfeasible).isPresent()).schedule();
    }
  }

  /** The verdict is marked at once; finding its cause may take as long again. */
  public static void startOnInfeasible(IFile file, DspDocument document) {
    new ExplainJob(file, document, true).schedule();
  }

  /** Cancelling shows what is known by then. */
  @Override
  protected void search(IProgressMonitor monitor) {
    Markers.judge(file, document.problem().orElseThrow(), diagnosis::marks);
    diagnosis.learn(Explainer.explain(document, options, monitor::subTask, monitor::isCanceled));
    Markers.validate(file);
  }

  @Override
  protected void ended(String reason) {
    diagnosis.end();
  }
}
