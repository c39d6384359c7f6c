package org.allot.ui.answers;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Optional;
import org.allot.dsl.DspDocument;
import org.allot.dsl.io.TextFile;
import org.allot.model.translation.StoredAllocation;
import org.allot.optimizer.Options;
import org.allot.report.Report;
import org.allot.report.page.ReportPage;
import org.allot.ui.Browsing;
import org.allot.ui.SearchJob;
import org.allot.ui.Ui;
import org.allot.ui.active.StatusLine;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;

/** Writes the page of {@code allot report} beside a model, and shows it in the browser. */
final class ReportJob extends SearchJob {
  private final IFile file;
  private final DspDocument document;
  private final Optional<StoredAllocation> allocation;
  private final Options options = Options.defaults().withTimeLimit(Report.SEARCH_TIME);

  /** The document must have a problem. */
  ReportJob(IFile file, DspDocument document, Optional<StoredAllocation> allocation) {
    super("Writing the report of", "write the report of", file, Report.SEARCH_TIME);
    this.file = file;
    this.document = document;
    this.allocation = allocation;
  }

  /** Cancelling ends the search for a bound, and writes nothing. */
  @Override
  protected void search(IProgressMonitor monitor) throws CoreException {
    try {
      Path page = page();
      Report report =
          Report.of(
              file.getName(), document, allocation, options, event -> {}, monitor::isCanceled);
      if (monitor.isCanceled()) {
        return;
      }
      String html = ReportPage.render(report, LocalDate.now());
      TextFile.overwrite(page(), html);
      for (IFile known : file.getWorkspace().getRoot().findFilesForLocationURI(page.toUri())) {
        known.refreshLocal(IResource.DEPTH_ZERO, null);
      }
      Ui.later(() -> show(page));
    } catch (IOException e) {
      Ui.later(
          () ->
              MessageDialog.openError(
                  Ui.page().getWorkbenchWindow().getShell(),
                  "Report",
                  "Cannot write the report of " + file.getName() + ". " + e.getMessage() + "."));
    }
  }

  @Override
  protected void ended(String reason) {
    // No view follows this job, and Eclipse tells of a failure.
  }

  /** Where the page goes, if nothing but an earlier report is there. */
  private Path page() throws IOException {
    IPath model = file.getLocation();
    if (model == null) {
      throw new IOException("The model is not a local file");
    }
    Path page = model.removeFileExtension().addFileExtension("html").toFile().toPath();
    if (!ReportPage.mayReplace(page)) {
      throw new IOException(page + " exists and is no report of Allot; rename or delete it");
    }
    return page;
  }

  private static void show(Path page) {
    StatusLine.tell("Wrote " + page + (Browsing.open(page) ? "." : ". Open it in a browser."));
  }
}
