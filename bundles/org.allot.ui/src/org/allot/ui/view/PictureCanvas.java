package org.allot.ui.view;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.allot.report.picture.Element;
import org.allot.report.picture.Hotspot;
import org.allot.report.picture.Picture;
import org.allot.ui.Ui;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;

/** Shows a picture that is laid out for its width in the background, and reports clicks. */
final class PictureCanvas {
  private static final Picture EMPTY = Picture.stack("", List.of());
  private static final int MARGIN = 8;
  private static final int STEP = 24;

  private final Canvas canvas;
  private final Job layout = Ui.job("Drawing a picture", this::layOut);
  private volatile DoubleFunction<Picture> source = width -> EMPTY;
  private volatile int width;
  private Picture picture = EMPTY;

  PictureCanvas(Composite parent, int scrolling, Consumer<Element> clicked) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | scrolling);
    ResourceManager fonts = JFaceResources.managerFor(canvas);
    canvas.addPaintListener(event -> paint(event.gc, fonts));
    canvas.addListener(
        SWT.Resize,
        event -> {
          width = canvas.getClientArea().width - 2 * MARGIN;
          updateBars();
          layout.schedule();
        });
    canvas.addListener(
        SWT.MouseMove,
        event -> {
          Optional<Hotspot> spot = at(event);
          String tip = LegacyActionTools.escapeMnemonics(spot.map(Hotspot::tooltip).orElse(""));
          if (!tip.equals(canvas.getToolTipText())) {
            canvas.setToolTipText(tip);
          }
          canvas.setCursor(
              spot.isPresent() ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
        });
    canvas.addListener(
        SWT.MouseUp,
        event ->
            at(event).filter(spot -> event.button == 1).map(Hotspot::element).ifPresent(clicked));
    canvas.addListener(SWT.KeyDown, this::scrollByKey);
    Stream.of(horizontal(), vertical())
        .flatMap(Optional::stream)
        .forEach(bar -> bar.addListener(SWT.Selection, event -> canvas.redraw()));
  }

  Control control() {
    return canvas;
  }

  void show(DoubleFunction<Picture> ofWidth) {
    source = ofWidth;
    layout.schedule();
  }

  void fixHeight(int height) {
    GridDataFactory.fillDefaults().hint(1, height + 2 * MARGIN).applyTo(canvas);
  }

  void clear() {
    show(any -> EMPTY);
  }

  private void layOut() {
    Picture next = width <= 0 ? EMPTY : source.apply(width);
    Ui.later(
        () -> {
          if (!canvas.isDisposed()) {
            picture = next;
            canvas.setData(next);
            updateBars();
            canvas.redraw();
          }
        });
  }

  private void paint(GC gc, ResourceManager fonts) {
    Transform scrolled = new Transform(gc.getDevice());
    scrolled.translate(shift(horizontal()), shift(vertical()));
    gc.setTransform(scrolled);
    new Painter(gc, fonts, canvas.getParent().getBackground().getRGB().getHSB()[2] < 0.5)
        .paint(picture);
    gc.setTransform(null);
    scrolled.dispose();
  }

  private Optional<Hotspot> at(Event event) {
    return picture.at(event.x - shift(horizontal()), event.y - shift(vertical()));
  }

  private Optional<ScrollBar> horizontal() {
    return Optional.ofNullable(canvas.getHorizontalBar());
  }

  private Optional<ScrollBar> vertical() {
    return Optional.ofNullable(canvas.getVerticalBar());
  }

  private static int shift(Optional<ScrollBar> bar) {
    return MARGIN - bar.filter(ScrollBar::getVisible).map(ScrollBar::getSelection).orElse(0);
  }

  private void updateBars() {
    // The vertical one stays, because the picture is laid out for the width that it leaves.
    horizontal().ifPresent(bar -> bar.setVisible(picture.width() > width + MARGIN));
    Rectangle area = canvas.getClientArea();
    horizontal().ifPresent(bar -> fit(bar, picture.width(), area.width));
    vertical().ifPresent(bar -> fit(bar, picture.height(), area.height));
  }

  private static void fit(ScrollBar bar, double content, int visible) {
    int total = Math.max(visible, (int) content + 2 * MARGIN);
    bar.setValues(Math.min(bar.getSelection(), total - visible), 0, total, visible, STEP, visible);
  }

  private void scrollByKey(Event event) {
    boolean sideways = event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT;
    (sideways ? horizontal() : vertical())
        .ifPresent(
            bar -> {
              int distance =
                  switch (event.keyCode) {
                    case SWT.ARROW_UP, SWT.ARROW_LEFT -> -STEP;
                    case SWT.ARROW_DOWN, SWT.ARROW_RIGHT -> STEP;
                    case SWT.PAGE_UP -> -bar.getPageIncrement();
                    case SWT.PAGE_DOWN -> bar.getPageIncrement();
                    default -> 0;
                  };
              bar.setSelection(Math.max(0, bar.getSelection() + distance));
              canvas.redraw();
            });
  }
}
