package org.allot.dsl.ide;

import org.allot.dsl.text.Region;

/** A stretch of a text, in Java characters. */
public record Span(int offset, int length) {
  public static Span of(Region region) {
    return new Span(region.offset(), region.length());
  }

  public static Span between(int start, int end) {
    return new Span(start, end - start);
  }

  public int end() {
    return offset + length;
  }

  /** Whether a caret is in the span or at either end. */
  public boolean touches(int caret) {
    return offset <= caret && caret <= end();
  }
}
