package org.allot.exchange.table;

import org.allot.exchange.draft.Phrases;
import org.allot.exchange.grid.Row;

/**
 * A column and its meaning.
 *
 * @param unit as written; empty if the header names none
 * @param type the ECU type of a WCET column; empty if it holds for every type
 * @param isAssigned whether the user has said what it means
 */
record Column(int index, String header, Role role, String unit, String type, boolean isAssigned) {
  String in(Row row) {
    return row.cell(index);
  }

  /** The header in lower case, with letters and digits only. */
  String key() {
    return Role.key(header);
  }

  Column withUnit(String other) {
    return new Column(index, header, role, other, type, isAssigned);
  }

  Column withRole(Role other) {
    return new Column(index, header, other, unit, type, isAssigned);
  }

  /** How the user names it in an option: its header, or its number if that would be awkward. */
  String handle() {
    return header.matches("\\d*|.*[\"$`;].*") ? String.valueOf(index + 1) : header;
  }

  /** The option that gives this column a meaning. */
  String option(String meaning) {
    String value = handle() + "=" + meaning;
    return "--column " + (value.matches("[\\w=:-]+") ? value : "\"" + value + "\"");
  }

  @Override
  public String toString() {
    return "column " + (header.isEmpty() ? handle() : Phrases.quote(header));
  }
}
