package org.allot.exchange.table;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.allot.exchange.draft.Notes;
import org.allot.exchange.draft.Phrases;
import org.allot.exchange.grid.Row;
import org.allot.exchange.options.DecimalMark;

/** Reads the numbers of one table. It never guesses what "1.234" means. */
final class CellNumbers {
  private final Table table;
  private final Optional<DecimalMark> given;
  private final Faults faults;
  private final Notes notes;

  /** The marks that some number in the table can only be read with. */
  private final Set<DecimalMark> proven = EnumSet.noneOf(DecimalMark.class);

  private boolean hasToldInference;

  CellNumbers(
      Table table, List<Column> numeric, Optional<DecimalMark> given, Faults faults, Notes notes) {
    this.table = table;
    this.given = given;
    this.faults = faults;
    this.notes = notes;
    for (Row row : table.rows()) {
      for (Column column : numeric) {
        if (!row.numbers().contains(column.index())) {
          CellValue.of(column.in(row)).ifPresent(quantity -> learnFrom(quantity.number()));
        }
      }
    }
  }

  /** Takes the number's text within the cell. */
  BigDecimal read(Row row, Column column, String text) {
    Optional<DecimalMark> mark =
        row.numbers().contains(column.index()) ? Optional.of(DecimalMark.POINT) : given;
    return mark.isPresent()
        ? mark.get()
            .parse(text)
            .orElseThrow(() -> Cells.bad(row, column, "is no number with a decimal " + mark.get()))
        : infer(row, column, text);
  }

  private void learnFrom(String number) {
    for (DecimalMark mark : DecimalMark.values()) {
      if (mark.parse(number).isPresent() && mark.other().parse(number).isEmpty()) {
        proven.add(mark);
      }
    }
  }

  private BigDecimal infer(Row row, Column column, String text) {
    Optional<BigDecimal> withPoint = DecimalMark.POINT.parse(text);
    Optional<BigDecimal> withComma = DecimalMark.COMMA.parse(text);
    if (withPoint.isEmpty()
        || withComma.isEmpty()
        || withPoint.get().compareTo(withComma.get()) == 0) {
      return withPoint
          .or(() -> withComma)
          .orElseThrow(() -> Cells.bad(row, column, "is no number"));
    }
    // Spreadsheets separate with commas only where the decimal mark is a point.
    boolean isPlain = table.separator() == ',' && text.contains(".");
    if (proven.isEmpty() && isPlain) {
      return withPoint.get();
    }
    if (proven.size() != 1) {
      String readings =
          "is "
              + Phrases.number(withPoint.get())
              + " with --decimal-mark point and "
              + Phrases.number(withComma.get())
              + " with --decimal-mark comma; say which";
      faults.addOnce("decimal mark", row.origin(), Cells.about(row, column) + " " + readings);
      return withPoint.get();
    }
    DecimalMark mark = proven.iterator().next();
    BigDecimal value = mark == DecimalMark.POINT ? withPoint.get() : withComma.get();
    if (!(isPlain && mark == DecimalMark.POINT) && !hasToldInference) {
      hasToldInference = true;
      notes.warn(
          row.origin(),
          Phrases.quote(text)
              + " is read as "
              + Phrases.number(value)
              + ", and others like it too, because the table has numbers with a decimal "
              + mark
              + "; --decimal-mark settles it");
    }
    return value;
  }
}
