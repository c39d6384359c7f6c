package org.allot.exchange.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.allot.exchange.can.BusLoader;
import org.allot.exchange.can.StatedFrame;
import org.allot.exchange.draft.DraftBus;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.draft.Phrases;
import org.allot.exchange.grid.CellText;
import org.allot.exchange.grid.Row;
import org.allot.exchange.options.ImportOption;
import org.allot.exchange.options.PriorityOrder;
import org.allot.timing.policy.CanFrames;

/** Reads a table with one CAN frame per row. */
final class FrameTable {
  /** The bytes for the data length codes from 9 on. */
  private static final List<Integer> LONG_CODES = List.of(12, 16, 20, 24, 32, 48, 64);

  private static final int LARGEST_CODE = 15;

  private final Table table;
  private final TableContext context;
  private final UsedColumns used;
  private final Optional<Column> id;
  private final Optional<FrameIds> ids;
  private final Optional<Column> names;
  private final Optional<Column> priority;
  private final Periods periods;
  private final Optional<Column> size;
  private final Optional<Column> time;
  private final Optional<Column> deadline;
  private final Optional<Column> jitter;
  private final Optional<Column> format;
  private final Optional<Column> extended;
  private final Optional<Column> activation;
  private final Optional<Column> bus;
  private final Cells cells;
  private final boolean areSizesCodes;

  FrameTable(Table table, TableContext context) {
    this.table = table;
    this.context = context;
    used = new UsedColumns(table, context);
    List<Column> identifiers = table.all(Role.IDENTIFIER);
    id =
        identifiers.stream()
            .filter(Column::isAssigned)
            .findFirst()
            .or(() -> identifiers.stream().findFirst())
            .or(
                () ->
                    table.all(Role.NAME).stream()
                        .filter(
                            column -> !column.isAssigned() && column.key().matches("id(hex|dec)?"))
                        .findFirst());
    ids = used.take(id).map(column -> new FrameIds(table, column));
    names =
        used.take(
            Stream.concat(table.all(Role.FRAME).stream(), table.all(Role.NAME).stream())
                .filter(column -> !id.equals(Optional.of(column)))
                .min(
                    Comparator.comparing(
                        column ->
                            column.isAssigned() ? 0 : column.key().equals("signal") ? 2 : 1)));
    priority = used.take(Role.PRIORITY);
    periods = new Periods(table, used, context);
    size = used.take(Role.SIZE);
    time = used.take(Role.TRANSMISSION).or(() -> used.take(Role.WCET));
    deadline = used.take(Role.DEADLINE);
    jitter = used.take(Role.JITTER);
    format = used.take(Role.FORMAT);
    extended = used.take(Role.EXTENDED);
    activation = used.take(Role.ACTIVATION).or(() -> used.take(Role.TYPE));
    bus = used.take(Role.BUS);
    used.pass(Role.IDENTIFIER, Role.FRAME, Role.SENDER, Role.RECEIVER, Role.ECU, Role.OFFSET);
    cells = used.cells();
    areSizesCodes =
        size.filter(
                column ->
                    column.key().equals("dlc")
                        && table.values(column).stream()
                            .allMatch(cell -> CellValue.size(cell).intValue() <= LARGEST_CODE))
            .isPresent();
  }

  void read() {
    used.reportRest();
    Map<String, List<Row>> byBus = new LinkedHashMap<>();
    for (Row row : table.rows()) {
      boolean isTotal =
          Table.isTotal(row.filledCells().get(0))
              && (periods.areEmptyIn(row)
                  || id.filter(column -> !column.in(row).matches(".*\\d.*")).isPresent());
      if (isTotal
          || periods.areEmptyIn(row)
              && Stream.of(size, time)
                  .flatMap(Optional::stream)
                  .allMatch(column -> column.in(row).isEmpty())) {
        context
            .notes()
            .warn(
                row.origin(),
                "This row is not taken as a frame: " + Phrases.list(row.filledCells()));
      } else {
        String name =
            text(row, bus).isEmpty()
                ? table.origin().stem()
                : PlaceColumns.named(text(row, bus), "Bus");
        byBus.computeIfAbsent(name, key -> new ArrayList<>()).add(row);
      }
    }
    if (byBus.isEmpty()) {
      throw new ImportException(table.origin(), "The table has no frame below this header");
    }
    byBus.forEach(this::readBus);
  }

