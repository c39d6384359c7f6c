package org.allot.exchange.table;

import java.util.regex.Pattern;
import org.allot.exchange.grid.CellText;
import org.allot.exchange.grid.Row;

/** What a cell says in a column that asks for yes or no. */
enum Answer {
  YES,
  NO,
  BLANK,
  OTHER;

  private static final Pattern AYE =
      Pattern.compile(
          "(?iu)yes|y|true|t|1|1[.,]0|x|on|ja|j|wahr|oui|vrai|はい|有り?|あり|可|是|[✓✔☑✅○〇◯]\ufe0f?");
  private static final Pattern NAY =
      Pattern.compile(
          "(?iu)no|n|false|f|0|0[.,]0|off|nein|falsch|non|faux|none|いいえ|無し?|なし|不可|否|[✗✘☐❌×]");

  static Answer of(String cell) {
    String text = CellText.narrow(cell);
    if (AYE.matcher(text).matches()) {
      return YES;
    }
    if (NAY.matcher(text).matches()) {
      return NO;
    }
    return CellText.isBlank(text) ? BLANK : OTHER;
  }

  /** A blank cell says no. */
  static boolean isYes(Row row, Column column) {
    Answer answer = of(column.in(row));
    if (answer == OTHER) {
      throw Cells.bad(row, column, "is neither yes nor no");
    }
    return answer == YES;
  }
}
