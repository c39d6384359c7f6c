package org.allot.exchange.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.allot.exchange.grid.CellText;
import org.allot.exchange.grid.Row;

/** Reads a column of CAN identifiers, which may be decimal or hexadecimal without saying so. */
final class FrameIds {
  /** A final x marks an extended one, as in Vector's tools. */
  private static final Pattern FORM =
      Pattern.compile("(?i)(0x|\\$|&h)?(\\p{XDigit}{1,10})(?:\\.0)?(h)?(x)?");

  private final Column column;
  private final boolean areHexadecimal;

  FrameIds(Table table, Column column) {
    this.column = column;
    areHexadecimal =
        column.key().contains("hex")
            || table.values(column).stream()
                .anyMatch(
                    cell -> CellText.narrow(cell).matches("(?i)\\d{0,8}[a-f]\\p{XDigit}{0,8}x?"));
  }

  long of(Row row) {
    Matcher parts = parts(row);
    boolean isMarked = parts.group(1) != null || parts.group(3) != null;
    return Long.parseLong(parts.group(2), areHexadecimal || isMarked ? 16 : 10);
  }

  boolean isMarkedExtended(Row row) {
    return parts(row).group(4) != null;
  }

  private Matcher parts(Row row) {
    Matcher parts = FORM.matcher(CellText.narrow(column.in(row)));
    if (!parts.matches()) {
      throw Cells.bad(row, column, "is no identifier, such as 416 or 0x1A0");
    }
    return parts;
  }
}
