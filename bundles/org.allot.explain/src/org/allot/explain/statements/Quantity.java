package org.allot.explain.statements;

import java.util.Arrays;
import java.util.List;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Problem;

/** The numbers in statements that can be changed to resolve a conflict. */
public enum Quantity {
  MAX_ECUS(Statement.Kind.MAX_ECUS),
  MEMORY(Statement.Kind.MEMORY),
  LEAST_COUNT(Statement.Kind.COUNT),
  MOST_COUNT(Statement.Kind.COUNT),
  SLOTS(Statement.Kind.BUS),
  SLOT_LENGTH(Statement.Kind.BUS),
  CHAIN_DEADLINE(Statement.Kind.CHAIN),
  MESSAGE_DEADLINE(Statement.Kind.MESSAGE_DEADLINE),
  TASK_DEADLINE(Statement.Kind.TASK_DEADLINE),
  TRANSMISSION(Statement.Kind.MESSAGE),
  /** The largest WCET of a task. Lowering it lowers every WCET that lies above. */
  WCET(Statement.Kind.TASK);

  private final Statement.Kind kind;

  Quantity(Statement.Kind kind) {
    this.kind = kind;
  }

  /** The numbers that a statement has. */
  public static List<Quantity> of(Problem problem, Statement statement) {
    return Arrays.stream(values())
        .filter(quantity -> quantity.kind == statement.kind())
        .filter(
            quantity -> quantity.kind != Statement.Kind.BUS || problem.bus() instanceof Bus.Tdma)
        .toList();
  }
}
