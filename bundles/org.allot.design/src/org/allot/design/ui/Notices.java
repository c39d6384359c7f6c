package org.allot.design.ui;

import org.allot.model.edit.Refusal;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Tells the user why something was not done. Sirius would only write it to the error log. */
public final class Notices {
  private Notices() {}

  public static void showRefusal(Runnable action) {
    try {
      action.run();
    } catch (Refusal refusal) {
      show(refusal.reason());
    }
  }

  /** May be called from any thread, and from within a transaction: it does not wait. */
  public static void show(String message) {
    if (PlatformUI.isWorkbenchRunning()) {
      Display display = PlatformUI.getWorkbench().getDisplay();
      display.asyncExec(
          () -> MessageDialog.openWarning(display.getActiveShell(), "Allot", message + "."));
    }
  }
}
