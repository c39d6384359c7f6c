package org.allot.explain.edits;

import org.allot.dsl.DspDocument;
import org.allot.dsl.text.TextEdit;
import org.allot.explain.statements.Statement;
import org.allot.model.dsp.Task;
import org.allot.model.dsp.TypeWcet;
import org.allot.model.translation.Translation;
import org.allot.model.values.MemoryValue;
import org.allot.model.values.TimeValue;
import org.allot.timing.problem.Resolution;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/** One number of one statement. A document that is passed here must have that statement. */
public record Setting(Statement statement, Quantity quantity) {

  /** As it is written, or its default. A WCET is not yet divided by any speed. */
  public long value(DspDocument document) {
    Translation model = document.translation().orElseThrow();
    Resolution unit = model.problem().resolution();
    EObject owner = statement.element(model);
    Object stated = owner.eGet(quantity.attribute());
    if (stated instanceof TimeValue time) {
      return count(time, unit);
    } else if (stated instanceof MemoryValue memory) {
      return memory.bytes().longValueExact();
    } else if (stated instanceof Number number) {
      return number.longValue();
    }
    return switch (quantity) {
      case MAX_ECUS -> model.problem().subsystems().get(statement.index()).maxEcus();
      case WCET ->
          ((Task) owner)
              .getWcets().stream().mapToLong(on -> count(on.getTime(), unit)).reduce(0, Math::max);
      default -> model.problem().tasks().get(statement.index()).deadline();
    };
  }

  /** The edit that gives it another value. */
  public TextEdit change(DspDocument document, long value) {
    return Rewriting.edit(document, model -> set(model, value));
  }

  private void set(Translation model, long value) {
    Resolution unit = model.problem().resolution();
    EObject owner = statement.element(model);
    if (quantity == Quantity.WCET && owner instanceof Task task && !task.getWcets().isEmpty()) {
      for (TypeWcet on : task.getWcets()) {
        if (count(on.getTime(), unit) > value) {
          on.setTime(like(on.getTime(), value, unit));
        }
      }
      return;
    }
    Class<?> type = quantity.attribute().getEAttributeType().getInstanceClass();
    Object spelt;
    if (type == TimeValue.class) {
      spelt = like(owner.eGet(quantity.attribute()), value, unit);
    } else if (type == MemoryValue.class) {
      spelt = MemoryValue.of(value);
    } else if (type == Long.class) {
      spelt = value;
    } else {
      spelt = Math.toIntExact(value);
    }
    owner.eSet(quantity.attribute(), spelt);
  }

  /** A bare time stays bare. */
  private static TimeValue like(@Nullable Object old, long value, Resolution unit) {
    return old instanceof TimeValue time && !time.hasUnit()
        ? TimeValue.parse(Long.toString(value))
        : TimeValue.of(value, unit);
  }

  private static long count(TimeValue time, Resolution unit) {
    return time.in(unit).longValueExact();
  }
}
