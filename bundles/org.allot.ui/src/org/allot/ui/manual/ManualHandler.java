package org.allot.ui.manual;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** "Allot Manual". */
@NonNullByDefault({})
public final class ManualHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    Manual.show();
    return null;
  }
}
