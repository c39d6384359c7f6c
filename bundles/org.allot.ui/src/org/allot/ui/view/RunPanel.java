package org.allot.ui.view;

import java.time.Duration;
import java.util.Optional;
import org.allot.report.Trace;
import org.allot.report.drawing.ProgressPicture;
import org.allot.ui.optimize.Run;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The latest run on a file: its state in words, what may be done about it, and its bounds. */
final class RunPanel {
  private static final int CHART_HEIGHT = 130;

  private final Composite panel;
  private final Label state;
  private final Button offer;
  private final PictureCanvas chart;
  private Optional<Run> shown = Optional.empty();

  RunPanel(Composite parent) {
    panel = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 4).applyTo(panel);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(panel);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .applyTo(new Label(panel, SWT.SEPARATOR | SWT.HORIZONTAL));
    state = new Label(panel, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .indent(8, 0)
        .hint(1, SWT.DEFAULT)
        .applyTo(state);
    offer = new Button(panel, SWT.PUSH);
    GridDataFactory.swtDefaults().applyTo(offer);
    offer.addListener(
        SWT.Selection, event -> shown.flatMap(Run::offer).ifPresent(next -> next.action().run()));
    chart = new PictureCanvas(panel, SWT.NONE, element -> {});
    GridDataFactory.fillDefaults().span(2, 1).hint(1, CHART_HEIGHT + 16).applyTo(chart.control());
  }

  void show(Optional<Run> run) {
    shown = run;
    AllocationView.setShown(panel, run.isPresent());
    run.ifPresent(
        latest -> {
          state.setText(LegacyActionTools.escapeMnemonics(latest.describe()));
          AllocationView.setShown(offer, latest.offer().isPresent());
          latest
              .offer()
              .map(Run.Offer::label)
              .filter(label -> !label.equals(offer.getText()))
              .ifPresent(offer::setText);
          Trace trace = latest.trace();
          Duration age = latest.age();
          boolean running = latest.isRunning();
          chart.show(
              width ->
                  running
                      ? ProgressPicture.of(trace, age, width, CHART_HEIGHT)
                      : ProgressPicture.of(trace, width, CHART_HEIGHT));
        });
  }
}
