package org.allot.ui;

import org.apache.log4j.BasicConfigurator;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Sets up logging, and ends the jobs that set markers, before the workspace closes under them. */
@NonNullByDefault({})
public final class Activator implements BundleActivator {
  @Override
  public void start(BundleContext context) {
    // Xtext logs through log4j, which complains if nobody has set it up.
    if (!Logger.getRootLogger().getAllAppenders().hasMoreElements()) {
      BasicConfigurator.configure();
      Logger.getRootLogger().setLevel(Level.WARN);
    }
  }

  @Override
  public void stop(BundleContext context) throws InterruptedException {
    Job.getJobManager().cancel(Ui.JOBS);
    Job.getJobManager().join(Ui.JOBS, null);
  }
}
