package org.allot.model.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.allot.model.wording.Figures;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiguresTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0.0 %",
    "0.0001, < 0.1 %",
    "0.3333, 33.3 %",
    "0.9999, > 99.9 %",
    "1, 100.0 %",
    "1.0001, > 100 %"
  })
  void onlyNothingReadsAsZeroAndOnlyAllAsHundred(double share, String expected) {
    assertEquals(expected, Figures.percent(share));
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0 B",
    "1000, 1000 B",
    "3072, 3 KiB",
    "1049600, 1025 KiB",
    "1099511627776, 1024 GiB"
  })
  void bytesAreExact(long bytes, String expected) {
    assertEquals(expected, Figures.bytes(bytes));
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0 of 4 MiB",
    "2048, 2 KiB of 4 MiB",
    "1572864, 1.5 of 4 MiB",
    "4194304, 4 of 4 MiB",
    "4194305, 4.1 of 4 MiB"
  })
  void tooMuchMemoryNeverLooksFitting(long used, String expected) {
    assertEquals(expected, Figures.bytes(used, 4 << 20));
  }

  @ParameterizedTest
  @CsvSource({"999, 999 bit/s", "83333, 83.333 kbit/s", "500000, 500 kbit/s", "2000000, 2 Mbit/s"})
  void ratesAreExact(long rate, String expected) {
    assertEquals(expected, Figures.rate(rate));
  }
}
