package org.allot.exchange.options;

/** The kinds of file that can be imported. */
public enum SourceFormat {
  AMALTHEA,
  /** Text with a row per line. */
  TABLE,
  /** Excel's .xlsx. */
  WORKBOOK,
  /** A CAN database. */
  DBC
}
