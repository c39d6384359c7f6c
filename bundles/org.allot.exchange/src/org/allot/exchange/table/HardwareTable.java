package org.allot.exchange.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.allot.exchange.draft.DraftType;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.draft.Phrases;
import org.allot.exchange.grid.CellText;
import org.allot.exchange.grid.Row;
import org.allot.timing.problem.Limits;

/** Reads a table of ECU types, or of cores with their types or schedulers. */
final class HardwareTable {
  private static final Set<Role> FIGURES =
      EnumSet.of(
          Role.COST, Role.MEMORY, Role.SPEED, Role.CORES, Role.COUNT, Role.MAX_LOAD, Role.CLOCK);

  private final Table table;
  private final TableContext context;
  private final TaskPlaces mapping;
  private final UsedColumns used;
  private final Optional<Column> type;
  private final Optional<Column> resource;
  private final Optional<Column> scheduler;
  private final List<Column> figures = new ArrayList<>();
  private final Cells cells;
  private final Map<String, List<String>> figuresByType = new HashMap<>();

  HardwareTable(Table found, TableContext context, TaskPlaces mapping) {
    table =
        found.columns().stream()
            .filter(TableKind::isClock)
            .findFirst()
            .map(column -> found.with(column.withRole(Role.CLOCK)))
            .orElse(found);
    this.context = context;
    this.mapping = mapping;
    used = new UsedColumns(table, context);
    resource =
        used.take(Role.CORE).or(() -> used.take(Role.ECU)).or(() -> used.take(table.names()));
    type = used.take(table.all(Role.TYPE).stream().findFirst());
    scheduler = used.take(Role.SCHEDULER);
    FIGURES.forEach(role -> used.take(role).ifPresent(figures::add));
    cells = used.cells();
  }

  void read() {
    used.reportRest();
    // Beside a name, "Type" may be a mere category of parts that differ.
    boolean areParts =
        type.isEmpty()
            || resource
                    .filter(column -> column.role() == Role.NAME && column.key().equals("name"))
                    .isPresent()
                && !figures.isEmpty()
                && typesDiffer();
    table
        .rows()
        .forEach(
            row -> context.faults().attempt(() -> read(row, areParts ? Optional.empty() : type)));
  }

  private boolean typesDiffer() {
    Column names = type.orElseThrow();
    return table.rows().stream()
            .map(row -> List.of(names.in(row), figuresIn(row)))
            .distinct()
            .count()
        > table.rows().stream().map(names::in).distinct().count();
  }

  private void read(Row row, Optional<Column> types) {
    Optional<String> own =
        resource
            .map(
                column ->
                    PlaceColumns.named(column.in(row), column.role() == Role.ECU ? "Ecu" : "Core"))
            .filter(name -> !name.isEmpty());
    String name =
        types
            .map(column -> column.in(row))
            .filter(cell -> !CellText.isBlank(cell))
            .or(() -> own)
            .orElseThrow(
                () -> new ImportException(row.origin(), "This row of hardware has no name"));
    Optional<String> policy =
        scheduler.map(column -> column.in(row)).filter(cell -> !CellText.isBlank(cell));
    policy.ifPresent(text -> mapping.setScheduler(own.orElse(name), text));
    // A row with figures and one name is a type, unless its header says "Core".
    if (figures.isEmpty() || types.isPresent() || resource.orElseThrow().role() == Role.CORE) {
      own.ifPresent(mapping::addCore);
    }
    if (figures.isEmpty() && types.isEmpty()) {
      return;
    }
    DraftType target = context.addType(name, row.origin());
    own.ifPresent(core -> mapping.setType(core, target.name()));
    List<String> texts = figuresIn(row);
    if (!figuresByType.computeIfAbsent(target.name(), key -> texts).equals(texts)) {
      throw new ImportException(
          row.origin(),
          "The type "
              + Phrases.quote(name)
              + " has other figures in an earlier row; give the two different names");
    }
    figures.stream()
        .filter(column -> !CellText.isBlank(column.in(row)))
        .forEach(column -> readFigure(target, row, column));
    if (policy.isPresent() && (own.isEmpty() || types.isEmpty())) {
      readScheduler(target, row, policy.get());
    }
  }

  private List<String> figuresIn(Row row) {
    return figures.stream().map(column -> column.in(row)).toList();
  }

  private static void readScheduler(DraftType target, Row row, String policy) {
    Scheduling scheduling = Scheduling.of(policy);
    if (scheduling.isEdf()) {
      target.setEdf();
    }
    if (scheduling.isNonPreemptive() || scheduling == Scheduling.OTHER) {
      target
          .notes()
          .caveat(
              row.origin(),
              "The type "
                  + Phrases.quote(target.name())
                  + " has the scheduler "
                  + Phrases.quote(policy)
                  + ", but is analysed with "
                  + (scheduling.isEdf() ? "preemptive EDF" : "preemptive fixed priorities"));
    }
  }

  private void readFigure(DraftType target, Row row, Column column) {
    switch (column.role()) {
      case COST -> target.setCost(within(row, column, 0, Limits.MAX_COST));
      case MEMORY -> cells.memory(row, column).ifPresent(target::setMemory);
      case CLOCK ->
          cells.clock(row, column).ifPresent(hertz -> context.clocks().put(target.name(), hertz));
      case CORES -> target.setCores(within(row, column, 1, Limits.MAX_CORES).intValue());
      case COUNT -> target.setMost(within(row, column, 0, Limits.MAX_ECUS).intValue());
      case SPEED ->
          target.setSpeed(
              within(row, column, 0, Limits.MAX_ECUS)
                  .movePointLeft(isInPercent(row, column) ? 2 : 0));
      default -> {
        BigDecimal load = within(row, column, 0, Limits.FULL_LOAD);
        boolean isShare = !isInPercent(row, column) && load.compareTo(BigDecimal.ONE) <= 0;
        int percent = load.movePointRight(isShare ? 2 : 0).intValue();
        if (percent == 0) {
          throw Cells.bad(row, column, "is below 1 %");
        }
        target.limitLoad(percent);
      }
    }
  }

  private static boolean isInPercent(Row row, Column column) {
    return CellText.narrow(column.in(row) + column.header() + column.unit()).contains("%");
  }

  private BigDecimal within(Row row, Column column, long least, long most) {
    return cells
        .plain(row, column)
        .filter(
            value ->
                value.compareTo(BigDecimal.valueOf(least)) >= 0
                    && value.compareTo(BigDecimal.valueOf(most)) <= 0)
        .orElseThrow(() -> Cells.bad(row, column, "is not between " + least + " and " + most));
  }
}
