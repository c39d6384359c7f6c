package org.allot.ui;

import java.nio.file.Path;
import org.eclipse.swt.program.Program;

/** Shows local pages in the system's browser. */
public final class Browsing {
  private Browsing() {}

  /** False if the preferences say not to, or there is no browser. Call it on the UI thread. */
  public static boolean open(Path page) {
    return Preferences.store().getBoolean(Preferences.OPEN_BROWSER)
        && Program.launch(page.toString());
  }
}
