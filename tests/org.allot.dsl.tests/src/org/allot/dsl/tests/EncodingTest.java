package org.allot.dsl.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.SplittableRandom;
import org.allot.dsl.io.DecodedText;
import org.allot.dsl.io.Encoding;
import org.allot.dsl.io.TextFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that are neither clean UTF-8 nor UTF-16. */
class EncodingTest {
  private static final String JAPANESE =
      "system S\n// \u6e29\u5ea6\u3092\u6e2c\u308b\u30bf\u30b9\u30af\ntask \u6e29\u5ea6\n";
  private static final String RUSSIAN =
      "system S\n\ntask \u0414\u0430\u0442\u0447\u0438\u043a // \u0441\u043a\u043e\u0440\u043e\u0441\u0442\u044c \u043a\u043e\u043b\u0435\u0441\u0430\n";

  private static DecodedText model(byte[] bytes) throws IOException {
    return DecodedText.ofModel(bytes, Optional.empty());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE"})
  void aCertainEncodingGetsNoWarning(String name) throws IOException {
    DecodedText decoded = model(JAPANESE.getBytes(name));
    assertEquals(JAPANESE, decoded.text());
    assertEquals(Optional.empty(), decoded.warning());
  }

  @Test
  void westernTextIsAGuessWithoutARival() throws IOException {
    String text = "system S\r\n\r\ntask K\u00fchlung // gr\u00f6\u00dfer";
    DecodedText decoded = model(text.getBytes("windows-1252"));
    assertEquals(text, decoded.text());
    assertEquals(
        Optional.of(
            new DecodedText.Warning(
                3,
                "The encoding is a guess: this line is not UTF-8, and is read as windows-1252; if names look wrong, name its encoding with --encoding")),
        decoded.warning());
  }

  @Test
  void aGuessOnlyWordsTheWarningOfAModelButReadsASource() throws IOException {
    byte[] bytes = RUSSIAN.getBytes("windows-1251");
    assertEquals(new String(bytes, "windows-1252"), model(bytes).text());
    assertTrue(
        model(bytes).warning().orElseThrow().message().endsWith("add --encoding windows-1251"));
    DecodedText source = DecodedText.ofSource(bytes, Optional.empty());
    assertEquals(RUSSIAN, source.text());
    assertEquals(3, source.warning().orElseThrow().line());
  }

  @Test
  void aNamedEncodingIsReadWithoutAWarningAndKept(@TempDir Path folder) throws IOException {
    Path path = Files.write(folder.resolve("a.dsp"), JAPANESE.getBytes("Shift_JIS"));
    TextFile file = TextFile.read(path, Optional.of(Encoding.named("sjis")));
    assertEquals(JAPANESE, file.text());
    assertEquals(Optional.empty(), file.warning());
    file.write(JAPANESE + JAPANESE);
    assertArrayEquals((JAPANESE + JAPANESE).getBytes("Shift_JIS"), Files.readAllBytes(path));
  }

  @Test
  void aByteOrderMarkOverridesTheName() throws IOException {
    byte[] bytes = ("\ufeff" + RUSSIAN).getBytes(StandardCharsets.UTF_8);
    assertEquals(RUSSIAN, DecodedText.ofModel(bytes, Optional.of(Encoding.named("cp1251"))).text());
  }

  @Test
  void anUnknownNameIsRefusedWithExamples() {
    String message =
        String.valueOf(
            assertThrows(IllegalArgumentException.class, () -> Encoding.named("klingon 2"))
                .getMessage());
    assertTrue(message.startsWith("'klingon 2' is no known encoding; some are UTF-8"), message);
  }

  @Test
  void aStrayByteSpoilsNoNameAndIsWrittenBack(@TempDir Path folder) throws IOException {
    // One character for each byte: the name and the first degree sign are UTF-8, the second is not.
    String bytes = "task T\u00c3\u00bcr // 5\u00c2\u00b0\n// 90\u00b0\n";
    Path path = Files.writeString(folder.resolve("a.dsp"), bytes, StandardCharsets.ISO_8859_1);
    TextFile file = TextFile.read(path);
    assertEquals("task T\u00fcr // 5\u00b0\n// 90\u00b0\n", file.text());
    assertEquals(
        Optional.of(
            new DecodedText.Warning(
                2,
                "The byte 0xB0 in line 2 is not UTF-8 like the rest, and is read as windows-1252")),
        file.warning());
    file.write("system S\n" + file.text());
    assertEquals("system S\n" + bytes, Files.readString(path, StandardCharsets.ISO_8859_1));
  }

  @Test
  void whateverIsReadIsWrittenBackByteForByte() throws IOException {
    byte[] pool = "a\n \u00e4\u20ac\u6e29\ud83d\ude97".getBytes(StandardCharsets.UTF_8);
    int mixed = 0;
    for (int seed = 0; seed < 2000; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      for (int pieces = random.nextInt(8); pieces > 0; pieces--) {
        int from = random.nextInt(pool.length);
        bytes.write(pool, from, random.nextInt(pool.length - from + 1));
      }
      DecodedText decoded = model(bytes.toByteArray());
      assertArrayEquals(
          bytes.toByteArray(), decoded.encoding().encode(decoded.text()), "seed " + seed);
      mixed += decoded.encoding().strays().occurrences().isEmpty() ? 0 : 1;
    }
    assertTrue(mixed > 500, "only " + mixed + " files had stray bytes");
  }
}
