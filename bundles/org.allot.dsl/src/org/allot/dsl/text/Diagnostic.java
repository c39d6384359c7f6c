package org.allot.dsl.text;

import java.util.List;
import org.allot.model.validation.Issue;

/**
 * An error or a warning at a place in the text.
 *
 * @param data for a quick fix, as the issue says
 */
public record Diagnostic(Issue issue, String message, Region region, List<String> data) {
  public Diagnostic {
    data = List.copyOf(data);
  }

  public boolean isError() {
    return issue.isError();
  }

  /** As compilers print it, after the file's name and a colon: "3:14: error: ...". */
  @Override
  public String toString() {
    String severity = isError() ? "error" : "warning";
    return region.line() + ":" + region.column() + ": " + severity + ": " + message;
  }
}
