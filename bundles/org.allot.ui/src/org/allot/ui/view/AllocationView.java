package org.allot.ui.view;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.allot.dsl.DspDocument;
import org.allot.dsl.ide.Figures;
import org.allot.model.translation.StoredAllocation;
import org.allot.optimizer.SearchEvent;
import org.allot.report.drawing.ArchitecturePicture;
import org.allot.report.drawing.ChainPicture;
import org.allot.report.picture.Element;
import org.allot.report.picture.Picture;
import org.allot.timing.analysis.Analysis;
import org.allot.ui.optimize.Run;
import org.eclipse.core.resources.IFile;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;

/** Draws an allocation of the editor's model, and during a run the best one so far. */
@NonNullByDefault({})
public final class AllocationView extends ViewPart {
  private static final int TICK_MILLIS = 250;

  private final Runnable update = this::update;
  private final Consumer<IFile> runs = this::runChanged;

  private Composite root;
  private Label heading;
  private Combo choice;
  private PictureCanvas canvas;
  private RunPanel runPanel;

  private EditorTracker editor;

  /** What a diagram is optimizing, until a text editor comes to the front. */
  private Optional<IFile> foreign = Optional.empty();

  private Optional<Analysis> drawn = Optional.empty();
  private String chosen = "";

  @Override
  public void createPartControl(Composite parent) {
    root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
    Composite top = new Composite(root, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(8, 6).applyTo(top);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(top);
    choice = new Combo(top, SWT.READ_ONLY);
    GridDataFactory.swtDefaults().applyTo(choice);
    choice.addListener(
        SWT.Selection,
        event -> {
          chosen = choice.getText();
          update();
        });
    heading = new Label(top, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(1, SWT.DEFAULT)
        .applyTo(heading);
    canvas = new PictureCanvas(root, SWT.H_SCROLL | SWT.V_SCROLL, this::reveal);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas.control());
    runPanel = new RunPanel(root);

    Run.listeners().add(runs);
    editor = new EditorTracker(getSite().getPage(), this::switched, update);
    editor.start();
  }

  private void switched() {
    foreign = Optional.empty();
    chosen = "";
    draw(Optional.empty());
    update();
  }

  private Optional<IFile> file() {
    return foreign.or(editor::file);
  }

  private void runChanged(IFile file) {
    if (editor.active().isEmpty() && !file().equals(Optional.of(file))) {
      editor.release();
      foreign = Optional.of(file);
    }
    chosen = "";
    update();
  }

  private void update() {
    if (root.isDisposed()) {
      return;
    }
    Optional<Run> run = file().flatMap(Run::of);
    Optional<DspDocument> text = editor.text();
    boolean running = run.filter(Run::isRunning).isPresent();
    Optional<Analysis> best = run.flatMap(Run::latest).flatMap(SearchEvent::best);
    setShown(choice, false);
    if (best.isPresent() && (running || foreign.isPresent())) {
      say((running ? "Best so far" : "Result") + ": cost " + best.get().cost());
      draw(best);
    } else if (text.isPresent()) {
      showStored(text.get(), running);
    } else {
      say(file().map(IFile::getName).orElse("Open a .dsp file to see its allocation."));
    }
    // A verdict is about the model that was optimized, and no other.
    runPanel.show(
        run.filter(
            latest ->
                latest.offer().isPresent()
                    || text.map(now -> now.problem().equals(Optional.of(latest.problem())))
                        .orElse(true)));
    root.layout(true, true);
    if (running) {
      root.getDisplay().timerExec(TICK_MILLIS, update);
    }
  }

  private void showStored(DspDocument text, boolean running) {
    Optional<StoredAllocation> stored =
        text.allocations().stream()
            .filter(one -> one.name().equals(chosen))
            .findFirst()
            .or(() -> Figures.shown(text));
    if (text.problem().isEmpty()) {
      say("The text has errors." + (drawn.isPresent() ? " This picture is from before them." : ""));
      return;
    }
    draw(stored.map(StoredAllocation::analysis));
    String[] names = text.allocations().stream().map(StoredAllocation::name).toArray(String[]::new);
    setShown(choice, names.length > 1);
    if (!Arrays.equals(names, choice.getItems())) {
      choice.setItems(names);
    }
    stored.ifPresent(one -> choice.select(choice.indexOf(one.name())));
    say(
        stored
            .map(one -> (names.length > 1 ? "" : one.name() + ": ") + Figures.summary(one))
            .orElse(
                "No allocation yet."
                    + (running ? "" : " \"Optimize allocation\" looks for the cheapest.")));
  }

  private void say(String text) {
    heading.setText(LegacyActionTools.escapeMnemonics(text));
  }

  private void draw(Optional<Analysis> analysis) {
    if (!analysis.equals(drawn)) {
      drawn = analysis;
      analysis.ifPresentOrElse(
          one ->
              canvas.show(
                  width ->
                      Picture.stack(
                          "Allocation",
                          List.of(
                              ArchitecturePicture.of(one, width), ChainPicture.of(one, width)))),
          canvas::clear);
    }
  }

  private void reveal(Element element) {
    drawn.ifPresent(
        analysis -> file().ifPresent(file -> EditorTracker.reveal(file, element, analysis)));
  }

  static void setShown(Control control, boolean shown) {
    control.setVisible(shown);
    ((GridData) control.getLayoutData()).exclude = !shown;
  }

  @Override
  public void setFocus() {
    canvas.control().setFocus();
  }

  @Override
  public void dispose() {
    Run.listeners().remove(runs);
    if (editor != null) {
      editor.stop();
    }
    super.dispose();
  }
}
