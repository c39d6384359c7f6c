package org.allot.exchange.csv;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.draft.Notes;
import org.allot.exchange.draft.TimeUnit;
import org.allot.exchange.draft.Wording;
import org.allot.exchange.options.DecimalMark;
import org.allot.exchange.options.ImportOption;
import org.allot.exchange.options.ImportOptions;

/** Reads the quantities in a table's cells. It never guesses a unit, nor what "1.234" means. */
final class Cells {
  private static final int LONGEST_QUANTITY = 100;
  private static final Pattern BLANK =
      Pattern.compile("(?i)|#?n/?a|n\\.a\\.?|none|null|[-\u2013\u2014]+");
  private static final Pattern QUANTITY =
      Pattern.compile("([+-]?[\\d.,' ]*\\d[.,]?(?:[eE][+-]?\\d+)?) ?(\\p{L}*)");

  private final Table table;
  private final ImportOptions options;
  private final Notes notes;

  /** The marks that some number in the table can only be read with. */
  private final Set<DecimalMark> proven = EnumSet.noneOf(DecimalMark.class);

  private boolean hasToldInference;

  Cells(Table table, List<Column> numeric, ImportOptions options, Notes notes) {
    this.table = table;
    this.options = options;
    this.notes = notes;
    for (Row row : table.rows()) {
      for (Column column : numeric) {
        split(row.cell(column)).ifPresent(quantity -> learnFrom(quantity.number()));
      }
    }
  }

  /** Whether the cell says that it has no value. */
  static boolean isBlank(String cell) {
    return BLANK.matcher(cell).matches();
  }

  static boolean isQuantity(String cell) {
    return split(cell).isPresent();
  }

  static boolean isZero(String cell) {
    return split(cell)
        .filter(quantity -> quantity.number().matches("[0.,' +-]+([eE].*)?"))
        .isPresent();
  }

  /** In nanoseconds; empty for a blank cell. */
  Optional<BigDecimal> time(Row row, Column column) {
    if (isBlank(row.cell(column))) {
      return Optional.empty();
    }
    Quantity quantity = quantity(row, column);
    TimeUnit unit =
        quantity.unit().isEmpty()
            ? unitOf(column)
            : TimeUnit.named(quantity.unit()).orElseThrow(() -> bad(row, column, "is no time"));
    return Optional.of(unit.toNanoseconds(number(row, column, quantity.number())));
  }

  /** As {@link #time}, but a rate above zero gives its period too, rounded down. */
  Optional<BigDecimal> period(Row row, Column column) {
    if (isBlank(row.cell(column)) || isZero(row.cell(column))) {
      return time(row, column);
    }
    Quantity quantity = quantity(row, column);
    Optional<Long> hertz = Units.hertz(quantity.unit().isEmpty() ? column.unit() : quantity.unit());
    if (hertz.isEmpty()) {
      return time(row, column);
    }
    BigDecimal rate =
        number(row, column, quantity.number()).multiply(BigDecimal.valueOf(hertz.get()));
    return Optional.of(
        TimeUnit.SECONDS.toNanoseconds(BigDecimal.ONE).divide(rate, 0, RoundingMode.FLOOR));
  }

  /** In bytes, which is also the unit where none is named; empty for a blank cell. */
  Optional<BigDecimal> memory(Row row, Column column) {
    if (isBlank(row.cell(column))) {
      return Optional.empty();
    }
    Quantity quantity = quantity(row, column);
    String unit = quantity.unit().isEmpty() ? column.unit() : quantity.unit();
    long bytes =
        Units.bytes(unit.isEmpty() ? "B" : unit)
            .orElseThrow(() -> bad(row, column, "is not in B, kB, MB, GB, KiB, MiB or GiB"));
    return Optional.of(number(row, column, quantity.number()).multiply(BigDecimal.valueOf(bytes)));
  }

  ImportException bad(Row row, Column column, String predicate) {
    return new ImportException(
        row.origin(), Wording.quote(row.cell(column)) + " in " + column + " " + predicate);
  }

  /** The column, with the unit of its bare numbers. */
  String describe(Column column) {
    Optional<TimeUnit> unit =
        column.unit().isEmpty()
            ? options.get(ImportOption.TIME_UNIT)
            : TimeUnit.named(column.unit());
    return column + unit.map(known -> " in " + known.symbol()).orElse("");
  }

  private TimeUnit unitOf(Column column) {
    if (column.unit().isEmpty()) {
      return options
          .get(ImportOption.TIME_UNIT)
          .orElseThrow(
              () ->
                  new ImportException(
                      table.origin(),
                      "The times in "
                          + column
                          + " have no unit; give it with --time-unit ns, us, ms or s"));
    }
    return TimeUnit.named(column.unit())
        .orElseThrow(
            () ->
                new ImportException(
                    table.origin(),
                    Wording.quote(column.unit())
                        + " in "
                        + column
                        + " is no unit of time; convert the values to"
                        + " ns, us, ms or s and say so in the header"));
  }

  private record Quantity(String number, String unit) {}

  private Quantity quantity(Row row, Column column) {
    return split(row.cell(column)).orElseThrow(() -> bad(row, column, "is no number"));
  }

  private static Optional<Quantity> split(String cell) {
    Matcher parts = QUANTITY.matcher(cell.replace('\u2019', '\''));
    return cell.length() <= LONGEST_QUANTITY && parts.matches()
        ? Optional.of(new Quantity(parts.group(1), parts.group(2)))
        : Optional.empty();
  }

  private void learnFrom(String number) {
    for (DecimalMark mark : DecimalMark.values()) {
      if (mark.parse(number).isPresent() && mark.other().parse(number).isEmpty()) {
        proven.add(mark);
      }
    }
  }

  private BigDecimal number(Row row, Column column, String text) {
    Optional<DecimalMark> given = options.get(ImportOption.DECIMAL_MARK);
    BigDecimal value =
        given.isPresent()
            ? given
                .get()
                .parse(text)
                .orElseThrow(() -> bad(row, column, "is no number with a decimal " + given.get()))
            : infer(row, column, text);
    if (value.signum() < 0) {
      throw bad(row, column, "is negative");
    }
    return value;
  }

  private BigDecimal infer(Row row, Column column, String text) {
    Optional<BigDecimal> withPoint = DecimalMark.POINT.parse(text);
    Optional<BigDecimal> withComma = DecimalMark.COMMA.parse(text);
    if (withPoint.isEmpty()
        || withComma.isEmpty()
        || withPoint.get().compareTo(withComma.get()) == 0) {
      return withPoint.or(() -> withComma).orElseThrow(() -> bad(row, column, "is no number"));
    }
    // Spreadsheets separate with commas only where the decimal mark is a point.
    boolean isPlain = table.separator() == ',' && text.contains(".");
    if (proven.isEmpty() && isPlain) {
      return withPoint.get();
    }
    if (proven.size() != 1) {
      throw bad(
          row,
          column,
          "is "
              + Wording.number(withPoint.get())
              + " with --decimal-mark point and "
              + Wording.number(withComma.get())
              + " with --decimal-mark comma; say which");
    }
    DecimalMark mark = proven.iterator().next();
    BigDecimal value = mark == DecimalMark.POINT ? withPoint.get() : withComma.get();
    if (!(isPlain && mark == DecimalMark.POINT) && !hasToldInference) {
      hasToldInference = true;
      notes.warn(
          row.origin(),
          Wording.quote(text)
              + " is read as "
              + Wording.number(value)
              + ", and others like it too, because the"
              + " table has numbers with a decimal "
              + mark
              + "; --decimal-mark settles it");
    }
    return value;
  }
}
