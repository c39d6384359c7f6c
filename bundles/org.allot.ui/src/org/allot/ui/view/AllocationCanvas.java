package org.allot.ui.view;

import java.util.List;
import java.util.Optional;
import org.allot.report.drawing.ArchitecturePicture;
import org.allot.report.drawing.BusPicture;
import org.allot.report.drawing.ChainPicture;
import org.allot.report.picture.Element;
import org.allot.report.picture.Picture;
import org.allot.timing.analysis.Analysis;
import org.allot.ui.active.ModelTracker;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/**
 * The hardware with its tasks, the chains, and the schedule of each bus. It takes the height that
 * its column has left, and a click reveals an element in the active model's text.
 */
final class AllocationCanvas {
  private final PictureCanvas canvas;
  private final ModelTracker tracker;
  private Optional<Analysis> drawn = Optional.empty();

  AllocationCanvas(Composite column, ModelTracker tracker) {
    this.tracker = tracker;
    canvas = new PictureCanvas(column, SWT.H_SCROLL | SWT.V_SCROLL, this::reveal);
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(canvas.control());
  }

  Optional<Analysis> drawn() {
    return drawn;
  }

  void show(Optional<Analysis> analysis) {
    Rows.setShown(canvas.control(), analysis.isPresent());
    if (!analysis.equals(drawn)) {
      drawn = analysis;
      analysis.ifPresentOrElse(shown -> canvas.show(width -> picture(shown, width)), canvas::clear);
    }
  }

  private static Picture picture(Analysis analysis, double width) {
    return Picture.stack(
        "Allocation",
        List.of(
            ArchitecturePicture.of(analysis, width),
            ChainPicture.of(analysis, width),
            BusPicture.of(analysis, width)));
  }

  private void reveal(Element element) {
    drawn.ifPresent(analysis -> reveal(tracker, element, analysis));
  }

  static void reveal(ModelTracker tracker, Element element, Analysis pictured) {
    tracker.active().ifPresent(model -> model.reveal(text -> element.regionIn(text, pictured)));
  }
}
