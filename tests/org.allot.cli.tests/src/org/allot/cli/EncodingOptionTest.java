package org.allot.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingOptionTest {
  private static final Charset CYRILLIC = Charset.forName("windows-1251");
  private static final String BRAKE = "\u0422\u043e\u0440\u043c\u043e\u0437";
  private static final String MODEL = Models.PACKING.replace("task A", "task " + BRAKE);

  @ParameterizedTest
  @ValueSource(strings = {"optimize", "check", "explain", "report", "format"})
  void everyCommandWarnsOfAGuessUnlessTheEncodingIsNamed(String command, @TempDir Path folder)
      throws IOException {
    Path file = Files.writeString(folder.resolve("m.dsp"), MODEL, CYRILLIC);
    Run guessed = Run.allot(command, file);
    assertTrue(
        (guessed.out() + guessed.err()).matches("(?s).*m.dsp:8:1: warning: [^\n]*--encoding.*"),
        guessed.toString());
    Run named = Run.allot(command, file, "--encoding", "cp1251");
    assertFalse((named.out() + named.err()).contains("warning"), named.toString());
    assertEquals(0, named.status());
  }

  @Test
  void wideAndCombinedLettersKeepTheColumnsStraight(@TempDir Path folder) throws IOException {
    String wide = "\u30d6\u30ec\u30fc\u30ad";
    String combined = "Tu\u0308r";
    String model =
        Models.PACKING
            .replace("task A", "task \"" + wide + "\"")
            .replace("task C", "task \"" + combined + "\"")
            .replace("task B", "// ");
    Run run = Run.allot("optimize", Models.write(folder, model));
    for (String start : List.of("Task      WCET", wide + "  6 ms", combined + "       4 ms")) {
      assertTrue(run.out().contains(start), run.toString());
    }
  }

  @Test
  void theResultIsStoredInIt(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("m.dsp"), MODEL, CYRILLIC);
    Run run = Run.allot("optimize", file, "--write", "--encoding", "windows-1251");
    assertTrue(run.out().contains(BRAKE), run.out());
    String stored = Files.readString(file, CYRILLIC);
    assertTrue(stored.startsWith(MODEL) && stored.indexOf(BRAKE, MODEL.length()) > 0, stored);
  }
}
