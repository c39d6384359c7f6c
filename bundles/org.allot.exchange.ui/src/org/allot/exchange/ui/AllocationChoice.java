package org.allot.exchange.ui;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.allot.dsl.DspDocument;
import org.allot.model.translation.StoredAllocation;
import org.allot.model.translation.Translation;
import org.allot.ui.Models;
import org.allot.ui.Ui;
import org.allot.ui.active.ActiveModel;
import org.allot.ui.active.ModelTracker;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** A model of the workspace, with its unsaved edits, and one of its allocations. */
final class AllocationChoice {
  private final List<IFile> files = allModels();
  private final Combo models;
  private final Combo names;
  private final Runnable changed;
  private Optional<DspDocument> document = Optional.empty();
  private String obstacle = "";

  /** Starts on the selected model, else on the one in front. */
  AllocationChoice(Composite page, List<IResource> selected, Runnable changed) {
    this.changed = changed;
    models =
        Fields.choice(
            page,
            "&Model:",
            files.stream().map(file -> file.getFullPath().makeRelative().toString()).toList(),
            () -> {});
    Fields.label(page, "");
    names = Fields.choice(page, "A&llocation:", List.of(), changed);
    Fields.label(page, "");
    Stream.concat(selected.stream(), front().stream())
        .filter(files::contains)
        .findFirst()
        .ifPresent(file -> models.select(files.indexOf(file)));
    models.addModifyListener(event -> read());
    read();
  }

  Optional<IFile> file() {
    return Optional.of(models.getSelectionIndex()).filter(index -> index >= 0).map(files::get);
  }

  /**
   * Empty while the model is being read.
   *
   * @throws InvalidField if it has none
   */
  Optional<StoredAllocation> allocation() {
    if (!obstacle.isEmpty()) {
      throw new InvalidField(obstacle);
    }
    return document
        .filter(it -> names.getSelectionIndex() >= 0)
        .map(it -> it.allocations().get(names.getSelectionIndex()));
  }

  private void read() {
    document = Optional.empty();
    obstacle = files.isEmpty() ? "The workspace has no model." : "";
    names.removeAll();
    Optional<IFile> chosen = file();
    try {
      if (chosen.isPresent()) {
        new ActiveModel(chosen.get())
            .read()
            .whenParsed(
                parsed -> {
                  if (!models.isDisposed() && file().equals(chosen)) {
                    offer(parsed);
                  }
                });
      }
    } catch (IOException e) {
      obstacle = String.valueOf(e.getMessage());
    }
    changed.run();
  }

  private void offer(DspDocument parsed) {
    List<StoredAllocation> all = parsed.allocations();
    if (parsed.problem().isEmpty()) {
      obstacle = "The model has errors; see the Problems view.";
    } else if (all.isEmpty()) {
      obstacle = "The model has no allocation; optimize it first.";
    }
    names.setItems(all.stream().map(StoredAllocation::name).toArray(String[]::new));
    document = Optional.of(parsed);
    Optional<StoredAllocation> shown =
        front().equals(file()) ? ModelTracker.of(Ui.page()).allocation(parsed) : Optional.empty();
    shown
        .or(() -> parsed.translation().flatMap(Translation::preferredAllocation))
        .ifPresent(first -> names.select(names.indexOf(first.name())));
    changed.run();
  }

  private static Optional<IFile> front() {
    return ModelTracker.of(Ui.page()).active().map(ActiveModel::file);
  }

  private static List<IFile> allModels() {
    try {
      return Models.within(ResourcesPlugin.getWorkspace().getRoot());
    } catch (CoreException e) {
      Ui.log(e);
      return List.of();
    }
  }
}
