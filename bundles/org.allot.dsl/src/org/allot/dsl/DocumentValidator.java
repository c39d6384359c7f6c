package org.allot.dsl;

import java.util.ArrayList;
import java.util.List;
import org.allot.dsl.syntax.Locator;
import org.allot.dsl.text.Diagnostic;
import org.allot.dsl.text.Region;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.CheckType;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;

/** The diagnostics of {@link DspDocument} as Xtext's issues, so that every tool says the same. */
@NonNullByDefault(DefaultLocation.RETURN_TYPE)
public final class DocumentValidator implements IResourceValidator {
  @Override
  public List<Issue> validate(Resource resource, CheckMode mode, CancelIndicator indicator) {
    List<Issue> issues = new ArrayList<>();
    if (resource instanceof XtextResource parsed && parsed.getParseResult() != null) {
      DspDocument document = DspDocument.of(parsed);
      Locator locator = new Locator(document.text());
      for (Diagnostic diagnostic : document.diagnostics()) {
        Region region = diagnostic.region();
        Region end = locator.between(region.end(), region.end());
        Issue.IssueImpl issue = new Issue.IssueImpl();
        issue.setSeverity(diagnostic.isError() ? Severity.ERROR : Severity.WARNING);
        issue.setType(CheckType.FAST);
        issue.setSyntaxError(document.hasSyntaxErrors());
        issue.setCode(diagnostic.issue().code());
        issue.setMessage(diagnostic.message());
        issue.setData(diagnostic.data().toArray(String[]::new));
        issue.setUriToProblem(resource.getURI());
        issue.setOffset(region.offset());
        issue.setLength(region.length());
        issue.setLineNumber(region.line());
        issue.setColumn(region.column());
        issue.setLineNumberEnd(end.line());
        issue.setColumnEnd(end.column());
        issues.add(issue);
      }
    }
    return issues;
  }
}
