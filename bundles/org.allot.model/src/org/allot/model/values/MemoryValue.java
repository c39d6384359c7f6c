package org.allot.model.values;

import java.math.BigDecimal;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;

/** A size as the user spelt it. Without a unit, it counts bytes. */
public final class MemoryValue {
  private static final Map<String, Integer> FACTORS =
      Map.of(
          "", 1,
          "B", 1,
          "KiB", 1 << 10,
          "MiB", 1 << 20,
          "GiB", 1 << 30,
          "kB", 1_000,
          "MB", 1_000_000,
          "GB", 1_000_000_000);

  private final String text;
  private final BigDecimal bytes;

  private MemoryValue(String text) {
    this.text = text;
    NumberWithUnit quantity = NumberWithUnit.parse(text, "a size such as 256 or 64KiB");
    if (!FACTORS.containsKey(quantity.unit())) {
      throw new IllegalArgumentException(
          "'" + quantity.unit() + "' is not a unit of memory; use B, KiB, MiB, GiB, kB, MB or GB");
    }
    bytes = quantity.number().multiply(BigDecimal.valueOf(FACTORS.get(quantity.unit())));
  }

  /**
   * Reads "256", "64KiB" or "1.5 MB".
   *
   * @throws IllegalArgumentException with a message for the user, if the text is no size
   */
  public static MemoryValue parse(String text) {
    return new MemoryValue(NumberWithUnit.tidy(text));
  }

  /** The exact spelling of a size in the largest binary unit that divides it: "64KiB". */
  public static MemoryValue of(long bytes) {
    for (String unit : new String[] {"GiB", "MiB", "KiB"}) {
      if (bytes > 0 && bytes % FACTORS.get(unit) == 0) {
        return new MemoryValue(bytes / FACTORS.get(unit) + unit);
      }
    }
    return new MemoryValue(Long.toString(bytes));
  }

  /** The exact number of bytes, which need not be whole. */
  public BigDecimal bytes() {
    return bytes;
  }

  /** Equal spellings, not equal sizes. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MemoryValue size && text.equals(size.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  @Override
  public String toString() {
    return text;
  }
}
