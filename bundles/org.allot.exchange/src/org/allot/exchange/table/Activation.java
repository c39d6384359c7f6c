package org.allot.exchange.table;

import java.util.EnumSet;
import java.util.regex.Pattern;

/** How a row's task or frame is started, as a cell says. */
enum Activation {
  PERIODIC(
      "periodic|cyclic|timer?|timetriggered|tt|periodisch|zyklisch|周期|task|thread|(basic|extended)(task)?"),
  /** Its period is its least distance. */
  SPORADIC("sporadi\\p{L}*"),
  /** Sporadic, and above every task. */
  INTERRUPT("(cat[12])?(isr|irq|interrupt)\\p{L}*(cat)?[12]?|割り?込み?"),
  /** Nothing says how often. */
  EVENT(
      "(event|onevent|aperiodi|async|once|oneshot|init|startup|ereignis|onchange|ondemand|spontan|background|mixed|イベント)\\p{L}*|(cyclic|periodic)(and)?(event|spontan)\\p{L}*"),
  UNKNOWN("(?!)");

  private final Pattern words;

  Activation(String words) {
    this.words = Pattern.compile(words);
  }

  static Activation of(String cell) {
    String key = Role.key(cell);
    return EnumSet.allOf(Activation.class).stream()
        .filter(activation -> activation.words.matcher(key).matches())
        .findFirst()
        .orElse(UNKNOWN);
  }
}
