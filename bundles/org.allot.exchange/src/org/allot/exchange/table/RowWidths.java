package org.allot.exchange.table;

import java.util.List;
import java.util.stream.IntStream;
import org.allot.exchange.draft.Notes;
import org.allot.exchange.grid.CellText;
import org.allot.exchange.grid.Row;

/** Checks that no row is wider than its header. */
final class RowWidths {
  private RowWidths() {}

  /** A decimal comma without quotes shifts the rest of its row, and the numbers still look fine. */
  static void check(Table table, Faults faults, Notes notes) {
    int width = table.columns().size();
    boolean byCommas = table.separator() == ',';
    boolean mayEndBlank =
        table.rows().stream()
            .anyMatch(row -> row.cells().size() == width && CellText.isBlank(row.cell(width - 1)));
    Role last = table.columns().get(width - 1).role();
    for (Row row : table.rows()) {
      List<String> extra =
          row.cells().subList(Math.min(width, row.cells().size()), row.cells().size());
      boolean mayBeShifted =
          byCommas
              && !extra.isEmpty()
              && !CellText.isBlank(row.cell(width - 1))
              && hasSplitNumber(row);
      boolean hasSurplus = !extra.stream().allMatch(CellText::isBlank);
      if (hasSurplus && table.separator() == ' ') {
        // Without separators nothing can shift, so this is a note beside the table.
        notes.warn(table.origin(), "The cells to the right of this header are not imported");
      } else if (hasSurplus || mayBeShifted && mayEndBlank) {
        faults.addOnce(
            "width " + table.origin(),
            row.origin(),
            "This row has "
                + row.cells().size()
                + " cells and the header "
                + width
                + (byCommas
                    ? "; a number with a decimal comma needs quotes, or semicolons between the cells"
                    : ""));
      } else if (mayBeShifted && last != Role.WCET && last != Role.PERIOD) {
        notes.warn(
            table.origin(),
            "Rows have more cells than this header; check that no decimal comma has split a number");
      }
    }
  }

  private static boolean hasSplitNumber(Row row) {
    return IntStream.range(1, row.cells().size())
        .anyMatch(index -> row.cell(index - 1).matches("\\d+") && row.cell(index).matches("\\d.*"));
  }
}
