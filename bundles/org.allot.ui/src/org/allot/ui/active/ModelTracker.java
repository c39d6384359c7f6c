package org.allot.ui.active;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.allot.dsl.DspDocument;
import org.allot.model.translation.StoredAllocation;
import org.allot.ui.Models;
import org.allot.ui.Snapshot;
import org.allot.ui.Ui;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.services.IEvaluationService;

/**
 * Knows a window's active model: the file last selected in a view, or else that of the editor in
 * front. It keeps that model parsed for the views. Use it on the UI thread.
 */
public final class ModelTracker {
  private static final List<ModelTracker> ALL = new CopyOnWriteArrayList<>();

  /** One drag in a diagram is several changes. */
  private static final int PAUSE_MILLIS = 50;

  private final IWorkbenchPage page;
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private final Runnable reread = this::reread;
  private volatile Optional<ActiveModel> active;
  private Optional<Snapshot> wanted = Optional.empty();
  private Optional<DspDocument> document = Optional.empty();
  private String unreadable = "";
  private Optional<String> chosen = Optional.empty();

  private ModelTracker(IWorkbenchPage page) {
    this.page = page;
    active = edited();
    Triggers triggers = new Triggers();
    page.addPartListener(triggers);
    page.addSelectionListener(triggers);
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(triggers, IResourceChangeEvent.POST_CHANGE);
    page.getWorkbenchWindow()
        .getShell()
        .addDisposeListener(
            event -> {
              ResourcesPlugin.getWorkspace().removeResourceChangeListener(triggers);
              ALL.remove(this);
            });
    ALL.add(this);
    rereadSoon();
  }

  public static ModelTracker of(IWorkbenchPage page) {
    return ALL.stream()
        .filter(tracker -> tracker.page == page)
        .findFirst()
        .orElseGet(() -> new ModelTracker(page));
  }

  /** Tells the views that a model, or what is known about it, has changed. For any thread. */
  public static void changed(IFile file) {
    ALL.stream()
        .filter(tracker -> tracker.active.equals(Optional.of(new ActiveModel(file))))
        .forEach(ModelTracker::rereadSoon);
  }

  public Optional<ActiveModel> active() {
    return active;
  }

  /** The active model at the last pause in editing; empty until it has been read. */
  public Optional<DspDocument> document() {
    return document;
  }

  /** Why there will be no {@link #document}, or an empty string. */
  public String unreadable() {
    return unreadable;
  }

  /** The allocation that the user has chosen or has before them in a diagram, or the default. */
  public Optional<StoredAllocation> allocation(DspDocument of) {
    return of.translation()
        .flatMap(
            all ->
                chosen
                    .or(() -> editor().flatMap(this::allocationShownBy))
                    .flatMap(all::allocation)
                    .or(all::preferredAllocation));
  }

  private Optional<String> allocationShownBy(IEditorPart editor) {
    return Adapters.of(editor, Diagram.class)
        .filter(diagram -> edited().equals(active))
        .flatMap(Diagram::allocation);
  }

  /** Until another editor or model comes to the front, or an allocation diagram is edited. */
  public void chooseIn(ActiveModel model, String allocation) {
    if (active.equals(Optional.of(model))) {
      chosen = Optional.of(allocation);
      rereadSoon();
    }
  }

  /** Those who are told when anything here has changed. */
  public List<Runnable> listeners() {
    return listeners;
  }

  private Optional<IEditorPart> editor() {
    return Optional.ofNullable(page.getActiveEditor());
  }

  private Optional<ActiveModel> edited() {
    return editor().flatMap(ActiveModel::shownBy);
  }

  private void follow(Optional<ActiveModel> next) {
    if (!next.equals(active)) {
      active = next;
      wanted = Optional.empty();
      document = Optional.empty();
      unreadable = "";
      chosen = Optional.empty();
      StatusLine.clear();
      PlatformUI.getWorkbench()
          .getService(IEvaluationService.class)
          .requestEvaluation(ModelTester.PROPERTY);
      publish();
    }
    rereadSoon();
  }

  private void rereadSoon() {
    Ui.later(() -> Display.getCurrent().timerExec(PAUSE_MILLIS, reread));
  }

  private void reread() {
    if (!Ui.isOpen() || !ALL.contains(this) || active.isEmpty()) {
      return;
    }
    ActiveModel model = active.get();
    if (!model.file().exists() && !model.isOpen()) {
      follow(edited().filter(other -> !other.equals(model)));
      return;
    }
    try {
      Snapshot snapshot = model.read();
      wanted = Optional.of(snapshot);
      snapshot.whenParsed(
          parsed -> {
            if (wanted.equals(Optional.of(snapshot))) {
              boolean isEdit =
                  document.filter(old -> !old.text().equals(parsed.text())).isPresent();
              if (isEdit && editor().flatMap(this::allocationShownBy).isPresent()) {
                // The views must not vouch for one allocation while the user changes another.
                chosen = Optional.empty();
              }
              document = Optional.of(parsed);
              unreadable = "";
              StatusLine.clearUnlessAbout(parsed.text());
              publish();
            }
          });
    } catch (IOException e) {
      wanted = Optional.empty();
      document = Optional.empty();
      unreadable = String.valueOf(e.getMessage());
      publish();
    }
  }

  private void publish() {
    listeners.forEach(Runnable::run);
  }

  @NonNullByDefault({})
  private final class Triggers
      implements IPartListener2, ISelectionListener, IResourceChangeListener {
    private Optional<IEditorPart> front = editor();

    @Override
    public void partActivated(IWorkbenchPartReference part) {
      if (part instanceof IEditorReference) {
        followEditor();
      }
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
      partActivated(part);
    }

    @Override
    public void partInputChanged(IWorkbenchPartReference part) {
      partActivated(part);
    }

    /** Until the editor is gone, the page and the buffers still count it. */
    @Override
    public void partClosed(IWorkbenchPartReference part) {
      if (part instanceof IEditorReference) {
        Ui.later(
            () -> {
              if (front.equals(editor())) {
                rereadSoon();
              } else {
                followEditor();
              }
            });
      }
    }

    private void followEditor() {
      if (!front.equals(editor())) {
        front = editor();
        chosen = Optional.empty();
      }
      follow(edited());
    }

    @Override
    public void selectionChanged(IWorkbenchPart part, ISelection selection) {
      if (part instanceof IViewPart && selection instanceof IStructuredSelection items) {
        follow(
            Adapters.of(items.size() == 1 ? items.getFirstElement() : null, IResource.class)
                .filter(Models::isModel)
                .map(resource -> new ActiveModel((IFile) resource))
                .or(ModelTracker.this::edited));
      }
    }

    @Override
    public void resourceChanged(IResourceChangeEvent event) {
      active
          .map(model -> event.getDelta().findMember(model.file().getFullPath()))
          .filter(delta -> delta.getFlags() != IResourceDelta.MARKERS)
          .ifPresent(delta -> rereadSoon());
    }
  }
}
