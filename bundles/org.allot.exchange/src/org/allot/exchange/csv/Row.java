package org.allot.exchange.csv;

import java.util.List;
import org.allot.exchange.draft.Origin;

/** One record of a table, with trimmed cells. */
record Row(Origin origin, List<String> cells) {
  /** Empty beyond the row's end. */
  String cell(int index) {
    return index < cells.size() ? cells.get(index) : "";
  }

  String cell(Column column) {
    return cell(column.index());
  }

  List<String> filledCells() {
    return cells.stream().filter(cell -> !cell.isEmpty()).toList();
  }
}
