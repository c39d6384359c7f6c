package org.allot.ui.workspace;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.allot.ui.Models;
import org.allot.ui.Ui;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.handlers.HandlerUtil;

/** "Validate" on files, folders and projects. */
@NonNullByDefault({})
public final class ValidateHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    List<IResource> selected = Models.resources(event);
    IWorkbenchPart part = HandlerUtil.getActivePart(event);
    Job.create(
            "Validating models",
            (ICoreRunnable)
                monitor -> {
                  Set<IFile> models = new LinkedHashSet<>();
                  for (IResource resource : selected) {
                    resource.refreshLocal(IResource.DEPTH_INFINITE, null);
                    models.addAll(Models.within(resource));
                  }
                  Builder.validate(List.copyOf(models), monitor);
                  int problems = 0;
                  for (IFile model : models) {
                    problems +=
                        model.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO).length;
                  }
                  report(part, models.size(), problems);
                })
        .schedule();
    return null;
  }

  private static void report(IWorkbenchPart part, int models, int problems) {
    Ui.later(
        () -> {
          if (problems > 0) {
            Ui.showView(IPageLayout.ID_PROBLEM_VIEW);
          }
          IActionBars bars =
              part.getSite() instanceof IViewSite view
                  ? view.getActionBars()
                  : ((IEditorSite) part.getSite()).getActionBars();
          bars.getStatusLineManager()
              .setMessage(
                  "Validated " + count(models, "model") + ": " + count(problems, "problem"));
        });
  }

  private static String count(int number, String noun) {
    return (number == 0 ? "no" : number) + " " + noun + (number == 1 ? "" : "s");
  }
}
