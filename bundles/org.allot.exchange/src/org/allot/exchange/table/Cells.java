package org.allot.exchange.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.draft.Phrases;
import org.allot.exchange.draft.TimeUnit;
import org.allot.exchange.grid.CellText;
import org.allot.exchange.grid.Row;
import org.allot.exchange.options.ImportOption;
import org.allot.exchange.options.ImportOptions;

/**
 * Reads the quantities in a table's cells. It never guesses a unit. Each method gives nothing for a
 * blank cell, and times in nanoseconds.
 */
final class Cells {
  private static final BigDecimal SECOND = TimeUnit.SECONDS.toNanoseconds(BigDecimal.ONE);
  private static final Pattern ENDLESS = Pattern.compile("(?i)\\+?inf(inity|inite)?|∞|-1|never");
  private static final Pattern CURRENCY = Pattern.compile("\\p{Sc}|(?i:EUR|USD|GBP|JPY|CHF)|円");
  private static final Pattern EITHER_WAY = Pattern.compile("(?:±|\\+/?-) ?(.*)");

  private final Table table;
  private final TableContext context;
  private final ImportOptions options;
  private final Optional<TimeUnit> timeUnit;
  private final Faults faults;
  private final CellNumbers numbers;
  private final Map<Column, Optional<Column>> unitColumns = new HashMap<>();

  Cells(Table table, List<Column> numeric, TableContext context) {
    this.table = table;
    this.context = context;
    options = context.options();
    faults = context.faults();
    timeUnit = options.get(ImportOption.TIME_UNIT);
    numbers =
        new CellNumbers(
            table, numeric, options.get(ImportOption.DECIMAL_MARK), faults, context.notes());
  }

  /** Whether the cell says that there is no such time: 0, -1 or infinity. */
  static boolean isUnbounded(String cell) {
    return CellValue.isZero(cell) || ENDLESS.matcher(CellText.narrow(cell)).matches();
  }

  /** Cycles count at the clock of the options. */
  Optional<BigDecimal> time(Row row, Column column) {
    return time(row, column, Optional.empty());
  }

  /** Takes the clock that the tables give for this cell, in hertz. */
  Optional<BigDecimal> time(Row row, Column column, Optional<BigDecimal> clock) {
    return quantity(row, column).map(quantity -> time(row, column, quantity, clock));
  }

  /** As {@link #time}, but also in percent of the period. "±1" spans 2. */
  Optional<BigDecimal> span(Row row, Column column, Optional<BigDecimal> period) {
    Matcher eitherWay = EITHER_WAY.matcher(CellText.narrow(column.in(row)));
    boolean isDouble = column.role() == Role.JITTER && eitherWay.matches();
    return (isDouble ? Optional.of(parse(row, column, eitherWay.group(1))) : quantity(row, column))
        .flatMap(
            quantity ->
                unit(quantity, column).equals("%")
                    ? period.map(
                        whole -> whole.multiply(amount(row, column, quantity)).movePointLeft(2))
                    : Optional.of(time(row, column, quantity, Optional.empty())))
        .map(time -> isDouble ? time.add(time) : time);
  }

  /** As {@link #time}, but a rate gives its period, rounded down. The cell must not hold 0. */
  Optional<BigDecimal> period(Row row, Column column) {
    return quantity(row, column)
        .map(
            quantity ->
                Units.hertz(unit(quantity, column))
                    .map(
                        hertz ->
                            SECOND.divide(
                                amount(row, column, quantity).multiply(hertz),
                                0,
                                RoundingMode.FLOOR))
                    .orElseGet(() -> time(row, column, quantity, Optional.empty())));
  }

  /** In hertz. */
  Optional<BigDecimal> clock(Row row, Column column) {
    return quantity(row, column)
        .map(
            quantity ->
                Units.hertz(unit(quantity, column))
                    .map(hertz -> amount(row, column, quantity).multiply(hertz))
                    .filter(hertz -> hertz.signum() > 0)
                    .orElseThrow(() -> bad(row, column, "is no frequency in Hz, kHz, MHz or GHz")));
  }

  /** In bytes, which is also the unit where none is named. */
  Optional<BigDecimal> memory(Row row, Column column) {
    return quantity(row, column)
        .map(
            quantity -> {
              String unit = unit(quantity, column);
              BigDecimal amount = amount(row, column, quantity);
              if (Units.isBits(unit)) {
                return amount.divide(BigDecimal.valueOf(Byte.SIZE), 0, RoundingMode.CEILING);
              }
              long bytes =
                  Units.bytes(unit.isEmpty() ? "B" : unit)
                      .orElseThrow(
                          () -> bad(row, column, "is not in bits, B, kB, MB, GB, KiB, MiB or GiB"));
              return amount.multiply(BigDecimal.valueOf(bytes));
            });
  }

