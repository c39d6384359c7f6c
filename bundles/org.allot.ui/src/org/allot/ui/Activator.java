package org.allot.ui;

import org.allot.dsl.logging.XtextLog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Sets up logging, and ends the jobs that set markers, before the workspace closes under them. */
@NonNullByDefault({})
public final class Activator implements BundleActivator {
  @Override
  public void start(BundleContext context) {
    XtextLog.setUp();
  }

  @Override
  public void stop(BundleContext context) throws InterruptedException {
    Job.getJobManager().cancel(Ui.JOBS);
    Job.getJobManager().join(Ui.JOBS, null);
  }
}
