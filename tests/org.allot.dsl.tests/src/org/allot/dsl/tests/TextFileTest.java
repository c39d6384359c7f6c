package org.allot.dsl.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.allot.dsl.io.TextFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFileTest {
  private static final String TEXT = "system \u00dcberwachung\r\n// 5\u00a0\u00b5s, 3 \u20ac";

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, false",
    "UTF-16LE, true",
    "UTF-16BE, false",
    "UTF-16BE, true",
    "windows-1252, false"
  })
  void readsAndKeepsTheEncoding(String name, boolean marked, @TempDir Path folder)
      throws IOException {
    Charset charset = Charset.forName(name);
    String mark = marked ? "\ufeff" : "";
    Path path = Files.write(folder.resolve("a.dsp"), (mark + TEXT).getBytes(charset));
    TextFile file = TextFile.read(path);
    assertEquals(TEXT, file.text());
    file.write(TEXT + " \u00e4").write(TEXT + " \u00f6");
    assertArrayEquals((mark + TEXT + " \u00f6").getBytes(charset), Files.readAllBytes(path));
    assertArrayEquals(new String[] {"a.dsp"}, folder.toFile().list());
  }

  @Test
  void refusesACharacterThatTheEncodingLacks(@TempDir Path folder) throws IOException {
    byte[] bytes = TEXT.getBytes("windows-1252");
    TextFile file = TextFile.read(Files.write(folder.resolve("a.dsp"), bytes));
    assertEquals(
        "The file's encoding, windows-1252, has no character U+03A9; save the file as UTF-8 first",
        assertThrows(IOException.class, () -> file.write("ab\u03a9")).getMessage());
    assertArrayEquals(bytes, Files.readAllBytes(file.path()));
  }

  @Test
  void saysWhyAFileIsNoText(@TempDir Path folder) throws IOException {
    assertEquals("This is a folder, not a file", refusal(folder));
    Path path = folder.resolve("a.dsp");
    assertEquals("Cannot read the file: no such file or folder", refusal(path));
    assertEquals(
        "Line 3 has a NUL character; delete it", refusal(Files.writeString(path, TEXT + "\r\n\0")));
    assertEquals(
        "The file is binary or UTF-32; save it as UTF-8 text",
        refusal(Files.write(path, ("\ufeff" + TEXT).getBytes("UTF-32LE"))));
    assertEquals(
        "The file is not UTF-8, UTF-16 or Windows-1252 text at byte 1; save it as UTF-8, or name its encoding with --encoding",
        refusal(Files.write(path, new byte[] {'a', (byte) 0x81})));
    assertEquals(
        "The file is larger than the limit of 8 MiB",
        refusal(Files.write(path, new byte[TextFile.MAX_BYTES + 1])));
  }

  private static String refusal(Path path) {
    return String.valueOf(assertThrows(IOException.class, () -> TextFile.read(path)).getMessage());
  }

  @Test
  void refusesAFileThatHasChangedMeanwhile(@TempDir Path folder) throws IOException {
    TextFile file = TextFile.read(Files.writeString(folder.resolve("a.dsp"), "old"));
    var modified = Files.getLastModifiedTime(file.path());
    Files.setLastModifiedTime(Files.writeString(file.path(), "own"), modified);
    assertUnwritten(file, "the file has changed since it was read", "own");
  }

  @Test
  void refusesAReadOnlyFile(@TempDir Path folder) throws IOException {
    TextFile file = TextFile.read(Files.writeString(folder.resolve("a.dsp"), "old"));
    assertTrue(file.path().toFile().setReadOnly());
    assertUnwritten(file, "the file is read-only", "old");
  }

  private static void assertUnwritten(TextFile file, String cause, String content)
      throws IOException {
    assertEquals(
        "Nothing was written: " + cause,
        assertThrows(IOException.class, () -> file.write("new")).getMessage());
    assertEquals(content, Files.readString(file.path()));
    assertArrayEquals(new String[] {"a.dsp"}, file.path().getParent().toFile().list());
  }

  @Test
  void createsButReplacesOnlyWhenAsked(@TempDir Path folder) throws IOException {
    Path path = folder.resolve("a.dsp");
    TextFile.create(path, "first");
    assertThrows(IOException.class, () -> TextFile.create(path, "second"));
    assertEquals("first", Files.readString(path));
    TextFile.overwrite(path, "third");
    assertEquals("third", Files.readString(path));
    assertArrayEquals(new String[] {"a.dsp"}, folder.toFile().list());
  }
}
