package org.allot.exchange.table;

import java.util.EnumSet;
import java.util.regex.Pattern;

/** What the name of a scheduler means. */
enum Scheduling {
  FIXED_PRIORITY(
      "(spp|fpps?|fps?|pfp|rm[sa]?|dm[sa]?|osek|autosar|schedfifo|full|preemptive|(preemptive)?(fixed|static)priority(preemptive)?|ratemonotonic|deadlinemonotonic)"),
  NON_PREEMPTIVE(
      "(spnp|fpnps?|npfp|np|non|nonpreempt\\p{L}*(?<!edf|first)|(fp|rm|dm|fixedpriority|staticpriority)(np|nonpreemptive))"),
  EDF("(preemptive)?(p?edf|earliestdeadlinefirst)"),
  NON_PREEMPTIVE_EDF("((np|nonpreemptive)edf|edf(np|nonpreemptive))"),
  /** The cell names none. */
  UNSTATED("(|unknown|default|na|none)"),
  /** One that Allot does not analyse. */
  OTHER("(?!)");

  private final Pattern names;

  Scheduling(String names) {
    this.names = Pattern.compile(names + "(scheduler|scheduling)?");
  }

  static Scheduling of(String cell) {
    String key = Role.key(cell);
    return EnumSet.allOf(Scheduling.class).stream()
        .filter(scheduling -> scheduling.names.matcher(key).matches())
        .findFirst()
        .orElse(OTHER);
  }

  boolean isEdf() {
    return this == EDF || this == NON_PREEMPTIVE_EDF;
  }

  boolean isNonPreemptive() {
    return this == NON_PREEMPTIVE || this == NON_PREEMPTIVE_EDF;
  }
}
