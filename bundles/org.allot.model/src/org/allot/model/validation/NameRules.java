package org.allot.model.validation;

import static org.allot.model.dsp.DspPackage.Literals.CHAIN__PATH;
import static org.allot.model.dsp.DspPackage.Literals.PLACE;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.allot.model.Elements;
import org.allot.model.NameIndex;
import org.allot.model.Spelling;
import org.allot.model.dsp.AllocatedEcu;
import org.allot.model.dsp.Allocation;
import org.allot.model.dsp.Core;
import org.allot.model.dsp.ExistingEcu;
import org.allot.model.dsp.Named;
import org.allot.model.dsp.SystemModel;
import org.allot.model.dsp.TaskGroup;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Names are printable and unique, and references lead to an element of the model, once each. */
final class NameRules {
  private static final int MAX_NAME_LENGTH = 1_000;

  /** A guess compares with every name; without a cap, many errors would take quadratic time. */
  private static final int MAX_GUESSES = 25;

  private final SystemModel model;
  private final Findings findings;
  private final NameIndex names;
  private final Map<List<Object>, Optional<String>> guesses = new HashMap<>();

  NameRules(SystemModel model, Findings findings) {
    this.model = model;
    this.findings = findings;
    names = new NameIndex(model);
  }

  void check(EObject element) {
    if (element instanceof Named named && checkSpelling(named)) {
      checkUnique(named);
    }
    if (element instanceof Allocation allocation) {
      checkEcuNames(allocation);
    }
    for (EReference reference : element.eClass().getEAllReferences()) {
      if (!reference.isContainment()) {
        checkTargets(element, reference);
      }
    }
  }

  private boolean checkSpelling(Named element) {
    String name = element.getName();
    String complaint;
    if (name == null || name.isBlank()) {
      complaint = "is empty";
    } else if (name.length() > MAX_NAME_LENGTH) {
      complaint = "is longer than " + SizeRules.grouped(MAX_NAME_LENGTH) + " characters";
    } else if (hasControlCharacter(name)) {
      complaint = "has a control character";
    } else {
      return true;
    }
    findings.add(
        Issue.BAD_NAME,
        element,
        "The name of this " + Elements.noun(element.eClass()) + " " + complaint);
    return false;
  }

  static boolean hasControlCharacter(String text) {
    return text.chars().anyMatch(c -> Character.isISOControl(c) && c != '\t');
  }

  private void checkUnique(Named element) {
    Named owner = names.owner(element.eClass(), element.getName()).orElse(element);
    if (owner != element) {
      findings.add(
          element instanceof Allocation ? Issue.ALLOCATION_NAME_CLASH : Issue.DUPLICATE_NAME,
          element,
          "There is already " + withArticle(owner.eClass()) + " named " + owner.getName());
    }
  }

  private void checkEcuNames(Allocation allocation) {
    Set<String> taken = new HashSet<>();
    for (AllocatedEcu ecu : allocation.getEcus()) {
      String name = String.valueOf(ecu.getName());
      Optional<Named> place = names.find(PLACE, name);
      if (!taken.add(name)) {
        clash(ecu, Findings.subject(allocation) + " already has an ECU named " + name);
      } else if (place.isPresent() && !(place.get() instanceof ExistingEcu)) {
        clash(ecu, "There is already a subsystem named " + name);
      } else if (place.isPresent() && place.get().eContainer() != ecu.getSubsystem()) {
        clash(
            ecu,
            "The existing ECU " + name + " is in " + Elements.describe(place.get().eContainer()));
      }
    }
  }

  private void clash(AllocatedEcu ecu, String message) {
    findings.add(Issue.ALLOCATION_NAME_CLASH, ecu, message);
  }

  private void checkTargets(EObject element, EReference reference) {
    List<Object> targets = Elements.values(element, reference);
    // The analysis reports a task that an allocation places twice.
    boolean mayRecur =
        reference == CHAIN__PATH || element instanceof AllocatedEcu || element instanceof Core;
    Set<Named> seen = new HashSet<>();
    for (int i = 0; i < targets.size(); i++) {
      Named target = (Named) targets.get(i);
      if (EcoreUtil.getRootContainer(target) != model) {
        reportUnknown(element, reference, i, String.valueOf(target.getName()));
      } else if (!mayRecur && !seen.add(target)) {
        // Saying a thing twice does no harm, but no task is apart from itself.
        Issue issue =
            element instanceof TaskGroup group && !Elements.kind(group).joins()
                ? Issue.LISTED_TWICE
                : Issue.NO_EFFECT;
        findings.add(issue, element, reference, i, target.getName() + " is listed twice");
      }
    }
  }

  private void reportUnknown(EObject element, EReference reference, int index, String name) {
    EClass kind = reference.getEReferenceType();
    Optional<Named> other = names.owner(kind, name).filter(owner -> !kind.isInstance(owner));
    Optional<String> guess = other.isPresent() ? Optional.empty() : guess(kind, name);
    findings.add(
        Elements.isInAllocation(element) ? Issue.STALE_REFERENCE : Issue.UNKNOWN_REFERENCE,
        element,
        reference,
        index,
        other.isPresent()
            ? name + " is " + withArticle(other.get().eClass()) + ", not " + withArticle(kind)
            : "There is no "
                + Elements.noun(kind)
                + " named "
                + name
                + guess.map(meant -> "; did you mean " + meant + "?").orElse(""),
        guess.stream().toArray(String[]::new));
  }

  private Optional<String> guess(EClass kind, String name) {
    List<Object> key = List.of(kind, name);
    if (guesses.size() < MAX_GUESSES && !guesses.containsKey(key)) {
      guesses.put(
          key,
          Spelling.closest(name, names.candidates(kind).stream().map(Named::getName).toList()));
    }
    return guesses.getOrDefault(key, Optional.empty());
  }

  private static String withArticle(EClass kind) {
    String noun = Elements.noun(kind);
    return (noun.startsWith("ECU") || noun.startsWith("a") ? "an " : "a ") + noun;
  }
}
