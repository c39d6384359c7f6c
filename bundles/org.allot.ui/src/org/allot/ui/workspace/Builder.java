package org.allot.ui.workspace;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.allot.ui.Ids;
import org.allot.ui.Markers;
import org.allot.ui.Models;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Validates the models that have changed, open or not. No model depends on another. */
@NonNullByDefault({})
public final class Builder extends IncrementalProjectBuilder {
  @Override
  protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor)
      throws CoreException {
    IResourceDelta delta = kind == FULL_BUILD ? null : getDelta(getProject());
    List<IFile> models = delta == null ? Models.within(getProject()) : changed(delta);
    try {
      validate(models, monitor);
    } catch (OperationCanceledException e) {
      forgetLastBuiltState();
      throw e;
    }
    return new IProject[0];
  }

  static void validate(List<IFile> models, IProgressMonitor monitor) {
    SubMonitor progress = SubMonitor.convert(monitor, models.size());
    for (IFile model : models) {
      progress.subTask("Validating " + model.getName());
      progress.split(1);
      Charsets.align(model);
      Markers.validate(model);
    }
  }

  private static List<IFile> changed(IResourceDelta root) throws CoreException {
    List<IFile> models = new ArrayList<>();
    root.accept(
        delta -> {
          IResource resource = delta.getResource();
          if (resource instanceof IFile file && file.exists() && !file.isDerived()) {
            if (Models.isModel(file)) {
              models.add(file);
            } else if ((delta.getFlags() & IResourceDelta.MOVED_FROM) != 0) {
              unmark(file);
            }
          }
          return !resource.isDerived();
        });
    return models;
  }

  @Override
  protected void clean(IProgressMonitor monitor) throws CoreException {
    unmark(getProject());
  }

  static void unmark(IResource resource) throws CoreException {
    resource.deleteMarkers(Ids.PROBLEM_MARKER, false, IResource.DEPTH_INFINITE);
    resource.deleteMarkers(Ids.VERDICT_MARKER, true, IResource.DEPTH_INFINITE);
  }
}
