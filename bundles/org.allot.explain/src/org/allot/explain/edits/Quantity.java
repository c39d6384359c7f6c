package org.allot.explain.edits;

import java.util.Arrays;
import java.util.List;
import org.allot.explain.statements.Statement;
import org.allot.explain.statements.Statement.Kind;
import org.allot.model.dsp.DspPackage.Literals;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Message;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Task;
import org.eclipse.emf.ecore.EAttribute;

/** The numbers in statements that can be changed to resolve a conflict, the easiest first. */
public enum Quantity {
  MAX_ECUS(Kind.MAX_ECUS, Literals.SUBSYSTEM__MAX_ECUS),
  MEMORY(Kind.MEMORY, Literals.ECU_TYPE__MEMORY),
  LEAST_COUNT(Kind.COUNT, Literals.TYPE_COUNT__LEAST),
  MOST_COUNT(Kind.COUNT, Literals.TYPE_COUNT__MOST),
  RESERVE(Kind.RESERVE, Literals.RESERVE__PERCENT),
  MAX_LOAD(Kind.MAX_LOAD, Literals.ECU_TYPE__MAX_LOAD),
  BUS_MAX_LOAD(Kind.BUS_MAX_LOAD, Literals.BUS__MAX_LOAD),
  SLOTS(Kind.BUS, Literals.BUS__SLOTS),
  SLOT_LENGTH(Kind.BUS, Literals.BUS__SLOT_LENGTH),
  BIT_RATE(Kind.BUS, Literals.BUS__BIT_RATE),
  DATA_RATE(Kind.BUS, Literals.BUS__DATA_RATE),
  CHAIN_DEADLINE(Kind.CHAIN, Literals.CHAIN__DEADLINE),
  MESSAGE_DEADLINE(Kind.MESSAGE_DEADLINE, Literals.MESSAGE__DEADLINE),
  FRAME_DEADLINE(Kind.FRAME_DEADLINE, Literals.FRAME__DEADLINE),
  TASK_DEADLINE(Kind.TASK_DEADLINE, Literals.TASK__DEADLINE),
  /** A deadline above the period. */
  LONG_DEADLINE(Kind.TASK, Literals.TASK__DEADLINE),
  /** The deadline at which a task publishes. An earlier one shortens its chains. */
  LET_DEADLINE(Kind.LET, Literals.TASK__DEADLINE),
  JITTER(Kind.JITTER, Literals.TASK__JITTER),
  FRAME_JITTER(Kind.FRAME_JITTER, Literals.FRAME__JITTER),
  BLOCKING(Kind.BLOCKING, Literals.TASK__BLOCKING),
  SECTION(Kind.SECTION, Literals.TASK__SECTION),
  SIZE(Kind.MESSAGE, Literals.MESSAGE__SIZE),
  TRANSMISSION(Kind.MESSAGE, Literals.MESSAGE__TRANSMISSION),
  /** The largest WCET of a task as it is written. Lowering it lowers every one that lies above. */
  WCET(Kind.TASK, Literals.TASK__WCET);

  private final Kind kind;
  private final EAttribute attribute;

  Quantity(Kind kind, EAttribute attribute) {
    this.kind = kind;
    this.attribute = attribute;
  }

  /** Its name is the keyword of the entry, but for those of a count. */
  public EAttribute attribute() {
    return attribute;
  }

  /** The numbers that a statement has. */
  public static List<Quantity> of(Problem problem, Statement statement) {
    return Arrays.stream(values())
        .filter(each -> each.kind == statement.kind() && each.exists(problem, statement.index()))
        .toList();
  }

  private boolean exists(Problem problem, int index) {
    return switch (this) {
      case SLOTS, SLOT_LENGTH -> problem.buses().get(index) instanceof Bus.Tdma;
      case BIT_RATE -> problem.buses().get(index) instanceof Bus.Can can && can.hasBitRate();
      case DATA_RATE -> problem.buses().get(index) instanceof Bus.Can can && can.hasDataRate();
      case SIZE -> problem.messages().get(index).size() != Message.NO_SIZE;
      case TRANSMISSION -> problem.messages().get(index).transmission() != Message.NO_TRANSMISSION;
      case LONG_DEADLINE -> hasLongDeadline(problem.tasks().get(index));
      default -> true;
    };
  }

  private static boolean hasLongDeadline(Task task) {
    return task.deadline() > task.period();
  }
}
