package org.allot.model.edit;

import java.util.ArrayList;
import java.util.List;
import org.allot.model.NameIndex;
import org.allot.model.dsp.AllocatedEcu;
import org.allot.model.dsp.Allocation;
import org.allot.model.dsp.DspPackage;
import org.allot.model.dsp.ExistingEcu;
import org.allot.model.dsp.Named;
import org.allot.model.dsp.Place;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;

/** Keeps names unique: the text refers by name, so a second bearer would capture references. */
public final class Naming {
  private Naming() {}

  /** The stem with the first number that gives an element of that kind an unused name. */
  public static String fresh(EObject context, EClass kind, String stem) {
    List<Named> rivals = rivals(context, kind);
    String prefix = stem.matches("(?s).*\\d") ? stem + "_" : stem;
    int number = 1;
    while (Lookup.named(rivals, prefix + number).isPresent()) {
      number++;
    }
    return prefix + number;
  }

  /** Prepares a rename. An existing ECU and its installations are renamed together. */
  public static Runnable rename(Named element, String name) {
    if (name.isEmpty() || name.chars().anyMatch(Character::isISOControl)) {
      throw new Refusal("A name is one line of text that is not empty");
    }
    List<Named> bearers = bearers(element);
    Named first = bearers.get(0);
    List<Named> rivals = rivals(first, first.eClass());
    rivals.removeAll(bearers);
    if (!name.equals(element.getName()) && Lookup.named(rivals, name).isPresent()) {
      throw new Refusal("The name '" + name + "' is taken");
    }
    return () -> bearers.forEach(bearer -> bearer.setName(name));
  }

  private static List<Named> bearers(Named element) {
    if (element instanceof AllocatedEcu installed) {
      return Lookup.existing(installed).map(Naming::bearers).orElse(List.of(element));
    }
    List<Named> bearers = new ArrayList<>(List.of(element));
    if (element instanceof ExistingEcu existing) {
      bearers.addAll(Lookup.installations(existing));
    }
    return bearers;
  }

  private static List<Named> rivals(EObject context, EClass kind) {
    List<Named> rivals = new ArrayList<>();
    if (DspPackage.Literals.PLACE.isSuperTypeOf(kind)) {
      rivals.addAll(Lookup.all(context, Place.class));
      rivals.addAll(Lookup.all(context, AllocatedEcu.class));
    } else if (kind == DspPackage.Literals.ALLOCATED_ECU) {
      rivals.addAll(Lookup.all(context, Place.class));
      EObject around = context instanceof AllocatedEcu ? context.eContainer() : context;
      if (around instanceof Allocation allocation) {
        rivals.addAll(allocation.getEcus());
      }
    } else {
      Lookup.all(context, Named.class).stream()
          .filter(other -> NameIndex.namespace(other.eClass()) == NameIndex.namespace(kind))
          .forEach(rivals::add);
    }
    return rivals;
  }
}
