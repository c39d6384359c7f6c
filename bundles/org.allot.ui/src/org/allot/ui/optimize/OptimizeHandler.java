package org.allot.ui.optimize;

import org.allot.ui.Ui;
import org.allot.ui.active.ModelTracker;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** "Optimize allocation" on the active model. */
@NonNullByDefault({})
public final class OptimizeHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    ModelTracker.of(Ui.page()).active().ifPresent(OptimizeJob::start);
    return null;
  }
}
