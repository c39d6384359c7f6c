package org.allot.exchange.grid;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/**
 * Repeats the value of a merged cell, which a workbook stores once: in each of its rows, and a
 * number also in each of its columns. A text across columns is a heading and stays one.
 */
final class MergedCells {
  private record Open(int lastRow, ShownValue value) {}

  private final Map<Integer, List<CellRangeAddress>> byFirstRow;
  private final Map<Integer, Open> byColumn = new HashMap<>();

  MergedCells(List<CellRangeAddress> ranges) {
    byFirstRow = ranges.stream().collect(Collectors.groupingBy(CellRangeAddress::getFirstRow));
  }

  /** Takes the rows in order, each with its values by column. Both count from 0. */
  void fill(int row, Map<Integer, ShownValue> values) {
    byColumn.values().removeIf(open -> open.lastRow() < row);
    for (CellRangeAddress range : byFirstRow.getOrDefault(row, List.of())) {
      ShownValue value = values.getOrDefault(range.getFirstColumn(), ShownValue.EMPTY);
      int last = value.isNumber() ? range.getLastColumn() : range.getFirstColumn();
      for (int column = range.getFirstColumn();
          column <= last && column < RowCollector.MAX_COLUMNS && !value.text().isEmpty();
          column++) {
        byColumn.put(column, new Open(range.getLastRow(), value));
      }
    }
    byColumn.forEach((column, open) -> values.putIfAbsent(column, open.value()));
  }
}
