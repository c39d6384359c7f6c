package org.allot.ui.standalone;

import org.allot.ui.manual.Manual;
import org.eclipse.help.IContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.help.AbstractHelpUI;

/** Answers every request for help with the manual. Eclipse's own help needs a web server. */
@NonNullByDefault({})
public final class ManualHelp extends AbstractHelpUI {
  @Override
  public void displayHelp() {
    Manual.show();
  }

  @Override
  public void displayDynamicHelp() {
    Manual.show();
  }

  @Override
  public void displaySearch() {
    Manual.show();
  }

  @Override
  public void displayContext(IContext context, int x, int y) {
    Manual.show();
  }

  @Override
  public void displayHelpResource(String href) {
    Manual.show();
  }

  @Override
  public boolean isContextHelpDisplayed() {
    return false;
  }
}
