package org.allot.ui.workspace;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.allot.dsl.DspDocument;
import org.allot.dsl.ide.QuickFix;
import org.allot.model.validation.Issue;
import org.allot.ui.Editors;
import org.allot.ui.Markers;
import org.allot.ui.Models;
import org.allot.ui.Snapshot;
import org.allot.ui.Ui;
import org.allot.ui.active.ActiveModel;
import org.allot.ui.answers.Diagnosis;
import org.allot.ui.optimize.OptimizeJob;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolution2;
import org.eclipse.ui.IMarkerResolutionGenerator2;

/** Quick fixes, for the Problems view and for the editor's hovers and ruler. */
@NonNullByDefault({})
public final class MarkerFixes implements IMarkerResolutionGenerator2 {
  @Override
  public boolean hasResolutions(IMarker marker) {
    return marker.getAttribute(Markers.FIXABLE, false)
        || isOfAllocation(marker)
        || Diagnosis.isRemedy(marker);
  }

  private static boolean isOfAllocation(IMarker marker) {
    return Issue.ofCode(marker.getAttribute(Markers.CODE, ""))
        .filter(
            issue ->
                issue.kind() == Issue.Kind.BROKEN_ALLOCATION || issue == Issue.PARTIAL_ALLOCATION)
        .isPresent();
  }

  @Override
  public IMarkerResolution[] getResolutions(IMarker marker) {
    List<IMarkerResolution> resolutions = new ArrayList<>();
    if (marker.getResource() instanceof IFile file) {
      String message = marker.getAttribute(IMarker.MESSAGE, "");
      int offset = marker.getAttribute(IMarker.CHAR_START, 0);
      try {
        DspDocument document = Models.document(file);
        Diagnosis.of(file, document).map(found -> found.fixes(document)).orElse(List.of()).stream()
            .filter(fix -> fix.mark().message().equals(message))
            .forEach(fix -> resolutions.add(new Resolution(fix.label(), "fix", fix.apply())));
        for (QuickFix fix : fixes(document, message, offset)) {
          resolutions.add(
              new Resolution(fix.label(), "fix", () -> apply(file, message, offset, fix.label())));
        }
      } catch (IOException e) {
        return new IMarkerResolution[0];
      }
      if (isOfAllocation(marker)) {
        resolutions.add(
            new Resolution(
                "Optimize allocation", "optimize", () -> OptimizeJob.start(new ActiveModel(file))));
      }
    }
    return resolutions.toArray(IMarkerResolution[]::new);
  }

  /** The text may have moved on since the marker was set, so its diagnostic is looked for anew. */
  private static List<QuickFix> fixes(DspDocument document, String message, int offset) {
    return document.diagnostics().stream()
        .filter(found -> found.message().equals(message))
        .min(Comparator.comparingInt(found -> Math.abs(found.region().offset() - offset)))
        .map(found -> QuickFix.of(document, found))
        .orElse(List.of());
  }

  private static void apply(IFile file, String message, int offset, String label) {
    Editors.open(file)
        .ifPresent(
            editor ->
                fixes(Snapshot.of(Editors.document(editor)).document(), message, offset).stream()
                    .filter(fix -> fix.label().equals(label))
                    .forEach(fix -> Editors.apply(editor, fix.edits())));
  }

  private record Resolution(String label, String icon, Runnable action)
      implements IMarkerResolution2 {
    @Override
    public String getLabel() {
      return label;
    }

    @Override
    public String getDescription() {
      return null;
    }

    @Override
    public Image getImage() {
      return Ui.icon(icon);
    }

    @Override
    public void run(IMarker marker) {
      action.run();
    }
  }
}
