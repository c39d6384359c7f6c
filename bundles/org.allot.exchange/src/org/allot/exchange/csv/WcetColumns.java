package org.allot.exchange.csv;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.allot.exchange.draft.ImportException;

/** Decides which columns are WCETs. A column mistaken for a faster ECU type would be unsafe. */
final class WcetColumns {
  /** Words that make a column another figure about the WCET, not the WCET on a type. */
  private static final Pattern QUALIFIER =
      Pattern.compile(
          "(?i)(.*[ _])?(min|minimum|avg|average|mean|median|typ|typical|best|best.case|lower|upper|lo|hi|margin|measured|estimated?"
              + "|analy[sz]ed|old|new|budget|source|method|ratio|share|percent|factor|stddev|sd|unit"
              + "|period|deadline|util|utili[sz]ation|load|total|sum|diff|difference|delta|slack|comments?|notes?)([ _].*)?|.*%.*");

  private WcetColumns() {}

  /** Either one column for all types, or one per type. */
  static List<Column> of(Table table) {
    List<Column> columns = table.all(Role.WCET);
    Map<String, Column> byType = new HashMap<>();
    for (Column column : columns) {
      if (!column.isAssigned() && QUALIFIER.matcher(column.type()).matches()) {
        throw new ImportException(
            table.origin(),
            "It is unclear what "
                + column
                + " holds; say "
                + column.option("ignore")
                + ", =wcet or =wcet:TYPE");
      }
      Column first = columns.get(0);
      Column twin =
          Optional.ofNullable(byType.putIfAbsent(column.type().toLowerCase(Locale.ROOT), column))
              .orElse(column);
      if (!twin.equals(column)) {
        throw table.ambiguity(twin, column, "WCET");
      }
      if (first.type().isEmpty() != column.type().isEmpty()) {
        Column plain = first.type().isEmpty() ? first : column;
        throw new ImportException(
            table.origin(),
            "There are WCETs per ECU type, but "
                + plain
                + " names no type; say "
                + plain.option("wcet:TYPE")
                + ", or drop columns with =ignore");
      }
    }
    return columns;
  }
}
