package org.allot.dsl.text;

/** A stretch of a text, in Java characters. Its line and column count from 1, its offset from 0. */
public record Region(int offset, int length, int line, int column) {
  public int end() {
    return offset + length;
  }
}
