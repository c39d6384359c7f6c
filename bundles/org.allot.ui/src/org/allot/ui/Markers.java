package org.allot.ui;

import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.allot.dsl.DspDocument;
import org.allot.dsl.text.Diagnostic;
import org.allot.dsl.text.Region;
import org.allot.timing.problem.Problem;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.QualifiedName;

/** Keeps a model's markers. Changing them waits for the workspace, so the UI thread must not. */
public final class Markers {
  /** The attribute with the code of a problem's issue. */
  public static final String CODE = "code";

  /** The attribute that says whether the text alone can mend a problem. */
  public static final String FIXABLE = "fixable";

  /** More would slow the workbench down and tell nobody anything. */
  private static final int MAX_PROBLEMS = 500;

  private static final QualifiedName JUDGED = new QualifiedName(Ids.BUNDLE, "judgedProblem");

  /** What a marker says, and where. */
  public record Mark(int severity, String message, Region region) {}

  private record Judgement(Problem problem, Function<DspDocument, List<Mark>> marks) {}

  private Markers() {}

  /** Marks what is wrong with the text; empty for a file that cannot be read. */
  public static Optional<DspDocument> validate(IFile file) {
    try {
      DspDocument document = Models.document(file);
      change(
          file,
          monitor -> {
            if (isCurrent(file, document)) {
              replaceProblems(file, document);
            }
          });
      return Optional.of(document);
    } catch (IOException e) {
      change(
          file,
          monitor -> {
            file.deleteMarkers(Ids.PROBLEM_MARKER, false, IResource.DEPTH_ZERO);
            file.deleteMarkers(Ids.VERDICT_MARKER, true, IResource.DEPTH_ZERO);
            file.createMarker(
                Ids.PROBLEM_MARKER,
                Map.of(
                    IMarker.SEVERITY,
                    IMarker.SEVERITY_ERROR,
                    IMarker.MESSAGE,
                    String.valueOf(e.getMessage())));
          });
      return Optional.empty();
    }
  }

  /** Whoever has changed the text meanwhile validates it again. */
  private static boolean isCurrent(IFile file, DspDocument document) {
    try {
      return Models.text(file).equals(document.text());
    } catch (IOException e) {
      return false;
    }
  }

  private static void replaceProblems(IFile file, DspDocument document) throws CoreException {
    file.deleteMarkers(Ids.PROBLEM_MARKER, false, IResource.DEPTH_ZERO);
    List<Diagnostic> errorsFirst =
        document.diagnostics().stream()
            .sorted(Comparator.comparing(found -> !found.isError()))
            .limit(MAX_PROBLEMS)
            .toList();
    for (Diagnostic found : errorsFirst) {
      Map<String, Object> attributes =
          attributes(
              new Mark(
                  found.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING,
                  found.message(),
                  found.region()));
      attributes.put(CODE, found.issue().code());
      attributes.put(FIXABLE, !found.data().isEmpty());
      file.createMarker(Ids.PROBLEM_MARKER, attributes);
    }
    file.deleteMarkers(Ids.VERDICT_MARKER, true, IResource.DEPTH_ZERO);
    if (file.getSessionProperty(JUDGED) instanceof Judgement judged
        && document.problem().equals(Optional.of(judged.problem()))) {
      for (Mark mark : judged.marks().apply(document).stream().limit(MAX_PROBLEMS).toList()) {
        file.createMarker(Ids.VERDICT_MARKER, attributes(mark));
      }
    }
  }

  /**
   * Marks what a search has found out, whenever the file's text states the problem that it is
   * about: now, after an Undo, or once the diagrams are saved.
   *
   * @param marks places it in such a text
   */
  public static void judge(IFile file, Problem problem, Function<DspDocument, List<Mark>> marks) {
    change(file, monitor -> file.setSessionProperty(JUDGED, new Judgement(problem, marks)));
    validate(file);
  }

  private static Map<String, Object> attributes(Mark mark) {
    Map<String, Object> attributes = new HashMap<>();
    attributes.put(IMarker.SEVERITY, mark.severity());
    // The workspace refuses an attribute of more than 64 KiB.
    attributes.put(
        IMarker.MESSAGE, mark.message().substring(0, Math.min(mark.message().length(), 4000)));
    attributes.put(IMarker.LINE_NUMBER, mark.region().line());
    attributes.put(IMarker.CHAR_START, mark.region().offset());
    attributes.put(IMarker.CHAR_END, mark.region().end());
    return attributes;
  }

  private static void change(IFile file, ICoreRunnable change) {
    try {
      file.getWorkspace()
          .run(
              (ICoreRunnable)
                  monitor -> {
                    if (file.isAccessible()) {
                      change.run(monitor);
                    }
                  },
              file,
              IWorkspace.AVOID_UPDATE,
              null);
    } catch (CoreException e) {
      Ui.log(e);
    }
  }
}