  /** Without a unit, but for a currency, a percent sign or the x of a factor. */
  Optional<BigDecimal> plain(Row row, Column column) {
    String cell = CURRENCY.matcher(CellText.narrow(column.in(row))).replaceAll("").strip();
    if (CellText.isBlank(cell)) {
      return Optional.empty();
    }
    CellValue quantity = parse(row, column, cell);
    if (!quantity.unit().matches("[%x]?")) {
      throw bad(row, column, "is no plain number");
    }
    return Optional.of(amount(row, column, quantity));
  }

  /** A priority, which may be negative or be written as P1. */
  BigDecimal signed(Row row, Column column) {
    CellValue quantity =
        parse(row, column, column.in(row).replaceFirst("^(?i)p(rio)? ?(?=\\d)", ""));
    if (!quantity.unit().isEmpty()) {
      throw bad(row, column, "is no plain number");
    }
    return numbers.read(row, column, quantity.number());
  }

  boolean countsCycles(Row row, Column column) {
    return quantity(row, column)
        .filter(quantity -> Units.isWork(unit(quantity, column)))
        .isPresent();
  }

  /** The column, with the unit of its bare numbers. */
  String describe(Column column) {
    Optional<Column> units = table.unitsOf(column).filter(any -> column.unit().isEmpty());
    if (units.isPresent()) {
      return column + " in the units of " + units.get();
    }
    Optional<TimeUnit> unit = column.unit().isEmpty() ? timeUnit : Units.time(column.unit());
    return column + unit.map(known -> " in " + known.symbol()).orElse("");
  }

  static String about(Row row, Column column) {
    return Phrases.quote(column.in(row)) + " in " + column;
  }

  static ImportException bad(Row row, Column column, String predicate) {
    return new ImportException(row.origin(), about(row, column) + " " + predicate);
  }

  /** Where the unit is open, the fault is noted and the result means nothing. */
  private BigDecimal time(Row row, Column column, CellValue quantity, Optional<BigDecimal> clock) {
    BigDecimal amount = amount(row, column, quantity);
    String unit =
        unit(quantity, column).isEmpty() ? unitOfRow(row, column) : unit(quantity, column);
    Optional<TimeUnit> known = unit.isEmpty() ? timeUnit : Units.time(unit);
    Optional<BigDecimal> cycles =
        column.role() == Role.WCET && Units.isTicks(unit)
            ? Optional.of(BigDecimal.ONE)
            : Units.cycles(unit);
    if (known.isPresent() || amount.signum() == 0) {
      return known.orElse(TimeUnit.SECONDS).toNanoseconds(amount);
    }
    if (cycles.isPresent()) {
      context.noteCycles();
      Optional<BigDecimal> hertz =
          options
              .get(ImportOption.FORCE_CLOCK)
              .or(() -> clock)
              .or(() -> options.get(ImportOption.CLOCK));
      if (hertz.isPresent()) {
        boolean isLimit = column.role() == Role.PERIOD || column.role() == Role.DEADLINE;
        return amount
            .multiply(cycles.get())
            .multiply(SECOND)
            .divide(hertz.get(), 0, isLimit ? RoundingMode.FLOOR : RoundingMode.CEILING);
      }
      faults.addOnce(
          "clock",
          table.origin(),
          "The "
              + column
              + " counts "
              + unit
              + "; give their frequency with --clock, as in --clock 200MHz");
    } else if (unit.isEmpty()) {
      faults.addOnce(
          "time unit",
          table.origin(),
          "The times in " + column + " have no unit; give it with --time-unit ns, us, ms or s");
    } else if (quantity.unit().isEmpty()) {
      faults.add(
          table.origin(),
          Phrases.quote(unit)
              + " in "
              + column
              + " is no unit of time; convert the values to ns, us, ms or s and say so in the header");
    } else {
      throw bad(row, column, "is no time");
    }
    return TimeUnit.MICROSECONDS.toNanoseconds(amount);
  }

  private String unitOfRow(Row row, Column column) {
    return unitColumns
        .computeIfAbsent(column, table::unitsOf)
        .map(units -> CellText.narrow(units.in(row)))
        .filter(cell -> !CellText.isBlank(cell))
        .orElse("");
  }

  private static String unit(CellValue quantity, Column column) {
    return quantity.unit().isEmpty() ? column.unit() : quantity.unit();
  }

  private static Optional<CellValue> quantity(Row row, Column column) {
    String cell = column.in(row);
    return CellText.isBlank(cell) ? Optional.empty() : Optional.of(parse(row, column, cell));
  }

  private static CellValue parse(Row row, Column column, String text) {
    return CellValue.of(text)
        .orElseThrow(
            () ->
                bad(
                    row,
                    column,
                    text.startsWith("=")
                        ? "is a formula without a stored result; open the file in a spreadsheet program and save it again"
                        : "is no number"));
  }

  private BigDecimal amount(Row row, Column column, CellValue quantity) {
    BigDecimal value = numbers.read(row, column, quantity.number());
    if (value.signum() < 0) {
      throw bad(row, column, "is negative");
    }
    return value;
  }
}
