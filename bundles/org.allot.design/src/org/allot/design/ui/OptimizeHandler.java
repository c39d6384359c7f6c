package org.allot.design.ui;

import java.util.Optional;
import org.allot.design.edits.Optimization;
import org.allot.design.sirius.DiagramSession;
import org.allot.design.text.DiagramResource;
import org.allot.design.text.ModelFile;
import org.allot.model.dsp.SystemModel;
import org.allot.model.edit.Refusal;
import org.allot.model.translation.Translation;
import org.allot.timing.problem.Allocation;
import org.allot.timing.problem.Problem;
import org.allot.ui.OptimizeJob;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.handlers.HandlerUtil;

/** "Optimize allocation" in a diagram or the table: unsaved edits count, and Undo takes it back. */
public final class OptimizeHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(@Nullable ExecutionEvent event) {
    Optional.ofNullable(HandlerUtil.getActiveEditor(event))
        .flatMap(DiagramSession::resource)
        .ifPresent(resource -> Notices.showRefusal(() -> start(resource)));
    return null;
  }

  private static void start(DiagramResource resource) {
    IFile file =
        new ModelFile(resource.getURI())
            .inWorkspace()
            .orElseThrow(() -> new Refusal("Copy the model into a project first"));
    Translation input = Optimization.input(resource.editable());
    Problem problem = input.problem();
    OptimizeJob.start(
        file,
        problem,
        input.starts(),
        result ->
            Notices.showRefusal(
                () -> store(resource, problem, result.best().orElseThrow().allocation())));
  }

  /** Asks for the model anew, since a reload during the run replaces it. */
  private static void store(DiagramResource resource, Problem solved, Allocation result) {
    SystemModel system = resource.editable();
    Optimization.store(system, solved, result)
        .ifPresent(
            AdapterFactoryEditingDomain.getEditingDomainFor(system).getCommandStack()::execute);
  }
}
