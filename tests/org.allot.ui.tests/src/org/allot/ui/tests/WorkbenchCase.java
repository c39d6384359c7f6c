package org.allot.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.allot.report.picture.Element;
import org.allot.report.picture.Hotspot;
import org.allot.report.picture.Picture;
import org.allot.report.picture.Shape;
import org.allot.ui.Editors;
import org.allot.ui.Ids;
import org.allot.ui.Preferences;
import org.allot.ui.Ui;
import org.allot.ui.editor.DspEditor;
import org.allot.ui.workspace.Projects;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.IJobManager;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** Gives each test a project of its own, and fails it if anything reaches the error log. */
abstract class WorkbenchCase {
  /** Both tasks fit on one ECU, and Plan responds there after 18 ms. */
  static final String SMALL =
      """
      system Small

      ecuType Basic { cost 10 }

      subsystem Front { maxEcus 2 }

      task Sense { period 20ms wcet 8ms }
      task Plan { period 20ms wcet 10ms }
      """;

  static final String ALLOCATED =
      SMALL
          + """

      allocation Optimized {
          ecu One in Front : Basic { Sense, Plan }
      }
      """;

  private static final List<IStatus> LOGGED = new CopyOnWriteArrayList<>();
  private static final ILogListener LOG = (status, bundle) -> LOGGED.add(status);

  /** The Allocation view remembers runs by path, so no two tests share one. */
  private static final AtomicInteger PROJECTS = new AtomicInteger();

  IProject project;

  @BeforeEach
  void createProject() throws CoreException {
    Platform.addLogListener(LOG);
    Preferences.store().setValue(Preferences.OPEN_BROWSER, false);
    Ui.page().getWorkbenchWindow().getShell().setSize(1400, 900);
    project = Projects.provide("Test " + PROJECTS.incrementAndGet());
  }

  @AfterEach
  void deleteProject() throws CoreException {
    IJobManager jobs = Job.getJobManager();
    User.await(
        () -> "Jobs go on",
        () -> {
          jobs.cancel(Ui.JOBS);
          return jobs.find(Ui.JOBS).length == 0;
        });
    Ui.page().closeAllEditors(false);
    ResourcesPlugin.getWorkspace().getRoot().delete(true, true, null);
    Preferences.store().setToDefault(Preferences.METHOD);
    Preferences.store().setToDefault(Preferences.ROOMIEST);
    Ui.showView(Ids.ALLOCATION_VIEW);
    List<IStatus> logged = List.copyOf(LOGGED);
    LOGGED.clear();
    assertEquals(List.of(), logged, "The error log");
  }

  IFile file(String name, byte[] content) throws CoreException {
    IFile file = project.getFile(name);
    file.create(new ByteArrayInputStream(content), true, null);
    return file;
  }

  IFile model(String text) throws CoreException {
    return file("model.dsp", text.getBytes(StandardCharsets.UTF_8));
  }

  IFile example(String name) throws CoreException {
    Projects.addExamples(project);
    return project.getFile(name);
  }

  /** As a double click does. */
  static DspEditor open(IFile file) throws CoreException {
    DspEditor editor = assertInstanceOf(DspEditor.class, IDE.openEditor(Ui.page(), file));
    User.await(() -> "Not parsed", () -> editor.reconciler().latest().isPresent());
    return editor;
  }

  static ITextViewer viewer(DspEditor editor) {
    return editor.getAdapter(ITextViewer.class);
  }

  static StyledText widget(DspEditor editor) {
    return viewer(editor).getTextWidget();
  }

  static String text(DspEditor editor) {
    return Editors.document(editor).get();
  }

  static ITextSelection selection(DspEditor editor) {
    return (ITextSelection) editor.getSelectionProvider().getSelection();
  }

  /** Types over the first occurrence of a text. */
  static void replace(DspEditor editor, String old, String typed) {
    widget(editor).replaceTextRange(text(editor).indexOf(old), old.length(), typed);
  }

  /** Selects the file in the Project Explorer, and returns that tree. */
  static Control select(IFile file) throws CoreException {
    IViewPart explorer = Ui.page().showView(IPageLayout.ID_PROJECT_EXPLORER);
    ISelectionProvider selections = explorer.getSite().getSelectionProvider();
    User.await(
        () -> "Cannot select " + file,
        () -> {
          ((ISetSelectionTarget) explorer).selectReveal(new StructuredSelection(file));
          return selections.getSelection().equals(new StructuredSelection(file));
        });
    return ((Viewer) selections).getControl();
  }

  /** Picks an item from the file's context menu in the Project Explorer. */
  static void chooseOn(IFile file, String label) throws CoreException {
    User.choose(select(file), label);
  }

  static void awaitLabel(String part) {
    User.awaitText(part, () -> User.labels(window()));
  }

  static void awaitNoLabel(String part) {
    User.awaitEqual(
        List.of(),
        () -> User.labels(window()).stream().filter(label -> label.contains(part)).toList());
  }

  static List<String> wordsInPictures() {
    return User.widgets(window(), Canvas.class).stream()
        .filter(canvas -> canvas.isVisible() && canvas.getData() instanceof Picture)
        .flatMap(canvas -> ((Picture) canvas.getData()).shapes().stream())
        .flatMap(
            shape -> shape instanceof Shape.Text text ? Stream.of(text.text()) : Stream.empty())
        .toList();
  }

  /** Does nothing unless the element is drawn. */
  static void clickInPictures(Element element) {
    for (Canvas canvas : User.widgets(window(), Canvas.class)) {
      if (canvas.isVisible() && canvas.getData() instanceof Picture picture) {
        picture.hotspots().stream()
            .filter(spot -> spot.element().equals(element))
            .findFirst()
            .ifPresent(spot -> click(canvas, spot));
      }
    }
  }

  private static void click(Canvas canvas, Hotspot spot) {
    Event event = new Event();
    event.button = 1;
    // The picture has a margin.
    event.x = 8 + (int) (spot.x() + spot.width() / 2);
    event.y = 8 + (int) (spot.y() + spot.height() / 2);
    canvas.notifyListeners(SWT.MouseUp, event);
  }

  static Shell window() {
    return Ui.page().getWorkbenchWindow().getShell();
  }

  static List<IMarker> markers(IFile file) {
    try {
      return List.of(file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO));
    } catch (CoreException e) {
      throw new AssertionError(e);
    }
  }

  /** The markers as "line: message". */
  static List<String> problems(IFile file) {
    return markers(file).stream()
        .map(
            marker ->
                marker.getAttribute(IMarker.LINE_NUMBER, 0)
                    + ": "
                    + marker.getAttribute(IMarker.MESSAGE, ""))
        .sorted()
        .toList();
  }

  static Path path(IResource resource) {
    return resource.getLocation().toFile().toPath();
  }
}
