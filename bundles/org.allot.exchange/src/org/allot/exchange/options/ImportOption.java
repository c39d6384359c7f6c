package org.allot.exchange.options;

import static org.allot.exchange.options.SourceFormat.AMALTHEA;
import static org.allot.exchange.options.SourceFormat.DBC;
import static org.allot.exchange.options.SourceFormat.TABLE;
import static org.allot.exchange.options.SourceFormat.WORKBOOK;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.allot.exchange.draft.Phrases;
import org.allot.exchange.draft.TimeUnit;

/** Something that the user can say about the sources. */
public final class ImportOption<T> {
  private static final Set<SourceFormat> TABLES = Set.of(TABLE, WORKBOOK);
  private static final Set<SourceFormat> TASKS = Set.of(AMALTHEA, TABLE, WORKBOOK);
  private static final Set<SourceFormat> ANY = Set.of(SourceFormat.values());
  private static final String FREQUENCY = "a frequency of at least 1 kHz, as in 200MHz";

  /** In bits per second. */
  public static final ImportOption<BigDecimal> BIT_RATE =
      new ImportOption<>(
          "--bit-rate",
          "Bit rate",
          "whole bits per second from 1000 to 1M, as in 125000 or 500k (classic CAN ends at 1M; for CAN FD, add --data-rate)",
          text -> Values.bitRate(text).filter(rate -> rate.compareTo(Values.FASTEST_CAN) <= 0),
          ANY);

  /** Of the data phase of CAN FD, in bits per second. */
  public static final ImportOption<BigDecimal> DATA_RATE =
      new ImportOption<>(
          "--data-rate",
          "Data rate",
          "whole bits per second, at least 1000, as in 2M",
          Values::bitRate,
          ANY);

  /** In nanoseconds: the least distance of frames and table rows that have no period. */
  public static final ImportOption<BigDecimal> EVENT_PERIOD =
      new ImportOption<>(
          "--event-period",
          "Event period",
          "a time with its unit, as in 20ms",
          Values::time,
          Set.of(TABLE, WORKBOOK, DBC));

  /** In hertz, where the source gives none. */
  public static final ImportOption<BigDecimal> CLOCK =
      new ImportOption<>("--clock", "Clock", FREQUENCY, Values::clock, TASKS);

  /** In hertz, whatever the source gives. */
  public static final ImportOption<BigDecimal> FORCE_CLOCK =
      new ImportOption<>("--force-clock", "Forced clock", FREQUENCY, Values::clock, TASKS);

  public static final ImportOption<PriorityOrder> PRIORITY_ORDER =
      new ImportOption<>(
          "--priority-order",
          "Priority order",
          "larger-first or smaller-first",
          Values.oneOf(PriorityOrder.class),
          TASKS);

  public static final ImportOption<ExecutionNeeds> EXECUTION_NEEDS =
      new ImportOption<>(
          "--execution-needs",
          "Execution needs",
          "divide or multiply",
          Values.oneOf(ExecutionNeeds.class),
          Set.of(AMALTHEA));

  /** A switch: its value means nothing. */
  public static final ImportOption<String> MEMORY_ACCESSES =
      new ImportOption<>(
          "--memory-accesses", "Memory accesses", "no value", Optional::of, Set.of(AMALTHEA));

  /** Of times whose cell and column name no unit. */
  public static final ImportOption<TimeUnit> TIME_UNIT =
      new ImportOption<>("--time-unit", "Time unit", "ns, us, ms or s", TimeUnit::named, TABLES);

  public static final ImportOption<DecimalMark> DECIMAL_MARK =
      new ImportOption<>(
          "--decimal-mark",
          "Decimal mark",
          "point or comma",
          Values.oneOf(DecimalMark.class),
          TABLES);

  /** Repeatable. */
  public static final ImportOption<String> COLUMN =
      new ImportOption<>("--column", "Columns", "HEADER=MEANING", Optional::of, TABLES);

  /** Repeatable. */
  public static final ImportOption<String> SHEET =
      new ImportOption<>(
          "--sheet", "Sheets", "the name or number of a sheet", Optional::of, Set.of(WORKBOOK));

  public static final ImportOption<Charset> ENCODING =
      new ImportOption<>(
          "--encoding",
          "Encoding",
          "the name of an encoding, as in windows-1251 or Shift_JIS",
          Values::charset,
          Set.of(AMALTHEA, TABLE, DBC));

  public static final List<ImportOption<?>> ALL =
      List.of(
          BIT_RATE,
          DATA_RATE,
          EVENT_PERIOD,
          CLOCK,
          FORCE_CLOCK,
          PRIORITY_ORDER,
          EXECUTION_NEEDS,
          MEMORY_ACCESSES,
          TIME_UNIT,
          DECIMAL_MARK,
          COLUMN,
          SHEET,
          ENCODING);

  private final String flag;
  private final String label;
  private final String takes;
  private final Function<String, Optional<T>> parser;
  private final Set<SourceFormat> formats;

  private ImportOption(
      String flag,
      String label,
      String takes,
      Function<String, Optional<T>> parser,
      Set<SourceFormat> formats) {
    this.flag = flag;
    this.label = label;
    this.takes = takes;
    this.parser = parser;
    this.formats = formats;
  }

  /** Its name on the command line and in messages. */
  public String flag() {
    return flag;
  }

  /** Its name in words. */
  public String label() {
    return label;
  }

  /** The sources that it bears on. */
  public Set<SourceFormat> formats() {
    return formats;
  }

  T parse(String text) {
    return parser
        .apply(text.strip())
        .orElseThrow(
            () -> new InvalidOption(flag + " takes " + takes + ", not " + Phrases.quote(text)));
  }
}
