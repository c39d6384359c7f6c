package org.allot.exchange.grid;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Evens out the ways in which the same cell can be typed. */
public final class CellText {
  private static final Pattern BLANK =
      Pattern.compile("(?i)|#?n/?a|n\\.a\\.?|nan|none|null|なし|[-\u2013\u2014\u2015\u30fc]+");
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}\\p{Cc}]+");
  private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");

  /** Full-width and half-width forms, and units in one character, such as U+33B3 for "ms". */
  private static final Pattern WIDE = Pattern.compile("[\uff01-\uff9f\u3300-\u33df]+");

  private CellText() {}

  /** Makes every kind of space a plain one, and drops what cannot be seen. */
  public static String tidy(String cell) {
    if (cell.chars().allMatch(letter -> letter > ' ' && letter <= '~')) {
      return cell;
    }
    String visible =
        INVISIBLE.matcher(Normalizer.normalize(cell, Normalizer.Form.NFC)).replaceAll("");
    return SPACES.matcher(visible).replaceAll(" ").strip();
  }

  /**
   * With plain digits, signs and brackets for those of East Asian keyboards. Not all of NFKC, which
   * would make 102 of ten squared.
   */
  public static String narrow(String cell) {
    if (cell.chars().allMatch(letter -> letter <= '~')) {
      return cell;
    }
    return WIDE.matcher(cell)
        .replaceAll(
            wide ->
                Matcher.quoteReplacement(Normalizer.normalize(wide.group(), Normalizer.Form.NFKC)))
        .replaceAll("[【〔]", "[")
        .replaceAll("[】〕]", "]")
        .replace('\u2212', '-')
        .replace('\u2019', '\'');
  }

  /** Whether the cell says that it has no value. */
  public static boolean isBlank(String cell) {
    return BLANK.matcher(narrow(cell)).matches();
  }
}
