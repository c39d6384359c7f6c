package org.allot.model.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.SplittableRandom;
import org.allot.model.Spelling;
import org.allot.model.values.MemoryValue;
import org.allot.model.values.TimeValue;
import org.allot.timing.problem.Resolution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValuesTest {
  @ParameterizedTest
  @CsvSource({
    "256, 256",
    "2B, 2",
    "2KiB, 2048",
    "2 MiB, 2097152",
    "2GiB, 2147483648",
    "1.5kB, 1500",
    "2MB, 2000000",
    "2GB, 2000000000"
  })
  void sizesCountBytes(String text, long bytes) {
    assertEquals(bytes, MemoryValue.parse(text).bytes().longValueExact());
    assertEquals(text, MemoryValue.parse(" " + text + "\t").toString());
  }

  @Test
  void aNumberSurvivesItsSpelling() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 1000; i++) {
      long value = random.nextLong(1, 5000) * (long) Math.pow(i % 2 == 0 ? 10 : 8, i % 9);
      assertEquals(value, MemoryValue.of(value).bytes().longValueExact());
      for (Resolution unit : Resolution.values()) {
        assertEquals(value, TimeValue.of(value, unit).in(unit).longValueExact());
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          2,5ms | '2,5ms' has a decimal comma; write 2.5ms
          2min  | 'min' is not a unit of time; use ns, us, ms or s
          -1    | '-1' is not a time such as 900 or 2.5ms
          1e3   | '1e3' is not a time such as 900 or 2.5ms
          12345678901234567890123456789012345678901 | This number has more than 40 digits
          """)
  void aBadTimeIsExplained(String text, String message) {
    assertEquals(
        message,
        assertThrows(IllegalArgumentException.class, () -> TimeValue.parse(text)).getMessage());
  }

  @ParameterizedTest
  @CsvSource({"Frnot, Front", "FRONT, Front", "Camra, Camera", "Roof, ''", "B, ''"})
  void aGuessIsNear(String typed, String meant) {
    assertEquals(
        meant, Spelling.closest(typed, List.of("A", "Front", "Rear", "Camera")).orElse(""));
  }
}
