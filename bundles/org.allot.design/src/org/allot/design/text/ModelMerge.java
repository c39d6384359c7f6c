package org.allot.design.text;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.allot.model.Elements;
import org.allot.model.dsp.SystemModel;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Makes a model say what another says. An element that both have stays the same object, and so
 * keeps its box and its comments.
 */
final class ModelMerge {
  private final Function<EObject, String> address;
  private final Map<EObject, EObject> counterparts = new LinkedHashMap<>();

  private ModelMerge(Function<EObject, String> address) {
    this.address = address;
  }

  /** Elements are the same if they have the same address. */
  static void apply(SystemModel model, SystemModel wanted, Function<EObject, String> address) {
    ModelMerge merge = new ModelMerge(address);
    // Addresses are made of names, so all are paired before any changes.
    merge.pair(wanted, model);
    merge.counterparts.forEach(merge::copy);
  }

  private void pair(EObject wanted, EObject own) {
    counterparts.put(wanted, own);
    Map<String, Deque<EObject>> candidates = new HashMap<>();
    for (EObject child : own.eContents()) {
      candidates.computeIfAbsent(address.apply(child), key -> new ArrayDeque<>()).add(child);
    }
    for (EObject child : wanted.eContents()) {
      Deque<EObject> same = candidates.getOrDefault(address.apply(child), new ArrayDeque<>());
      pair(child, same.isEmpty() ? EcoreUtil.create(child.eClass()) : same.remove());
    }
  }

  private void copy(EObject wanted, EObject own) {
    for (EStructuralFeature feature : own.eClass().getEAllStructuralFeatures()) {
      List<Object> values =
          Elements.values(wanted, feature).stream()
              .map(
                  value ->
                      feature instanceof EReference
                          ? Objects.requireNonNull(counterparts.get(value))
                          : value)
              .toList();
      if (!wanted.eIsSet(feature)) {
        if (own.eIsSet(feature)) {
          own.eUnset(feature);
        }
      } else if (feature.isMany()) {
        @SuppressWarnings("unchecked")
        EList<Object> list = (EList<Object>) own.eGet(feature);
        ECollections.setEList(list, values);
      } else if (!own.eIsSet(feature) || !values.equals(Elements.values(own, feature))) {
        own.eSet(feature, values.get(0));
      }
    }
  }
}
