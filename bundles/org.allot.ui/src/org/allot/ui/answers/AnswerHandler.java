package org.allot.ui.answers;

import org.allot.ui.Editors;
import org.allot.ui.Ids;
import org.allot.ui.Models;
import org.allot.ui.Ui;
import org.allot.ui.ValidText;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** "Explain", "Show room" and "Write report" on a file or in its editor. */
@NonNullByDefault({})
public final class AnswerHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    Models.selected(event)
        .ifPresent(
            file -> {
              switch (event.getCommand().getId()) {
                case Ids.EXPLAIN ->
                    ValidText.of(file, "explain", document -> ExplainJob.start(file, document));
                case Ids.REPORT ->
                    ValidText.of(
                        file,
                        "write a report",
                        document -> new ReportJob(file, document).schedule());
                default -> Editors.open(file).ifPresent(editor -> Ui.showView(Ids.ROOM_VIEW));
              }
            });
    return null;
  }
}
