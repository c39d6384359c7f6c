package org.allot.exchange.table;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.allot.exchange.grid.CellText;
import org.allot.exchange.options.DecimalMark;

/** A cell's number and unit, as written. The unit may be empty. */
record CellValue(String number, String unit) {
  private static final int LONGEST = 100;
  private static final Pattern FORM =
      Pattern.compile("([+-]?[\\d.,' _]*\\d[.,]?(?:[eE][+-]?\\d+)?) ?(\\p{L}*|%|/s)");

  /** What spreadsheets put around a number to keep it a text. */
  private static final Pattern PROTECTED = Pattern.compile("=\"(.*)\"|'(.*)");

  static Optional<CellValue> of(String cell) {
    if (cell.length() > LONGEST) {
      return Optional.empty();
    }
    String text = CellText.narrow(cell);
    Matcher wrapped = PROTECTED.matcher(text);
    Matcher parts =
        FORM.matcher(
            wrapped.matches() ? Headers.group(wrapped, 1) + Headers.group(wrapped, 2) : text);
    return parts.matches()
        ? Optional.of(new CellValue(parts.group(1).replace('_', ' '), parts.group(2)))
        : Optional.empty();
  }

  static boolean isOne(String cell) {
    return of(cell).isPresent();
  }

  static boolean isZero(String cell) {
    return of(cell).filter(found -> found.number().matches("[0.,' +-]+([eE].*)?")).isPresent();
  }

  /** Good enough to guess what a column holds, and for nothing else. */
  static BigDecimal size(String cell) {
    return of(cell)
        .map(CellValue::number)
        .flatMap(
            number -> DecimalMark.POINT.parse(number).or(() -> DecimalMark.COMMA.parse(number)))
        .orElse(BigDecimal.ZERO);
  }
}
