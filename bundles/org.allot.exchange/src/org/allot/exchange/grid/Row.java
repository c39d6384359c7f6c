package org.allot.exchange.grid;

import java.util.List;
import java.util.Set;
import org.allot.exchange.draft.Origin;

/**
 * One record of a table, with tidy cells.
 *
 * @param numbers the cells that a workbook stores as numbers; their decimal mark is a point
 */
public record Row(Origin origin, List<String> cells, Set<Integer> numbers) {
  public Row(Origin origin, List<String> cells) {
    this(origin, cells, Set.of());
  }

  /** Empty beyond the row's end. */
  public String cell(int index) {
    return index < cells.size() ? cells.get(index) : "";
  }

  public List<String> filledCells() {
    return cells.stream().filter(cell -> !cell.isEmpty()).toList();
  }
}
