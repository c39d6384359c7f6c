package org.allot.ui;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.statushandlers.StatusManager;

/** The workbench's thread, log and images. */
public final class Ui {
  /** The family of every job that may set markers. */
  public static final Object JOBS = new Object();

  private Ui() {}

  /** Runs on the UI thread later, unless the workbench is closing by then. */
  public static void later(Runnable action) {
    if (isOpen()) {
      PlatformUI.getWorkbench()
          .getDisplay()
          .asyncExec(
              () -> {
                if (isOpen()) {
                  action.run();
                }
              });
    }
  }

  /** Background work that the user need not know of. */
  public static Job job(String name, Runnable work) {
    Job job =
        new Job(name) {
          @Override
          protected IStatus run(@Nullable IProgressMonitor monitor) {
            work.run();
            return Status.OK_STATUS;
          }

          @Override
          public boolean belongsTo(@Nullable Object family) {
            return family == JOBS;
          }
        };
    job.setSystem(true);
    return job;
  }

  /** Works something out in the background, and uses it on the UI thread. */
  public static <T> void inBackground(Supplier<T> work, Consumer<T> use) {
    job(
            "Reading a model",
            () -> {
              T result = work.get();
              later(() -> use.accept(result));
            })
        .schedule();
  }

  public static boolean isOpen() {
    return PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isClosing();
  }

  public static IWorkbenchPage page() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    IWorkbenchWindow active = workbench.getActiveWorkbenchWindow();
    return (active != null ? active : workbench.getWorkbenchWindows()[0]).getActivePage();
  }

  /** Brings a view to the front without taking the focus from where the user types. */
  public static void showView(String id) {
    try {
      page().showView(id, null, IWorkbenchPage.VIEW_VISIBLE);
    } catch (PartInitException e) {
      log(e);
    }
  }

  public static void log(Exception e) {
    Platform.getLog(Ui.class).error(e.getMessage(), e);
  }

  /** Tells the user that something they asked for has failed. */
  public static void fail(String what, Exception cause) {
    StatusManager.getManager()
        .handle(
            Status.error(what + ": " + cause.getMessage(), cause),
            StatusManager.SHOW | StatusManager.LOG);
  }

  /** One of this bundle's icons. */
  public static Image icon(String name) {
    return image(Ids.BUNDLE, name);
  }

  /** The icon that the diagrams use for a class of the model. */
  public static Image icon(EClass kind) {
    return image("org.allot.model.edit", kind.getName());
  }

  private static Image image(String bundle, String name) {
    ImageRegistry images = JFaceResources.getImageRegistry();
    String key = bundle + "/" + name;
    if (images.getDescriptor(key) == null) {
      images.put(
          key,
          ResourceLocator.imageDescriptorFromBundle(bundle, "icons/" + name + ".png")
              .orElseGet(ImageDescriptor::getMissingImageDescriptor));
    }
    return images.get(key);
  }
}
