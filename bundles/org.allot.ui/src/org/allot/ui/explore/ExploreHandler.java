package org.allot.ui.explore;

import org.allot.ui.Ui;
import org.allot.ui.active.ModelTracker;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** "Explore trade-offs" on the active model: over what was last asked, at first the reserve. */
@NonNullByDefault({})
public final class ExploreHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    ModelTracker.of(Ui.page())
        .active()
        .ifPresent(
            model -> Exploration.start(model, Exploration.of(model).flatMap(Exploration::origin)));
    return null;
  }
}
