package org.allot.ui.optimize;

import org.allot.ui.Models;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** "Optimize allocation" on a file or in its editor. */
@NonNullByDefault({})
public final class OptimizeHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    Models.selected(event).ifPresent(TextOptimization::start);
    return null;
  }
}
