package org.allot.ui.active;

import org.allot.ui.Ids;
import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;

/** Enables the commands in a window that has an active model. */
@NonNullByDefault({})
public final class ModelTester extends PropertyTester {
  static final String PROPERTY = Ids.BUNDLE + ".hasModel";

  @Override
  public boolean test(Object window, String property, Object[] arguments, Object expected) {
    IWorkbenchPage page = ((IWorkbenchWindow) window).getActivePage();
    return page != null && ModelTracker.of(page).active().isPresent();
  }
}
