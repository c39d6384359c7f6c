package org.allot.cli.command;

import java.util.Optional;
import org.allot.cli.outcome.Refusal;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Option;

/** The option that asks a search for a page beside its usual output. */
final class ReportOption {
  @Option(
      names = "--report",
      paramLabel = "PAGE",
      description = "Write an HTML page on the result, with charts.")
  private @Nullable String name;

  void refuseSeveral(int files) {
    if (name != null && files > 1) {
      throw new Refusal("--report takes the report of one model");
    }
  }

  /** Refuses a page that cannot be written. */
  Optional<ReportFile> page() {
    String given = name;
    return given == null ? Optional.empty() : Optional.of(new ReportFile(given));
  }
}
