package org.allot.exchange.ui;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;

/** Opens the wizard on the selected files. Eclipse's own command would take the wizard's name. */
@NonNullByDefault({})
public final class ImportHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    ImportWizard wizard = new ImportWizard();
    wizard.init(PlatformUI.getWorkbench(), HandlerUtil.getCurrentStructuredSelection(event));
    new WizardDialog(HandlerUtil.getActiveShell(event), wizard).open();
    return null;
  }
}