  private void readBus(String name, List<Row> rows) {
    BusLoader loader =
        new BusLoader(
            context.draft(),
            context.draft().addBus(name, table.origin()),
            context.options(),
            context.given().buses());
    StatedTimes times = new StatedTimes(loader);
    List<Row> ranked = ids.isPresent() ? rows : ranked(rows, loader.bus());
    Set<List<Object>> seen = new HashSet<>();
    for (int index = 0; index < ranked.size(); index++) {
      Row row = ranked.get(index);
      int rank = index + 1;
      context
          .faults()
          .attempt(
              () -> {
                Optional<BigDecimal> stated =
                    time.flatMap(column -> cells.time(row, column))
                        .filter(value -> value.signum() > 0);
                StatedFrame frame = frame(row, rank, stated, times);
                // A matrix repeats a frame for each of its signals.
                if (seen.add(
                        List.of(
                            frame.name(),
                            frame.id(),
                            frame.extended(),
                            frame.bytes(),
                            frame.period(),
                            frame.deadline(),
                            frame.jitter(),
                            frame.isIrregular()))
                    && loader.add(frame)) {
                  stated.ifPresent(value -> times.add(frame, value));
                }
              });
    }
    loader.finish();
    times.finish();
  }

  /** The most urgent first, for frames without identifiers. */
  private List<Row> ranked(List<Row> rows, DraftBus target) {
    if (priority.isEmpty()) {
      target
          .notes()
          .caveat(
              table.origin(),
              "The frames have no identifiers, so they rank in the order of their rows");
      return rows;
    }
    // On CAN the smaller number wins.
    boolean isReversed =
        context
            .options()
            .get(ImportOption.PRIORITY_ORDER)
            .equals(Optional.of(PriorityOrder.LARGER_FIRST));
    target
        .notes()
        .warn(
            table.origin(),
            "The identifiers are made up from "
                + priority.get()
                + ", the "
                + (isReversed ? "larger" : "smaller")
                + " number first; --priority-order changes that");
    Map<BigDecimal, Row> byPriority = new TreeMap<>();
    for (Row row : rows) {
      BigDecimal number = cells.signed(row, priority.get());
      if (byPriority.putIfAbsent(isReversed ? number.negate() : number, row) != null) {
        throw Cells.bad(
            row,
            priority.get(),
            "is also the priority of another frame; add a column of identifiers");
      }
    }
    return List.copyOf(byPriority.values());
  }

  private StatedFrame frame(Row row, int rank, Optional<BigDecimal> stated, StatedTimes times) {
    long number = ids.map(column -> column.of(row)).orElse((long) rank);
    String kind =
        Role.key(text(row, format) + " " + text(row, extended) + " " + text(row, activation));
    boolean isExtended =
        kind.matches(".*(ext|29|20b|j1939).*")
            || Answer.of(text(row, extended)) == Answer.YES
            || ids.filter(column -> column.isMarkedExtended(row)).isPresent();
    int bytes =
        bytes(row)
            .or(
                () ->
                    stated.map(
                        value ->
                            times.bytesFor(
                                value,
                                isExtended || number > BusLoader.LARGEST_STANDARD_ID,
                                row.origin())))
            .orElseThrow(() -> new ImportException(row.origin(), "This frame has no size"));
    Optional<BigDecimal> period = periods.of(row, cells);
    Activation start = Activation.of(text(row, activation));
    boolean isUnclear =
        start == Activation.UNKNOWN
            && !CellText.isBlank(text(row, activation))
            && activation.orElseThrow().role() == Role.ACTIVATION;
    return new StatedFrame(
        text(row, names).isEmpty()
            ? "Frame_" + Long.toHexString(number).toUpperCase(Locale.ROOT)
            : text(row, names),
        row.origin(),
        number,
        isExtended,
        kind.contains("fd")
            || bytes > CanFrames.CLASSIC_BYTES
                && bytes <= CanFrames.FD_BYTES
                && !kind.contains("j1939"),
        bytes,
        period,
        start == Activation.EVENT || isUnclear,
        deadline
            .filter(column -> !Cells.isUnbounded(column.in(row)))
            .flatMap(column -> cells.span(row, column, period)),
        jitter.flatMap(column -> cells.span(row, column, period)).orElse(BigDecimal.ZERO));
  }

  private Optional<Integer> bytes(Row row) {
    return size.flatMap(column -> cells.memory(row, column))
        .map(
            value ->
                value
                    .min(BigDecimal.valueOf(Integer.MAX_VALUE))
                    .setScale(0, RoundingMode.CEILING)
                    .intValue())
        .map(
            value ->
                areSizesCodes && value > CanFrames.CLASSIC_BYTES && value <= LARGEST_CODE
                    ? LONG_CODES.get(value - CanFrames.CLASSIC_BYTES - 1)
                    : value);
  }

  private static String text(Row row, Optional<Column> column) {
    return column.map(it -> it.in(row)).orElse("");
  }
}
