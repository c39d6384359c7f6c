package org.allot.design.services;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.allot.design.analysis.AnalysedAllocation;
import org.allot.design.analysis.CheckedModel;
import org.allot.design.analysis.ElementMark;
import org.allot.design.text.DiagramResource;
import org.allot.model.Elements;
import org.allot.model.dsp.Allocation;
import org.allot.model.dsp.Caveat;
import org.allot.model.dsp.Chain;
import org.allot.model.dsp.Named;
import org.allot.model.dsp.Reserve;
import org.allot.model.dsp.Task;
import org.allot.model.edit.Lookup;
import org.allot.model.translation.StoredAllocation;
import org.allot.model.wording.Standing;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * The allocation diagram's verdict and what goes with it. A {@code subject} is what the diagram is
 * about: an allocation, or the system, which stands for {@link CheckedModel#shown}.
 */
public final class AllocationServices {
  private static final int PROBLEMS_SHOWN = 20;

  public String headline(EObject subject) {
    if (subject.eResource() instanceof DiagramResource resource && resource.isOutdated()) {
      return "Out of date: the text has an error";
    }
    Optional<Allocation> shown = CheckedModel.shown(subject);
    Optional<StoredAllocation> stored =
        CheckedModel.analysisShown(subject).map(AnalysedAllocation::stored);
    if (shown.isPresent()) {
      return LabelParts.join(
          shown.get().getName(),
          stored.map(Standing::summary).orElse("no figures while the model has errors"));
    }
    return stored
        .map(
            frames ->
                LabelParts.join(
                    "Frames alone",
                    Standing.of(frames)
                        .phrase(org.allot.model.wording.Caveat.of(frames.analysis()))))
        .orElse("No allocation yet: choose Optimize allocation");
  }

  /** The first elements with an error in the model or a broken rule in the allocation. */
  public List<EObject> sufferers(EObject subject) {
    return allSufferers(subject).stream().limit(PROBLEMS_SHOWN).toList();
  }

  private static Set<EObject> allSufferers(EObject subject) {
    Optional<Allocation> shown = CheckedModel.shown(subject);
    Set<EObject> all = new LinkedHashSet<>(CheckedModel.of(subject).faulty());
    all.removeIf(
        element ->
            Elements.isInAllocation(element)
                && shown.filter(own -> EcoreUtil.isAncestor(own, element)).isEmpty());
    CheckedModel.analysisShown(subject).ifPresent(analysis -> all.addAll(analysis.sufferers()));
    return all;
  }

  public String problemsTitle(EObject subject) {
    int count = allSufferers(subject).size();
    return count > PROBLEMS_SHOWN ? "Problems, " + PROBLEMS_SHOWN + " of " + count : "Problems";
  }

  public String complaints(EObject subject, EObject element) {
    List<String> all = new ArrayList<>(CheckedModel.of(subject).errors(element));
    CheckedModel.analysisShown(subject)
        .ifPresent(analysis -> all.addAll(analysis.complaints(element)));
    String text = String.join("; ", all);
    return LabelParts.wrap(
        element instanceof Named named && !text.contains(named.getName())
            ? named.getName() + ": " + text
            : text);
  }

  /** The name of a {@link ElementMark}, in lower case. */
  public String verdict(EObject subject, EObject element) {
    return LabelParts.id(
        CheckedModel.analysisShown(subject).map(analysis -> analysis.mark(element)));
  }

  public List<Reserve> reserves(EObject subject) {
    return Elements.all(Lookup.system(subject), Reserve.class);
  }

  public List<Caveat> caveats(EObject subject) {
    return Elements.all(Lookup.system(subject), Caveat.class);
  }

  /** The messages at which the allocation has a caveat of its own. */
  public List<EObject> crowded(EObject subject) {
    return List.copyOf(ownCaveats(subject).keySet());
  }

  public String caveatLabel(EObject subject, EObject element) {
    return LabelParts.wrap(
        element instanceof Caveat caveat
            ? caveat.getText()
            : ownCaveats(subject).getOrDefault(element, ""));
  }

  private static Map<EObject, String> ownCaveats(EObject subject) {
    return CheckedModel.analysisShown(subject).map(AnalysedAllocation::ownCaveats).orElse(Map.of());
  }

  /** Empty if there is neither a reserve nor a caveat. */
  public String termsTitle(EObject subject) {
    boolean reserve = !reserves(subject).isEmpty();
    if (caveats(subject).isEmpty() && crowded(subject).isEmpty()) {
      return reserve ? "Reserve" : "";
    }
    return reserve ? "Reserve and caveats" : "Caveats";
  }

  public List<Chain> chains(EObject subject) {
    return Elements.all(Lookup.system(subject), Chain.class);
  }

  /** A task or chain with its response time against its deadline. */
  public String responseLabel(EObject subject, Named element) {
    return LabelParts.join(
        element.getName(),
        LabelParts.response(subject, element),
        element instanceof Task task && task.getOn() != null
            ? "pinned to " + task.getOn().getName()
            : "");
  }
}
