package org.allot.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.allot.model.dsp.AllocatedEcu;
import org.allot.model.dsp.Allocation;
import org.allot.model.dsp.Bus;
import org.allot.model.dsp.DspPackage;
import org.allot.model.dsp.Named;
import org.allot.model.dsp.Subsystem;
import org.allot.model.dsp.SystemModel;
import org.allot.model.dsp.Task;
import org.allot.model.dsp.TaskGroup;
import org.allot.timing.problem.Group;
import org.allot.timing.problem.Resolution;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.InternalEList;

/** Queries on a model, which need not be valid. */
public final class Elements {
  private Elements() {}

  /** The declarations of one kind, in their order. */
  public static <T> List<T> all(SystemModel model, Class<T> kind) {
    return model.getDeclarations().stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** The values of a feature, none if it is unset. Unresolved references stay proxies. */
  public static List<Object> values(EObject element, EStructuralFeature feature) {
    Object value = element.eGet(feature, false);
    if (value instanceof InternalEList<?> list) {
      return new ArrayList<>(list.basicList());
    }
    return value == null ? List.of() : List.of(value);
  }

  public static Resolution resolution(SystemModel model) {
    return switch (model.getTimeUnit()) {
      case NS -> Resolution.NANOSECONDS;
      case US -> Resolution.MICROSECONDS;
      case MS -> Resolution.MILLISECONDS;
    };
  }

  /** The most ECUs of a subsystem, with the default applied. */
  public static int maxEcus(Subsystem subsystem) {
    Integer stated = subsystem.getMaxEcus();
    return stated == null ? subsystem.getEcus().size() : stated;
  }

  /** The tasks of each core that an ECU has a block for, and of its first. The lists are live. */
  public static List<List<Task>> cores(AllocatedEcu ecu) {
    List<List<Task>> cores = new ArrayList<>(List.of(ecu.getTasks()));
    ecu.getMoreCores().forEach(core -> cores.add(core.getTasks()));
    return cores;
  }

  /** The subsystems on a bus of a model, with the default applied. */
  public static List<Subsystem> connected(Bus bus) {
    return bus.getConnects().isEmpty()
            && bus.eContainer() instanceof SystemModel model
            && all(model, Bus.class).size() == 1
        ? all(model, Subsystem.class)
        : bus.getConnects().stream().distinct().toList();
  }

  public static Group.Kind kind(TaskGroup group) {
    return switch (group.eClass().getClassifierID()) {
      case DspPackage.TOGETHER -> Group.Kind.TOGETHER;
      case DspPackage.APART -> Group.Kind.APART;
      case DspPackage.SAME_ECU -> Group.Kind.SAME_ECU;
      case DspPackage.DIFFERENT_ECUS -> Group.Kind.DIFFERENT_ECUS;
      case DspPackage.SAME_CORE -> Group.Kind.SAME_CORE;
      case DspPackage.DIFFERENT_CORES -> Group.Kind.DIFFERENT_CORES;
      default -> throw new IllegalArgumentException("Not a group: " + group);
    };
  }

  /** Whether an element is a part of an allocation, at any depth. */
  public static boolean isInAllocation(EObject element) {
    EObject container = element.eContainer();
    return container != null && (container instanceof Allocation || isInAllocation(container));
  }

  /** What users call the instances of a class: "ECU type". */
  public static String noun(EClass kind) {
    return switch (kind.getClassifierID()) {
      case DspPackage.SYSTEM_MODEL -> "system";
      case DspPackage.ECU_TYPE -> "ECU type";
      case DspPackage.PLACE -> "subsystem or existing ECU";
      case DspPackage.EXISTING_ECU, DspPackage.ALLOCATED_ECU -> "ECU";
      case DspPackage.PATH_ELEMENT -> "task or message";
      case DspPackage.TYPE_COUNT -> "count";
      case DspPackage.TYPE_WCET -> "WCET";
      case DspPackage.TYPE_MEMORY -> "memory";
      default ->
          kind.getName().substring(0, 1).toLowerCase(Locale.ROOT) + kind.getName().substring(1);
    };
  }

  /** An element for a message: "task Plan". */
  public static String describe(EObject element) {
    String noun = noun(element.eClass());
    return element instanceof Named named && named.getName() != null
        ? noun + " " + named.getName()
        : noun;
  }
}
