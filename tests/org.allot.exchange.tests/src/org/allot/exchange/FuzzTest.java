package org.allot.exchange;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.allot.dsl.text.Diagnostic;
import org.allot.exchange.draft.DraftNote;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.options.ImportOptions;
import org.allot.model.validation.Issue;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever a file holds, an import ends in a refusal or in a model that says what it lacks. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FuzzTest {
  private static final int ROUNDS = Integer.getInteger("allot.fuzz.rounds", 200);
  private static final Pattern VALUE =
      Pattern.compile("(?<==\")[^\"]*|(?<=;)[^;\n]+|(?<= )\\d+(?=[ ;])");
  private static final List<String> AWKWARD =
      List.of(
          "",
          "0",
          "-1",
          "1e99",
          "1e-99",
          "0.0000001",
          "99999999999999999999",
          "1.234",
          "1,5",
          "NaN",
          "n/a",
          "%",
          "\"",
          "\\",
          ";",
          "\n",
          "*/",
          "\u0000",
          "\ud83d\ude97",
          "s",
          "ps",
          "am:Task",
          "am:WhileLoop",
          "am:Ticks",
          "am:Group",
          "am:ExecutionNeed",
          "am:InterProcessStimulus",
          "am:LabelEvent",
          "Age",
          "parallel",
          "WCET",
          "Period",
          "[",
          "(ms)");

  private final Path folder;

  FuzzTest(@TempDir Path folder) {
    this.folder = folder;
  }

  @ParameterizedTest
  @ValueSource(strings = {"tasks.csv", "mapped.csv", "body.dbc", "wiper"})
  void aDamagedFileGivesOnlyMessages(String fixture) throws IOException {
    List<Path> originals = SourceFiles.expand(List.of(Imported.FIXTURES.resolve(fixture)));
    int imported = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      Random random = new Random(seed * 7919L);
      List<Path> files = new ArrayList<>(originals);
      int victim = random.nextInt(files.size());
      String text = Files.readString(files.get(victim));
      for (int damages = 1 + random.nextInt(3); damages > 0; damages--) {
        text = damage(text, random);
      }
      files.set(victim, Imported.write(folder.resolve("damaged"), text));
      imported +=
          assertDoesNotThrow(() -> importsSoundly(files), "Seed " + seed + ":\n" + text) ? 1 : 0;
    }
    assertTrue(
        imported > ROUNDS / 10 && imported < ROUNDS,
        imported + " imports: both outcomes must be common");
  }

  private static boolean importsSoundly(List<Path> files) {
    try {
      ImportResult result = Imported.of(files, ImportOptions.NONE, Optional.empty()).result();
      for (Diagnostic error : result.errors()) {
        boolean isAskedFor =
            error.issue() == Issue.MISSING && !result.notes(DraftNote.Kind.FILL_IN).isEmpty();
        assertTrue(
            isAskedFor || error.issue().kind() == Issue.Kind.CONTRADICTION,
            error + "\n" + result.text());
      }
      return true;
    } catch (ImportException refusal) {
      assertFalse(
          String.valueOf(refusal.getMessage()).matches(".*(Exception|\\bnull\\b).*"),
          refusal.getMessage());
      return false;
    }
  }

  private static String damage(String text, Random random) {
    String awkward = AWKWARD.get(random.nextInt(AWKWARD.size()));
    int at = random.nextInt(text.length() + 1);
    List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
    Matcher value = VALUE.matcher(text);
    Matcher other = VALUE.matcher(text);
    switch (random.nextInt(8)) {
      case 0 -> lines.remove(random.nextInt(lines.size()));
      case 1 -> lines.add(random.nextInt(lines.size()), lines.get(random.nextInt(lines.size())));
      case 2 -> lines = List.of(text.substring(0, at) + awkward + text.substring(at));
      case 3 ->
          lines =
              List.of(
                  text.substring(0, at)
                      + text.substring(Math.min(text.length(), at + random.nextInt(20))));
      default -> {
        String replacement =
            random.nextBoolean() && other.find(random.nextInt(text.length() + 1))
                ? other.group()
                : awkward;
        lines =
            List.of(
                value.find(at)
                    ? text.substring(0, value.start()) + replacement + text.substring(value.end())
                    : text);
      }
    }
    return String.join("\n", lines);
  }
}
