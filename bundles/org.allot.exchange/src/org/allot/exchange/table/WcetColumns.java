package org.allot.exchange.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Decides which columns are WCETs. A column mistaken for a faster ECU type would be unsafe. */
final class WcetColumns {
  /** Words that make a column another figure about the WCET, not the WCET on a type. */
  private static final Pattern QUALIFIER =
      Pattern.compile(
          "(?i)(.*[ _])?(min|minimum|avg|average|mean|median|typ|typical|best|best.case|lower|upper|lo|hi|margin|measured|estimated?"
              + "|analy[sz]ed|old|new|budget|source|method|ratio|share|percent|factor|stddev|sd|unit"
              + "|period|deadline|util|utili[sz]ation|load|total|sum|diff|difference|delta|slack|comments?|notes?)([ _].*)?|.*%.*");

  private WcetColumns() {}

  /** Either one column for all types, or one per type. Beside times, cycles do not count. */
  static List<Column> of(Table table, Faults faults) {
    List<Column> all = table.all(Role.WCET);
    Set<String> timed =
        all.stream()
            .filter(column -> !Units.isWork(column.unit()))
            .map(WcetColumns::type)
            .collect(Collectors.toSet());
    boolean isChosen =
        all.stream().anyMatch(column -> column.isAssigned() && column.type().isEmpty());
    Map<String, Column> byType = new LinkedHashMap<>();
    for (Column column : all) {
      boolean isOutranked =
          isChosen && column.type().isEmpty()
              || Units.isWork(column.unit())
                  && (timed.contains(type(column)) || column.type().isEmpty() && !timed.isEmpty());
      if (!column.isAssigned() && isOutranked) {
        continue;
      }
      if (!column.isAssigned() && QUALIFIER.matcher(column.type()).matches()) {
        faults.add(
            table.origin(),
            "It is unclear what "
                + column
                + " holds; say "
                + column.option("ignore")
                + ", =wcet or =wcet:TYPE");
      } else {
        Optional.ofNullable(byType.putIfAbsent(type(column), column))
            .ifPresent(twin -> faults.add(table.origin(), Table.ambiguity(twin, column, "WCET")));
      }
    }
    Optional.ofNullable(byType.get(""))
        .filter(plain -> byType.size() > 1)
        .ifPresent(
            plain ->
                faults.add(
                    table.origin(),
                    "There are WCETs per ECU type, but "
                        + plain
                        + " names no type; say "
                        + plain.option("wcet:TYPE")
                        + ", or drop columns with =ignore"));
    return List.copyOf(byType.values());
  }

  private static String type(Column column) {
    return column.type().toLowerCase(Locale.ROOT);
  }
}
