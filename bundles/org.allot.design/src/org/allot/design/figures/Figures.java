package org.allot.design.figures;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.allot.model.dsp.Allocation;
import org.allot.model.dsp.PerType;
import org.allot.model.dsp.SystemModel;
import org.allot.model.edit.Lookup;
import org.allot.model.translation.Translation;
import org.allot.model.validation.Finding;
import org.allot.model.validation.Issue;
import org.allot.model.validation.ModelCheck;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.jdt.annotation.Nullable;

/** The check of a model, kept until the model changes: a refresh asks once for every label. */
public final class Figures {
  private final Map<EObject, List<Finding>> findings = new LinkedHashMap<>();
  private final Map<Allocation, Timing> timings = new HashMap<>();
  private final Optional<Translation> translation;

  private Figures(SystemModel system) {
    ModelCheck check = ModelCheck.of(system);
    translation = check.translation();
    for (Finding finding : check.findings()) {
      if (finding.issue().isError() && finding.issue().kind() != Issue.Kind.BROKEN_ALLOCATION) {
        EObject element = finding.element();
        EObject shown = element instanceof PerType ? element.eContainer() : element;
        findings.computeIfAbsent(shown, key -> new ArrayList<>()).add(finding);
      }
    }
    translation.ifPresent(
        source ->
            source
                .allocations()
                .forEach(stored -> timings.put(stored.element(), new Timing(source, stored))));
  }

  public static Figures of(EObject element) {
    SystemModel system = Lookup.system(element);
    for (Adapter adapter : system.eAdapters()) {
      if (adapter instanceof Cache cache) {
        return cache.figures(system);
      }
    }
    Cache cache = new Cache();
    system.eAdapters().add(cache);
    return cache.figures(system);
  }

  /** Present if the model is valid enough to compute with. */
  public Optional<Translation> translation() {
    return translation;
  }

  /** Empty unless the model is well-formed. */
  public Optional<Timing> timing(Allocation allocation) {
    return Optional.ofNullable(timings.get(allocation));
  }

  /** The errors of an element that hold whatever the allocation. */
  public List<String> errors(EObject element) {
    return findings.getOrDefault(element, List.of()).stream().map(Finding::message).toList();
  }

  public Set<EObject> faulty() {
    return Collections.unmodifiableSet(findings.keySet());
  }

  private static final class Cache extends EContentAdapter {
    private @Nullable Figures current;

    synchronized Figures figures(SystemModel system) {
      Figures figures = current;
      if (figures == null) {
        figures = new Figures(system);
        current = figures;
      }
      return figures;
    }

    @Override
    public synchronized void notifyChanged(@Nullable Notification notification) {
      super.notifyChanged(notification);
      current = null;
    }
  }
}
