package org.allot.report.picture;

/** The part of a text that lies at its position. */
public enum Anchor {
  START,
  MIDDLE,
  END
}
