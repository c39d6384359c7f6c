package org.allot.timing.analysis;

/**
 * A rule that an allocation breaks, or a decision that it lacks.
 *
 * @param index of the element that suffers, in the list that the rule's {@link Subject} names
 * @param bus on which the rule is broken, or {@link #NO_BUS}
 * @param message a sentence for the user, without a full stop
 */
public record Violation(Rule rule, int index, int bus, String message) {
  public static final int NO_BUS = -1;

  Violation(Rule rule, int index, String message) {
    this(rule, index, NO_BUS, message);
  }

  /** The list that an index refers to: of the allocation for {@code ECU}, else of the problem. */
  public enum Subject {
    ECU,
    SUBSYSTEM,
    TASK,
    MESSAGE,
    CHAIN,
    GROUP,
    BUS,
    FRAME
  }

  /** The rules of an allocation. */
  public enum Rule {
    TASK_NOT_PLACED(Subject.TASK),
    MESSAGE_NOT_SENT(Subject.MESSAGE),
    ECU_NOT_INSTALLED(Subject.SUBSYSTEM),
    TOO_MANY_ECUS(Subject.SUBSYSTEM),
    EXISTING_ECU(Subject.ECU),
    MEMORY(Subject.ECU),
    TASK_PLACED_TWICE(Subject.TASK),
    TASK_TYPE(Subject.TASK),
    TASK_PLACE(Subject.TASK),
    TASK_DEADLINE(Subject.TASK),
    TASK_PRIORITY(Subject.TASK),
    TOO_MANY_CORES(Subject.ECU),
    CORE_LOAD(Subject.ECU),
    GROUP(Subject.GROUP),
    BUS_LOAD(Subject.BUS),
    FRAME_DEADLINE(Subject.FRAME),
    NO_BUS(Subject.MESSAGE),
    MESSAGE_SENT_NEEDLESSLY(Subject.MESSAGE),
    SLOTS(Subject.MESSAGE),
    MESSAGE_DEADLINE(Subject.MESSAGE),
    CHAIN_DEADLINE(Subject.CHAIN);

    private final Subject subject;

    Rule(Subject subject) {
      this.subject = subject;
    }

    public Subject subject() {
      return subject;
    }

    /** Whether it only says that the allocation is partial. */
    public boolean isOmission() {
      return this == TASK_NOT_PLACED || this == MESSAGE_NOT_SENT || this == ECU_NOT_INSTALLED;
    }
  }
}
