package org.allot.ui.workspace;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.util.Collections;
import org.allot.ui.Ids;
import org.allot.ui.Models;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.URIUtil;

/** The projects that Allot makes. */
public final class Projects {
  public static final String EXAMPLES = "Allot Examples";
  public static final String FIRST_EXAMPLE = "lane-assist.dsp";
  private static final String LINKED = "Linked Files";

  private Projects() {}

  /** An open project with Allot's builder, new or not. */
  public static IProject provide(String name) throws CoreException {
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(name);
    if (!project.exists()) {
      project.create(null);
    }
    project.open(null);
    Nature.add(project);
    return project;
  }

  /** Adds the examples that the project lacks, and returns the one to read first. */
  public static IFile addExamples(IProject project) throws CoreException {
    for (URL example :
        Collections.list(
            Platform.getBundle(Ids.BUNDLE)
                .findEntries("examples", "*." + Models.EXTENSION, false))) {
      IFile file = project.getFile(IPath.forPosix(example.getPath()).lastSegment());
      try (InputStream in = example.openStream()) {
        if (!file.exists()) {
          file.create(new ByteArrayInputStream(in.readAllBytes()), false, null);
        }
      } catch (IOException e) {
        throw new CoreException(org.eclipse.core.runtime.Status.error("Cannot read " + example, e));
      }
    }
    return project.getFile(FIRST_EXAMPLE);
  }

  /** The workspace's file at a location. One outside is linked in, as markers need a resource. */
  public static IFile fileAt(URI location) throws CoreException {
    for (IFile known : ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(location)) {
      known.refreshLocal(IResource.DEPTH_ZERO, null);
      if (known.exists()) {
        return known;
      }
    }
    IProject project = provide(LINKED);
    IPath name = IPath.forPosix(URIUtil.lastSegment(location));
    IFile link = project.getFile(name);
    for (int i = 2; link.exists(); i++) {
      link =
          project.getFile(name.removeFileExtension() + " (" + i + ")." + name.getFileExtension());
    }
    link.createLink(location, IResource.NONE, null);
    return link;
  }
}
