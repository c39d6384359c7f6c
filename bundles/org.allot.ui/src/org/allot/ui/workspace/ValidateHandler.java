package org.allot.ui.workspace;

import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.allot.dsl.text.Diagnostic;
import org.allot.model.wording.Figures;
import org.allot.ui.Models;
import org.allot.ui.Ui;
import org.allot.ui.active.ActiveModel;
import org.allot.ui.active.ModelTracker;
import org.allot.ui.active.StatusLine;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.handlers.HandlerUtil;

/** "Validate" on files, folders and projects. */
@NonNullByDefault({})
public final class ValidateHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    List<IResource> selected = selected(event);
    Optional<ActiveModel> ahead =
        ModelTracker.of(Ui.page()).active().filter(ActiveModel::isAheadOfText);
    if (ahead.isPresent() && selected.equals(List.of(ahead.get().file()))) {
      validateDiagrams(ahead.get());
      return null;
    }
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
                  report(models.size(), problems);
                })
        .schedule();
    return null;
  }

  /** What only the diagrams hold has no lines that a marker could stand at. */
  private static void validateDiagrams(ActiveModel model) {
    try {
      model
          .read()
          .whenParsed(
              document -> {
                List<Diagnostic> found = document.diagnostics();
                Optional<Diagnostic> worst =
                    found.stream().min(Comparator.comparing(one -> !one.isError()));
                StatusLine.tell(
                    "Validated "
                        + model.title()
                        + ": "
                        + count(found.size())
                        + worst.map(one -> ". " + one.message()).orElse(""));
              });
    } catch (IOException e) {
      StatusLine.refuse(model.file(), "Cannot validate: " + e.getMessage());
    }
  }

  private static String count(int problems) {
    return problems == 0 ? "no problems" : Figures.count(problems, "problem");
  }

  /** The resources that are selected in a view, or else the active model. */
  private static List<IResource> selected(ExecutionEvent event) {
    List<?> selection =
        HandlerUtil.getActivePart(event) instanceof IEditorPart
            ? List.of()
            : HandlerUtil.getCurrentStructuredSelection(event).toList();
    List<IResource> resources =
        selection.stream().flatMap(item -> Adapters.of(item, IResource.class).stream()).toList();
    return resources.isEmpty()
        ? ModelTracker.of(Ui.page()).active().<IResource>map(ActiveModel::file).stream().toList()
        : resources;
  }

  private static void report(int models, int problems) {
    Ui.later(
        () -> {
          if (problems > 0) {
            Ui.showView(IPageLayout.ID_PROBLEM_VIEW);
          }
          boolean ahead =
              ModelTracker.of(Ui.page()).active().filter(ActiveModel::isAheadOfText).isPresent();
          StatusLine.tell(
              "Validated "
                  + Figures.count(models, "model")
                  + (ahead ? ", without the unsaved edits of the diagrams: " : ": ")
                  + count(problems));
        });
  }
}
