package org.allot.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows docs/tutorial.md: runs its commands, expects what it shows, and makes its edits. */
class TutorialTest {
  private static final Path ROOT = Path.of("..", "..");
  private static final Pattern BLOCK = Pattern.compile("(?s)```(console|diff)\n(.*?)```");
  private static final String GAP = "\u2026";

  @Test
  void everyStepDoesWhatThePageSays(@TempDir Path folder) throws IOException {
    try (Stream<Path> files = Files.list(ROOT.resolve("examples/tutorial"))) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
    String page = Files.readString(ROOT.resolve("docs/tutorial.md"));
    for (MatchResult block : BLOCK.matcher(page).results().toList()) {
      boolean isEdit = block.group(1).equals("diff");
      String[] steps = block.group(2).split(isEdit ? "(?m)^-" : "(?m)^\\$ allot ");
      for (String step : List.of(steps).subList(1, steps.length)) {
        if (isEdit) {
          edit(folder.resolve("car.dsp"), step.lines().toList());
        } else {
          run(folder, step.lines().toList());
        }
      }
    }
    assertTrue(Files.readString(folder.resolve("car.html")).contains("13.00"));
    assertTrue(
        Files.readAllLines(folder.resolve("allocation.csv")).stream()
            .anyMatch(row -> row.startsWith("SeatMemory,Door,")));
  }

  /** The arguments, and then lines that the output must have. */
  private static void run(Path folder, List<String> step) {
    Run run =
        Run.allot(
            Stream.of(step.get(0).split(" "))
                .map(word -> word.contains(".") ? folder.resolve(word) : word)
                .toArray());
    String output = (run.err() + run.out()).replace(folder + File.separator, "");
    for (String line : step.subList(1, step.size())) {
      assertTrue(pattern(line).matcher(output).find(), line + " in\n" + output);
    }
    assertEquals(
        step.toString().contains(" error: ") ? 1 : 0, run.status(), step.get(0) + "\n" + output);
  }

  /** A line of the model, and the one that takes its place unless it is deleted. */
  private static void edit(Path model, List<String> step) throws IOException {
    String before = Files.readString(model);
    String replacement =
        step.size() == 1
            ? ""
            : Matcher.quoteReplacement(step.get(1).substring(1)).replace(GAP, "$1") + "\n";
    // A deleted declaration takes the empty line after it along.
    String old = pattern(step.get(0)) + (step.size() == 1 ? "\n+" : "\n");
    String after = before.replaceFirst(old, replacement);
    assertNotEquals(before, after, step.get(0));
    Files.writeString(model, after);
  }

  private static Pattern pattern(String line) {
    return Pattern.compile(
        Stream.of(line.split(GAP, -1))
            .map(Pattern::quote)
            .collect(Collectors.joining("(.*)", "(?m)^", "$")));
  }
}
