package org.allot.ui.active;

import java.io.IOException;
import java.util.Optional;
import org.allot.ui.Ui;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IViewSite;

/** Says something about a model in the status line, until that changes or another is active. */
public final class StatusLine {
  private record Message(IStatusLineManager line, String subject) {}

  private static Optional<Message> shown = Optional.empty();

  private StatusLine() {}

  public static void tell(String message) {
    line().ifPresent(line -> line.setMessage(LegacyActionTools.escapeMnemonics(message)));
  }

  /** Says why a command has done nothing, unless the user has turned to another model. */
  public static void refuse(IFile file, String reason) {
    if (active().equals(Optional.of(new ActiveModel(file)))) {
      line().ifPresent(line -> line.setErrorMessage(LegacyActionTools.escapeMnemonics(reason)));
    }
  }

  private static Optional<ActiveModel> active() {
    return ModelTracker.of(Ui.page()).active();
  }

  /** Each view and each kind of editor has a line of its own, which shows while it is active. */
  private static Optional<IStatusLineManager> line() {
    clear();
    String subject = active().map(StatusLine::textOf).orElse("");
    shown =
        Optional.ofNullable(Ui.page().getActivePart())
            .map(
                part ->
                    part.getSite() instanceof IViewSite view
                        ? view.getActionBars()
                        : ((IEditorSite) part.getSite()).getActionBars())
            .map(bars -> new Message(bars.getStatusLineManager(), subject));
    return shown.map(Message::line);
  }

  private static String textOf(ActiveModel model) {
    try {
      return model.read().text();
    } catch (IOException e) {
      return "";
    }
  }

  static void clearUnlessAbout(String text) {
    if (shown.filter(message -> !message.subject().equals(text)).isPresent()) {
      clear();
    }
  }

  static void clear() {
    shown.ifPresent(
        message -> {
          message.line().setErrorMessage(null);
          message.line().setMessage(null);
        });
    shown = Optional.empty();
  }
}
