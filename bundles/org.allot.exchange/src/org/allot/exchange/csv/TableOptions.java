package org.allot.exchange.csv;

import java.util.List;
import java.util.Optional;
import org.allot.exchange.draft.TimeUnit;

/**
 * What the user says about tables that do not say it themselves.
 *
 * @param timeUnit of times whose cell and column name no unit
 * @param columns each as HEADER=MEANING
 */
public record TableOptions(
    Optional<TimeUnit> timeUnit, Optional<DecimalMark> decimalMark, List<String> columns) {
  public static final TableOptions NONE =
      new TableOptions(Optional.empty(), Optional.empty(), List.of());

  public TableOptions {
    columns = List.copyOf(columns);
  }
}
