package org.allot.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.LocalDate;
import org.allot.cli.outcome.ModelFile;
import org.allot.cli.outcome.Refusal;
import org.allot.dsl.io.TextFile;
import org.allot.report.Report;
import org.allot.report.page.FrontPage;
import org.allot.report.page.ReportPage;
import org.allot.tradeoff.Front;

/** Where a page goes. It replaces only an earlier report, so a slip of the hand loses nothing. */
final class ReportFile {

  private final String name;
  private final Path path;

  /** Refuses at once what can be foreseen, so that no search runs in vain. */
  ReportFile(String name) {
    this.name = name;
    try {
      path = Path.of(name).toAbsolutePath();
    } catch (InvalidPathException e) {
      throw refusal("This is no file name");
    }
    check();
  }

  /** The model's name with ".html" for its ending. */
  static ReportFile beside(String model) {
    return new ReportFile(model.replaceFirst("(?i)\\.dsp$", "") + ".html");
  }

  /** A model's name without its folders, which mean nothing to the reader of a report. */
  static String title(ModelFile file) {
    return String.valueOf(file.source().path().getFileName());
  }

  String name() {
    return name;
  }

  void write(Report report) {
    write(ReportPage.render(report, LocalDate.now()));
  }

  void write(String title, Front front) {
    write(FrontPage.render(title, front, LocalDate.now()));
  }

  private void write(String page) {
    check();
    try {
      TextFile.overwrite(path, page);
    } catch (IOException e) {
      throw refusal(String.valueOf(e.getMessage()));
    }
  }

  private void check() {
    if (Files.isDirectory(path)) {
      throw refusal("This is a folder, not a file");
    } else if (!Files.isDirectory(path.resolveSibling("."))) {
      throw refusal("The folder does not exist");
    } else if (!isReplaceable()) {
      throw refusal("The file exists and is no report of Allot; delete it or choose another name");
    }
  }

  private boolean isReplaceable() {
    try {
      return ReportPage.mayReplace(path);
    } catch (IOException e) {
      throw refusal("The file exists and cannot be read");
    }
  }

  private Refusal refusal(String cause) {
    return new Refusal("not-written", "Cannot write the report " + name + ". " + cause);
  }
}
