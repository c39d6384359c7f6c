package org.allot.model.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.allot.model.dsp.AllocatedEcu;
import org.allot.model.dsp.ExistingEcu;
import org.allot.model.dsp.Named;
import org.allot.model.dsp.SystemModel;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Finds the elements of a model. */
public final class Lookup {
  private Lookup() {}

  public static SystemModel system(EObject element) {
    if (EcoreUtil.getRootContainer(element) instanceof SystemModel system) {
      return system;
    }
    throw new Refusal("This element is no longer part of the model");
  }

  /** All elements of a kind in the model around {@code context}, in the order of the text. */
  public static <T> List<T> all(EObject context, Class<T> kind) {
    List<T> found = new ArrayList<>();
    collect(EcoreUtil.getRootContainer(context), kind, found);
    return found;
  }

  private static <T> void collect(EObject element, Class<T> kind, List<T> found) {
    if (kind.isInstance(element)) {
      found.add(kind.cast(element));
    }
    element.eContents().forEach(child -> collect(child, kind, found));
  }

  public static <T extends Named> Optional<T> named(Collection<T> candidates, String name) {
    return candidates.stream().filter(element -> name.equals(element.getName())).findFirst();
  }

  /** The existing ECU that an allocation's ECU stands for; empty for a new one. */
  public static Optional<ExistingEcu> existing(AllocatedEcu ecu) {
    return named(all(ecu, ExistingEcu.class), ecu.getName());
  }

  /** What stands for an existing ECU in the model's allocations. */
  public static List<AllocatedEcu> installations(ExistingEcu ecu) {
    return all(ecu, AllocatedEcu.class).stream()
        .filter(installed -> ecu.getName().equals(installed.getName()))
        .toList();
  }

  /** The elements that a reference leads to, whether it is a list or not. */
  public static List<EObject> targets(EObject owner, EReference reference) {
    Object value = owner.eGet(reference);
    if (value instanceof List<?> list) {
      return list.stream().map(EObject.class::cast).toList();
    }
    return value instanceof EObject target ? List.of(target) : List.of();
  }
}
