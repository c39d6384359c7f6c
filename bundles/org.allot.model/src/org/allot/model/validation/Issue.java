package org.allot.model.validation;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What can be wrong with a model or its text. A constant's comment names its data, if any. */
public enum Issue {
  /** Data: the text that probably belongs there, if one is known. */
  SYNTAX(Kind.INVALID),
  MERGE_CONFLICT(Kind.INVALID),
  REPEATED_ENTRY(Kind.INVALID),
  /** Data: the nearest name, unquoted, if one is near. */
  UNKNOWN_REFERENCE(Kind.INVALID),
  BAD_NAME(Kind.INVALID),
  DUPLICATE_NAME(Kind.INVALID),
  LISTED_TWICE(Kind.INVALID),
  MISSING(Kind.INVALID),
  LIMIT(Kind.INVALID),
  /** Data: the text that probably belongs there, if one is known. */
  OUT_OF_RANGE(Kind.INVALID),
  /** Data: the time rounded to the safe side; then the unit that it fits, if one does. */
  TIME_TOO_FINE(Kind.INVALID),
  FRACTIONAL_BYTES(Kind.INVALID),
  /** Data: the period as it is spelt. */
  DEADLINE_ABOVE_PERIOD(Kind.INVALID),
  WRONG_BUS(Kind.INVALID),
  BUS_CYCLE(Kind.INVALID),
  DUPLICATE_ID(Kind.INVALID),
  SENDER_RECEIVES(Kind.INVALID),
  SLOT_OUT_OF_RANGE(Kind.INVALID),
  SLOT_CLAIMED_TWICE(Kind.INVALID),
  BROKEN_PATH(Kind.INVALID),

  NO_TYPE_CAN_RUN(Kind.CONTRADICTION),
  NO_PLACE(Kind.CONTRADICTION),
  TOGETHER_CONFLICT(Kind.CONTRADICTION),
  APART_CONFLICT(Kind.CONTRADICTION),
  COUNT_CONFLICT(Kind.CONTRADICTION),

  /** An unknown reference within an allocation. Data: the nearest name, if one is near. */
  STALE_REFERENCE(Kind.BROKEN_ALLOCATION),
  ALLOCATION_NAME_CLASH(Kind.BROKEN_ALLOCATION),
  UNCLEAR_SEND(Kind.BROKEN_ALLOCATION),
  /** Data: the name of the {@code Violation.Rule}, then that of the allocation. */
  RULE_BROKEN(Kind.BROKEN_ALLOCATION),

  /** Declared, or about too few free identifiers in a stored allocation. */
  CAVEAT(Kind.WARNING),
  /** Data: the caveat that says the same, if one can stand in its place. */
  OPTIMISTIC_IMPORT(Kind.WARNING),
  PARTIAL_ALLOCATION(Kind.WARNING),
  WCET_ABOVE_DEADLINE(Kind.WARNING),
  NO_BUS(Kind.WARNING),
  MESSAGE_STAYS_LOCAL(Kind.WARNING),
  LONGER_THAN_FRAME(Kind.WARNING),
  /** Data: a finer unit. */
  COARSE_TIME_UNIT(Kind.WARNING),
  /** Data: the number that was probably meant. */
  AMBIGUOUS_NUMBER(Kind.WARNING),
  NO_EFFECT(Kind.WARNING);

  /** What an issue means for the model. All kinds but the last are errors. */
  public enum Kind {
    /** The model states no problem. */
    INVALID,
    /** The model states a problem, and that has no allocation. */
    CONTRADICTION,
    /** Only a stored allocation is wrong. */
    BROKEN_ALLOCATION,
    WARNING
  }

  private final Kind kind;

  Issue(Kind kind) {
    this.kind = kind;
  }

  public static Optional<Issue> ofCode(String code) {
    return Arrays.stream(values()).filter(issue -> issue.code().equals(code)).findFirst();
  }

  /** The public name: "deadline-above-period". */
  public String code() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public Kind kind() {
    return kind;
  }

  public boolean isError() {
    return kind != Kind.WARNING;
  }
}
