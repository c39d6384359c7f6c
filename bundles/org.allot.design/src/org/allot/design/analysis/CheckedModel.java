package org.allot.design.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.allot.model.Elements;
import org.allot.model.dsp.Allocation;
import org.allot.model.dsp.PerType;
import org.allot.model.dsp.SystemModel;
import org.allot.model.edit.Lookup;
import org.allot.model.translation.StoredAllocation;
import org.allot.model.translation.Translation;
import org.allot.model.validation.Finding;
import org.allot.model.validation.Issue;
import org.allot.model.validation.ModelCheck;
import org.allot.model.wording.Verdict;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.jdt.annotation.Nullable;

/** The check of a model, kept until the model changes: a refresh asks once for every label. */
public final class CheckedModel {
  private final Map<EObject, List<String>> errors = new LinkedHashMap<>();
  private final Map<Allocation, AnalysedAllocation> allocations = new HashMap<>();
  private final Optional<Translation> translation;
  private final Optional<AnalysedAllocation> framesAlone;

  private CheckedModel(SystemModel system) {
    ModelCheck check = ModelCheck.of(system);
    translation = check.translation();
    for (Finding finding : check.findings()) {
      if (finding.issue().isError() && finding.issue() != Issue.RULE_BROKEN) {
        EObject element = finding.element();
        EObject shown = element instanceof PerType ? element.eContainer() : element;
        errors.computeIfAbsent(shown, key -> new ArrayList<>()).add(finding.message());
      }
    }
    translation.ifPresent(
        source ->
            source
                .allocations()
                .forEach(
                    stored ->
                        allocations.put(stored.element(), new AnalysedAllocation(source, stored))));
    framesAlone =
        translation
            .filter(source -> Verdict.isAboutBuses(source.problem()))
            .map(AnalysedAllocation::ofFramesAlone);
  }

  public static CheckedModel of(EObject element) {
    SystemModel system = Lookup.system(element);
    return Cache.of(system).check(system);
  }

  /**
   * The allocation itself; for any other element, its model's default one. That stays the same
   * during editing, although an edit may make another the cheapest valid one, until {@value
   * Translation#OPTIMIZED} takes its place.
   */
  public static Optional<Allocation> shown(EObject subject) {
    if (subject instanceof Allocation allocation) {
      return Optional.of(allocation);
    }
    SystemModel system = Lookup.system(subject);
    return Cache.of(system).shown(system);
  }

  /** The figures of {@link #shown}, or of a model that has frames alone. */
  public static Optional<AnalysedAllocation> analysisShown(EObject subject) {
    CheckedModel model = of(subject);
    Optional<Allocation> shown = shown(subject);
    return shown.isPresent() ? model.analysis(shown.get()) : model.framesAlone;
  }

  /** Empty unless the model is well-formed. */
  public Optional<AnalysedAllocation> analysis(Allocation allocation) {
    return Optional.ofNullable(allocations.get(allocation));
  }

  /** The errors of an element, apart from the rules that an allocation breaks. */
  public List<String> errors(EObject element) {
    return errors.getOrDefault(element, List.of());
  }

  public Set<EObject> faulty() {
    return Collections.unmodifiableSet(errors.keySet());
  }

  private static final class Cache extends EContentAdapter {
    private @Nullable CheckedModel current;
    private Optional<Allocation> followed = Optional.empty();
    private boolean followedIsCurrent;

    static Cache of(SystemModel system) {
      for (Adapter adapter : system.eAdapters()) {
        if (adapter instanceof Cache cache) {
          return cache;
        }
      }
      Cache cache = new Cache();
      system.eAdapters().add(cache);
      return cache;
    }

    synchronized CheckedModel check(SystemModel system) {
      CheckedModel checked = current;
      if (checked == null) {
        checked = new CheckedModel(system);
        current = checked;
      }
      return checked;
    }

    synchronized Optional<Allocation> shown(SystemModel system) {
      if (!followedIsCurrent) {
        List<Allocation> all = Elements.all(system, Allocation.class);
        followed =
            Lookup.named(all, Translation.OPTIMIZED)
                .or(() -> followed.filter(all::contains))
                .or(
                    () ->
                        check(system)
                            .translation
                            .flatMap(Translation::preferredAllocation)
                            .map(StoredAllocation::element))
                .or(() -> all.stream().findFirst());
        followedIsCurrent = true;
      }
      return followed;
    }

    @Override
    public synchronized void notifyChanged(@Nullable Notification notification) {
      super.notifyChanged(notification);
      current = null;
      followedIsCurrent = false;
    }
  }
}
