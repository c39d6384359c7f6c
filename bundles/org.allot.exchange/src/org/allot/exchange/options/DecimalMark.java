package org.allot.exchange.options;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.allot.exchange.draft.Decimals;

/** What stands between a number's whole part and its fraction. The other mark groups thousands. */
public enum DecimalMark {
  POINT('.', ','),
  COMMA(',', '.');

  private final char mark;
  private final char grouping;
  private final Pattern form;

  DecimalMark(char mark, char grouping) {
    this.mark = mark;
    this.grouping = grouping;
    String grouped = "[1-9]\\d{0,2}([ '" + grouping + "]\\d{3}){1,10}";
    String fraction = "([" + mark + "]\\d*)?";
    form =
        Pattern.compile("[+-]?(" + grouped + fraction + "|\\d*" + fraction + "([eE][+-]?\\d+)?)");
  }

  public Optional<BigDecimal> parse(String text) {
    if (!form.matcher(text).matches()) {
      return Optional.empty();
    }
    String digits = text.replace(" ", "").replace("'", "").replace(String.valueOf(grouping), "");
    return Decimals.parse(digits.replace(mark, '.'));
  }

  public DecimalMark other() {
    return this == POINT ? COMMA : POINT;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
