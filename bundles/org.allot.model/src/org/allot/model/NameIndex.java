package org.allot.model;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.allot.model.dsp.Declaration;
import org.allot.model.dsp.DspPackage;
import org.allot.model.dsp.Named;
import org.allot.model.dsp.Subsystem;
import org.allot.model.dsp.SystemModel;
import org.eclipse.emf.ecore.EClass;

/** A snapshot of a model's namespaces. Of elements that share a name, the first has it. */
public final class NameIndex {
  private final Map<EClass, Map<String, Named>> namespaces = new HashMap<>();

  public NameIndex(SystemModel model) {
    for (Declaration declaration : model.getDeclarations()) {
      if (declaration instanceof Named named) {
        add(named);
      }
      if (declaration instanceof Subsystem subsystem) {
        subsystem.getEcus().forEach(this::add);
      }
    }
  }

  /** The class whose instances share their names with those of the given one. */
  public static EClass namespace(EClass kind) {
    return switch (kind.getClassifierID()) {
      case DspPackage.TASK, DspPackage.MESSAGE, DspPackage.FRAME ->
          DspPackage.Literals.PATH_ELEMENT;
      case DspPackage.SUBSYSTEM, DspPackage.EXISTING_ECU -> DspPackage.Literals.PLACE;
      default -> kind;
    };
  }

  private void add(Named element) {
    if (element.getName() != null) {
      namespaces
          .computeIfAbsent(namespace(element.eClass()), key -> new LinkedHashMap<>())
          .putIfAbsent(element.getName(), element);
    }
  }

  private Map<String, Named> names(EClass kind) {
    return namespaces.getOrDefault(namespace(kind), Map.of());
  }

  /** What has the name in the namespace of a kind, be it of that kind or not. */
  public Optional<Named> owner(EClass kind, String name) {
    return Optional.ofNullable(names(kind).get(name));
  }

  public Optional<Named> find(EClass kind, String name) {
    return owner(kind, name).filter(kind::isInstance);
  }

  /** All that a reference to the kind can name, in the model's order. */
  public List<Named> candidates(EClass kind) {
    return names(kind).values().stream().filter(kind::isInstance).toList();
  }
}
