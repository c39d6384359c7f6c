package org.allot.model.validation;

import java.util.ArrayList;
import java.util.List;
import org.allot.model.Elements;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Collects what the rules find. */
final class Findings {
  private final List<Finding> found = new ArrayList<>();

  /** An element at the start of a sentence: "Task Plan". */
  static String subject(EObject element) {
    String words = Elements.describe(element);
    return Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }

  void add(Issue issue, EObject element, String message, String... data) {
    found.add(new Finding(issue, message, element, null, Finding.WHOLE, List.of(data)));
  }

  void add(
      Issue issue, EObject element, EStructuralFeature feature, String message, String... data) {
    add(issue, element, feature, Finding.WHOLE, message, data);
  }

  void add(
      Issue issue,
      EObject element,
      EStructuralFeature feature,
      int index,
      String message,
      String... data) {
    found.add(new Finding(issue, message, element, feature, index, List.of(data)));
  }

  boolean has(Issue.Kind kind) {
    return found.stream().anyMatch(finding -> finding.issue().kind() == kind);
  }

  List<Finding> toList() {
    return List.copyOf(found);
  }
}
