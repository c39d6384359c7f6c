package org.allot.exchange.grid;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.allot.exchange.draft.Phrases;
import org.dhatim.fastexcel.reader.Cell;

/** A workbook's cell as its user sees it, but with all its digits. */
record ShownValue(String text, boolean isNumber) {
  static final ShownValue EMPTY = new ShownValue("", false);

  /** Excel's own precision. What lies beyond is the noise of binary fractions. */
  private static final MathContext DIGITS = new MathContext(15);

  private static final int LARGEST_EXPONENT = 40;
  private static final int LONGEST_FORMAT = 255;
  private static final BigDecimal SECONDS_PER_DAY = BigDecimal.valueOf(86_400);
  private static final Pattern LITERAL = Pattern.compile("\"([^\"]*)\"|\\\\(.)");

  /** Colours, conditions, locales and padding. */
  private static final Pattern DECORATION =
      Pattern.compile("\\[(?![hms]+])[^\\]]*]|[_*].|(?i:general)");

  static ShownValue of(Cell cell) {
    Object value = cell.getValue();
    if (value instanceof BigDecimal number) {
      return of(number, Objects.toString(cell.getDataFormatString(), ""));
    }
    if (value == null && cell.getFormula() != null && !isEmptyText(cell)) {
      return new ShownValue("=" + cell.getFormula(), false);
    }
    // Excel stores a line break's carriage return as an escape.
    return new ShownValue(
        Objects.toString(value, Objects.toString(cell.getRawValue(), "")).replace("_x000D_", ""),
        false);
  }

  /**
   * The library gives a formula whose result is "" as it gives one that was never computed. Only
   * one that holds a "" can be the former.
   */
  private static boolean isEmptyText(Cell cell) {
    return "".equals(cell.getRawValue()) && cell.getFormula().contains("\"\"");
  }

  private static ShownValue of(BigDecimal stored, String format) {
    if (Math.abs((long) stored.precision() - stored.scale()) > LARGEST_EXPONENT
        || format.length() > LONGEST_FORMAT) {
      return new ShownValue(stored.toString(), false);
    }
    BigDecimal number = stored.round(DIGITS);
    String positive = format.split(";", 2)[0];
    String codes =
        DECORATION
            .matcher(LITERAL.matcher(positive).replaceAll(""))
            .replaceAll("")
            .toLowerCase(Locale.ROOT);
    if (codes.matches(".*[yd].*|[^hs]*m[^hs]*")) {
      // A spreadsheet makes a date of 2.5 where the decimal mark is a comma.
      return new ShownValue("a date", false);
    }
    if (codes.matches(".*[hs].*")) {
      return new ShownValue(
          Phrases.number(stored.multiply(SECONDS_PER_DAY).round(new MathContext(12))) + " s", true);
    }
    if (codes.contains("%")) {
      return new ShownValue(Phrases.number(number.movePointRight(2)) + "%", true);
    }
    String unit =
        LITERAL
            .matcher(positive)
            .results()
            .map(literal -> literal.group(literal.group(1) == null ? 2 : 1))
            .collect(Collectors.joining())
            .replaceAll("[^\\p{L}]", "");
    // Each comma after the digits divides what is shown by 1000.
    int thousands = codes.replaceFirst("^.*[0#?](,*)[^0#?]*$|^.*$", "$1").length();
    return new ShownValue(
        unit.isEmpty()
            ? Phrases.number(number)
            : Phrases.number(number.movePointLeft(3 * thousands)) + " " + unit,
        true);
  }
}
