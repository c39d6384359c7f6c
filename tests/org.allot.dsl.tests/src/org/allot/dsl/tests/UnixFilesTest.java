package org.allot.dsl.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;
import java.util.stream.Stream;
import org.allot.dsl.io.DecodedText;
import org.allot.dsl.io.Encoding;
import org.allot.dsl.io.StrayBytes;
import org.allot.dsl.io.TextFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs POSIX permissions, links and ulimit")
class UnixFilesTest {
  @ParameterizedTest
  @ValueSource(strings = {"rw-------", "rw-rw-rw-", "rwxr-x---"})
  void keepsPermissionsAndLinks(String mode, @TempDir Path folder) throws IOException {
    Path target = Files.createDirectory(folder.resolve("models")).resolve("a.dsp");
    Files.writeString(target, "old");
    Files.setPosixFilePermissions(target, PosixFilePermissions.fromString(mode));
    Path link = Files.createSymbolicLink(folder.resolve("link.dsp"), Path.of("models", "a.dsp"));
    TextFile.read(link).write("new");
    assertEquals(Path.of("models", "a.dsp"), Files.readSymbolicLink(link));
    assertEquals("new", Files.readString(target));
    assertEquals(mode, PosixFilePermissions.toString(Files.getPosixFilePermissions(target)));
  }

  @Test
  void aKillLeavesAWholeFile(@TempDir Path folder, @TempDir Path classes) throws Exception {
    Path path = Files.writeString(folder.resolve("a.dsp"), Rewriter.text(0));
    for (int round = 0; round < 3; round++) {
      Process writer = start("true", path, classes);
      try (BufferedReader output = writer.inputReader()) {
        assertEquals("written", output.readLine());
        // What a reader finds at any moment is what a kill at that moment would leave.
        for (int look = 0; look < 50 + round; look++) {
          assertWhole(path);
        }
        assertTrue(writer.isAlive());
      } finally {
        writer.destroyForcibly().waitFor();
      }
      assertWhole(path);
    }
  }

  private static void assertWhole(Path path) throws IOException {
    String text = Files.readString(path);
    assertTrue(text.equals(Rewriter.text(0)) || text.equals(Rewriter.text(1)), "a torn file");
  }

  @Test
  void runningOutOfSpaceLeavesTheOldFile(@TempDir Path folder, @TempDir Path classes)
      throws Exception {
    Path path = Files.writeString(folder.resolve("a.dsp"), "old");
    // Like a full disk, the limit on a file's size fails a write halfway.
    Process writer = start("ulimit -f 100", path, classes);
    try (BufferedReader output = writer.inputReader()) {
      String line = String.valueOf(output.readLine());
      assertTrue(line.startsWith("Nothing was written: "), line);
    } finally {
      writer.destroyForcibly().waitFor();
    }
    assertEquals("old", Files.readString(path));
    assertArrayEquals(new String[] {"a.dsp"}, folder.toFile().list());
  }

  /** Under OSGi there is no class path to hand on, so the few classes are copied into one. */
  private static Process start(String setup, Path file, Path classes) throws Exception {
    Class<?> atomic =
        Class.forName("org.allot.dsl.io.AtomicWrite", false, TextFile.class.getClassLoader());
    for (Class<?> type :
        Stream.of(
                Rewriter.class,
                TextFile.class,
                DecodedText.class,
                Encoding.class,
                StrayBytes.class,
                atomic)
            .flatMap(host -> Stream.of(host.getNestMembers()))
            .toList()) {
      Path copy = classes.resolve(type.getName().replace('.', '/') + ".class");
      Files.createDirectories(copy.getParent());
      try (InputStream code = type.getResourceAsStream(copy.getFileName().toString())) {
        Files.write(copy, Objects.requireNonNull(code).readAllBytes());
      }
    }
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return new ProcessBuilder(
            "sh",
            "-c",
            setup + " && exec \"$@\"",
            "sh",
            java,
            "-XX:-UsePerfData",
            "-Xmx64m",
            "-cp",
            classes.toString(),
            Rewriter.class.getName(),
            file.toString())
        .redirectError(ProcessBuilder.Redirect.INHERIT)
        .start();
  }
}
