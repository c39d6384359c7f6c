package org.allot.dsl.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.allot.dsl.DspDocument;
import org.allot.dsl.DspFormatter;
import org.allot.dsl.io.TextFile;
import org.allot.dsl.printing.ModelPrinter;
import org.allot.model.validation.Issue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitsTest {
  private static String repeated(int times, String declaration) {
    return IntStream.range(0, times)
        .mapToObj(i -> declaration.replace("#", Integer.toString(i)))
        .collect(Collectors.joining("\n", "system S\n", "\n"));
  }

  private static void assertRefused(String message, DspDocument document) {
    assertEquals(
        List.of("limit: " + message),
        document.diagnostics().stream()
            .map(one -> one.issue().code() + ": " + one.message())
            .toList());
    assertTrue(document.problem().isEmpty());
  }

  @ParameterizedTest
  @CsvSource({
    "100, ecuType K# { cost 1 }, 'The model has 101 ECU types; the limit is 100'",
    "1000, subsystem S# { maxEcus 1 }, 'The model has 1,001 subsystems; the limit is 1,000'",
    "100, bus can B# { bitRate 1M } frame F# on B# { id 1 period 1s size 1 }, 'The model has 101 buses; the limit is 100'",
    "100, allocation A#, 'The model has 101 allocations; the limit is 100'"
  })
  void oneMoreThanTheLimitIsRefused(int limit, String declaration, String message) {
    assertEquals(List.of(), DspDocument.parse(repeated(limit, declaration)).diagnostics());
    assertRefused(message, DspDocument.parse(repeated(limit + 1, declaration)));
  }

  @ParameterizedTest
  @CsvSource({
    "task T# { period 9 wcet 1 }, tasks",
    "message M# from A to B, messages",
    "frame F# on Backbone { id # }, frames"
  })
  void aHugeNetworkIsRefusedWithoutBeingParsed(String declaration, String plural) {
    DspDocument document = DspDocument.parse(repeated(100_001, declaration));
    assertRefused("The model has 100,001 " + plural + "; the limit is 100,000", document);
    assertTrue(document.model().isEmpty());
  }

  @Test
  void aHugeTextIsRefused() {
    String text = "system S" + " ".repeat(TextFile.MAX_BYTES);
    assertRefused("The text is larger than the limit of 8 MiB", DspDocument.parse(text));
    assertEquals(Optional.empty(), DspFormatter.format(text));
  }

  @Test
  void endlessMistakesGetAHundredMessages() {
    assertEquals(100, DspDocument.parse(repeated(500, "task T# { ? }")).diagnostics().size());
  }

  @Test
  void longListsAndTokensOverflowNoStack() {
    String path = "A" + " -> M -> B -> N -> A".repeat(5000);
    String text =
        """
        system S ecuType K { cost 1 } subsystem F { maxEcus 1 } bus can C
        task A { period 9 wcet 1 } task B { period 9 wcet 1 }
        message M from A to B { transmission 1 } message N from B to A { transmission 1 }
        chain Long { deadline 1s path %s } /*%s*/
        """
            .formatted(path, "*".repeat(100_000));
    assertEquals(10_001, Texts.problem(text).chains().get(0).tasks().size());
    assertEquals(text, ModelPrinter.print(Texts.model(text)));
    for (String name : List.of("x".repeat(100_000), '"' + "\\\"".repeat(100_000) + '"')) {
      assertEquals(
          Issue.BAD_NAME, DspDocument.parse("system " + name).diagnostics().get(0).issue());
    }
  }
}
