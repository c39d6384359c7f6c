package org.allot.exchange.table;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.allot.exchange.grid.CellText;
import org.allot.exchange.grid.Row;
import org.allot.exchange.options.ImportOption;
import org.allot.exchange.options.PriorityOrder;

/** Reads a column of priorities so that the larger number is the more urgent. */
final class Urgencies {
  /** The least urgent first. */
  private static final List<String> WORDS =
      List.of(
          "idle|background",
          "lowest|verylow",
          "low|lo|l|niedrig|低",
          "belownormal",
          "medium|mid|med|m|normal|mittel|中",
          "abovenormal",
          "high|hi|h|hoch|高",
          "highest|veryhigh",
          "critical|realtime");

  private static final Pattern SMALLER_FIRST =
      Pattern.compile(
          "rank.*|.*(?<!\\d)(?:[01]|low|lower|lowest|small|smaller|smallest)(?:number|value)?(?:is|means)?(?:the)?(?:high|most|more|top|urgent).*");
  private static final Pattern LARGER_FIRST =
      Pattern.compile(
          ".*(?<!\\d)[01](?:is|means)?(?:the)?(?:low|least).*|.*(?:high|higher|large|larger)(?:number|value)?(?:is|means)?(?:high|more|most|urgent).*");

  private final Column column;
  private final PriorityOrder order;

  Urgencies(Table table, Column column, TableContext context) {
    this.column = column;
    Optional<PriorityOrder> stated =
        context.options().get(ImportOption.PRIORITY_ORDER).or(() -> byHeader(column));
    order = stated.orElse(PriorityOrder.LARGER_FIRST);
    String taken =
        "In "
            + column
            + " a "
            + (order == PriorityOrder.LARGER_FIRST ? "larger" : "smaller")
            + " number is taken as more urgent";
    if (stated.isPresent()) {
      context.notes().remark(table.origin(), taken);
    } else if (table.values(column).stream().anyMatch(CellValue::isOne)) {
      context
          .notes()
          .warn(
              table.origin(),
              taken
                  + (risesWithPeriod(table)
                      ? ", although the longer periods have the larger numbers"
                      : "")
                  + "; for the reverse, give --priority-order smaller-first");
    }
  }

  Optional<BigDecimal> of(Row row, Cells cells) {
    String cell = column.in(row);
    if (CellText.isBlank(cell)) {
      return Optional.empty();
    }
    String key = Role.key(cell);
    OptionalInt word =
        CellValue.isOne(cell)
            ? OptionalInt.empty()
            : IntStream.range(0, WORDS.size())
                .filter(index -> key.matches(WORDS.get(index)))
                .findFirst();
    if (word.isPresent()) {
      return Optional.of(BigDecimal.valueOf(word.getAsInt()));
    }
    BigDecimal number = cells.signed(row, column);
    return Optional.of(order == PriorityOrder.LARGER_FIRST ? number : number.negate());
  }

  private static Optional<PriorityOrder> byHeader(Column column) {
    if (SMALLER_FIRST.matcher(column.key()).matches()) {
      return Optional.of(PriorityOrder.SMALLER_FIRST);
    }
    return Optional.of(PriorityOrder.LARGER_FIRST)
        .filter(order -> LARGER_FIRST.matcher(column.key()).matches());
  }

  /** Only words a hint: to follow it would choose the reading under which Source holds. */
  private boolean risesWithPeriod(Table table) {
    List<BigDecimal> periods =
        table.all(Role.PERIOD).stream()
            .limit(1)
            .flatMap(
                period ->
                    table.rows().stream()
                        .filter(
                            row ->
                                CellValue.isOne(column.in(row)) && CellValue.isOne(period.in(row)))
                        .map(
                            row ->
                                Map.entry(
                                    CellValue.size(column.in(row)),
                                    CellValue.size(period.in(row)))))
            .sorted(Map.Entry.comparingByKey())
            .map(Map.Entry::getValue)
            .toList();
    return IntStream.range(1, periods.size())
            .map(index -> periods.get(index).compareTo(periods.get(index - 1)))
            .sum()
        > 0;
  }
}
