package org.allot.ui.answers;

import org.allot.ui.Ids;
import org.allot.ui.Ui;
import org.allot.ui.active.ModelTracker;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** "Explain", "Show room" and "Write report" on the active model. */
@NonNullByDefault({})
public final class AnswerHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    ModelTracker tracker = ModelTracker.of(Ui.page());
    tracker
        .active()
        .ifPresent(
            model -> {
              IFile file = model.file();
              switch (event.getCommand().getId()) {
                case Ids.EXPLAIN -> ExplainJob.start(model);
                case Ids.REPORT ->
                    model.whenValid(
                        "write a report",
                        document ->
                            new ReportJob(file, document, tracker.allocation(document)).schedule());
                default -> Ui.showView(Ids.ROOM_VIEW);
              }
            });
    return null;
  }
}
