package org.allot.model.edit;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.allot.model.Elements;
import org.allot.model.dsp.DspPackage;
import org.allot.model.dsp.EcuType;
import org.allot.model.dsp.PerType;
import org.allot.model.dsp.Task;
import org.allot.model.values.TimeValue;
import org.allot.timing.problem.Resolution;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * A task's WCET or memory, which is one value for all ECU types or a list of values per type.
 *
 * @param uniform the task's feature for the one value
 * @param list the task's feature for the list
 * @param value the feature of a list entry
 */
public record PerTypeValues(Task task, EAttribute uniform, EReference list, EAttribute value) {
  public static PerTypeValues wcet(Task task) {
    return new PerTypeValues(
        task,
        DspPackage.Literals.TASK__WCET,
        DspPackage.Literals.TASK__WCETS,
        DspPackage.Literals.TYPE_WCET__TIME);
  }

  static Optional<PerTypeValues> of(Field field) {
    if (field.feature() == DspPackage.Literals.TASK__WCET) {
      return Optional.of(wcet((Task) field.owner()));
    }
    if (field.feature() == DspPackage.Literals.TASK__MEMORY) {
      return Optional.of(
          new PerTypeValues(
              (Task) field.owner(),
              DspPackage.Literals.TASK__MEMORY,
              DspPackage.Literals.TASK__MEMORIES,
              DspPackage.Literals.TYPE_MEMORY__SIZE));
    }
    return Optional.empty();
  }

  /** The value on each type that has one. */
  public Map<EcuType, Object> byType() {
    Map<EcuType, Object> values = new LinkedHashMap<>();
    if (task.eIsSet(uniform)) {
      Lookup.all(task, EcuType.class).forEach(type -> values.put(type, uniformOn(type)));
    }
    entries().forEach(entry -> values.put(entry.getType(), entry.eGet(value)));
    return values;
  }

  /** A type's speed divides the one WCET, but not a WCET that names the type. */
  private Object uniformOn(EcuType type) {
    BigDecimal speed = type.getSpeed();
    if (task.eGet(uniform) instanceof TimeValue time
        && speed != null
        && speed.signum() > 0
        && speed.compareTo(BigDecimal.ONE) != 0) {
      Resolution resolution = Elements.resolution(Lookup.system(task));
      BigDecimal units = time.in(resolution).divide(speed, 0, RoundingMode.CEILING);
      return TimeValue.of(units.min(BigDecimal.valueOf(Long.MAX_VALUE)).longValue(), resolution);
    }
    return task.eGet(uniform);
  }

  /** Prepares a change on one type alone. A blank text leaves that type out. */
  public Runnable change(EcuType type, String text) {
    Map<EcuType, Object> values = byType();
    if (text.isBlank()) {
      values.remove(type);
    } else {
      values.put(type, parse(text));
    }
    return () -> store(values);
  }

  String text() {
    if (task.eIsSet(uniform)) {
      return task.eGet(uniform).toString();
    }
    return entries().stream()
        .map(entry -> ListText.of(entry.getType()) + ": " + entry.eGet(value))
        .collect(Collectors.joining(", "));
  }

  Runnable change(String text) {
    if (ListText.split(text, ":").size() == 1) {
      Object single = parse(text);
      return () -> {
        task.eUnset(list);
        task.eSet(uniform, single);
      };
    }
    Map<EcuType, Object> values = new LinkedHashMap<>();
    for (String entry : ListText.split(text, ",")) {
      List<String> parts = ListText.split(entry, ":");
      if (parts.size() != 2) {
        throw new Refusal("'" + entry + "' is not of the form 'type: value'");
      }
      EcuType type =
          (EcuType) new Field(task, DspPackage.Literals.PER_TYPE__TYPE).parse(parts.get(0));
      if (values.containsKey(type)) {
        throw new Refusal("The type '" + type.getName() + "' is given twice");
      }
      values.put(type, parse(parts.get(1)));
    }
    return () -> store(values);
  }

  /** Entries that stay are kept as objects, since the text's comments hang on them. */
  private void store(Map<EcuType, Object> values) {
    task.eUnset(uniform);
    List<PerType> stored = new ArrayList<>();
    values.forEach(
        (type, given) -> {
          PerType entry =
              entries().stream()
                  .filter(old -> old.getType() == type)
                  .findFirst()
                  .orElseGet(() -> (PerType) EcoreUtil.create(list.getEReferenceType()));
          entry.setType(type);
          entry.eSet(value, given);
          stored.add(entry);
        });
    task.eSet(list, stored);
  }

  private Object parse(String text) {
    return Field.parse(uniform.getEAttributeType(), text.strip());
  }

  private List<PerType> entries() {
    return Lookup.targets(task, list).stream().map(PerType.class::cast).toList();
  }
}
