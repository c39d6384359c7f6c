package org.allot.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.allot.dsl.DspDocument;
import org.allot.exchange.draft.DraftNote;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.draft.Phrases;
import org.allot.exchange.options.ImportOptions;
import org.allot.timing.problem.EcuType;
import org.allot.timing.problem.Problem;

/** The result of an import, seen through the model that its text parses to. */
record Imported(ImportResult result) {
  static final Path FIXTURES = Path.of("fixtures");

  static Imported of(List<Path> files, ImportOptions options, Optional<Path> hardware) {
    return new Imported(Importer.run(new ImportRequest(files, "Test", hardware, options)));
  }

  static Imported of(Path... files) {
    return of(List.of(files), ImportOptions.NONE, Optional.empty());
  }

  static Path write(Path file, String text) {
    return write(file, text.getBytes(StandardCharsets.UTF_8));
  }

  static Path write(Path file, byte[] bytes) {
    try {
      return Files.write(file, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void assertRefused(String cause, long line, Runnable importing) {
    ImportException refusal = assertThrows(ImportException.class, importing::run);
    assertTrue(String.valueOf(refusal.getMessage()).contains(cause), refusal.getMessage());
    assertEquals(line, refusal.origin().line(), refusal.getMessage());
  }

  Problem problem() {
    assertEquals(List.of(), result.errors(), result.text());
    return DspDocument.parse(result.text()).problem().orElseThrow();
  }

  /** Each as "name period deadline wcet...", with times in microseconds. */
  List<String> tasks() {
    Problem problem = problem();
    return problem.tasks().stream()
        .map(
            task ->
                task.name()
                    + " "
                    + Stream.concat(
                            Stream.of(task.period(), task.deadline()), task.wcets().stream())
                        .map(time -> micros(problem, time))
                        .collect(Collectors.joining(" ")))
        .toList();
  }

  /** Each as "name sender>receiver,... bytes". */
  List<String> messages() {
    Problem problem = problem();
    return problem.messages().stream()
        .map(
            message ->
                message.name()
                    + " "
                    + problem.tasks().get(message.sender()).name()
                    + ">"
                    + message.receivers().stream()
                        .map(task -> problem.tasks().get(task).name())
                        .collect(Collectors.joining(","))
                    + " "
                    + message.size())
        .toList();
  }

  /** Each as "name message,... deadline". */
  List<String> chains() {
    Problem problem = problem();
    return problem.chains().stream()
        .map(
            chain ->
                chain.name()
                    + " "
                    + chain.messages().stream()
                        .map(message -> problem.messages().get(message).name())
                        .collect(Collectors.joining(","))
                    + " "
                    + micros(problem, chain.deadline()))
        .toList();
  }

  List<String> types() {
    return problem().ecuTypes().stream().map(EcuType::name).toList();
  }

  /** Both as a note and as a comment in the model. */
  void assertNote(DraftNote.Kind kind, String part) {
    DraftNote note =
        result.notes(kind).stream()
            .filter(candidate -> candidate.text().contains(part))
            .findFirst()
            .orElseThrow(
                () ->
                    new AssertionError(
                        "No " + kind + " with \"" + part + "\" in\n" + result.text()));
    assertTrue(
        result.text().replaceAll("\n// {3}", " ").contains("// " + kind.marker() + note.text()),
        result.text());
  }

  void assertWarns(String part) {
    assertNote(DraftNote.Kind.WARNING, part);
  }

  void assertCaveat(String part) {
    assertTrue(problem().caveats().stream().anyMatch(text -> text.contains(part)), result.text());
  }

  /** The verdict on the allocation Source. */
  void assertSource(String part) {
    assertTrue(result.verdict().contains(part), result.verdict() + "\n" + result.text());
  }

  /** In the text, whatever its white space. */
  void assertHas(String part) {
    assertTrue(result.text().replaceAll("\\s+", " ").contains(part), result.text());
  }

  void assertNoWarning() {
    assertEquals(List.of(), result.notes(DraftNote.Kind.WARNING));
    assertEquals(List.of(), result.notes(DraftNote.Kind.CAVEAT));
  }

  /** The model must not pass its check before the user has acted. */
  void assertAsks(String part) {
    assertNote(DraftNote.Kind.FILL_IN, part);
    assertTrue(DspDocument.parse(result.text()).problem().isEmpty(), result.text());
    assertFalse(result.errors().isEmpty());
  }

  private static String micros(Problem problem, long time) {
    return Phrases.number(
        BigDecimal.valueOf(time)
            .multiply(BigDecimal.valueOf(problem.resolution().nanoseconds()))
            .movePointLeft(3));
  }
}
