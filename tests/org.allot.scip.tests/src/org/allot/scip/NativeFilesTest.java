package org.allot.scip;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NativeFilesTest {
  private static final Platform PLATFORM = new Platform("test", "scip", "zlib");
  private static final String CONTENT = "library".repeat(50_000);

  /** Files whose fragment and cache are below {@code root}. */
  private static NativeFiles files(Path root) throws IOException {
    Path folder = Files.createDirectories(root.resolve("fragment/scip/test"));
    for (String name : PLATFORM.files()) {
      Files.writeString(folder.resolve(name), CONTENT);
    }
    URL[] path = {root.resolve("fragment").toUri().toURL()};
    return new NativeFiles(
        PLATFORM, new URLClassLoader(path, null), root.resolve("cache").toString());
  }

  private static Path load(NativeFiles files) {
    List<Path> linked = new ArrayList<>();
    files.load(
        library -> {
          assertEquals(CONTENT.length(), library.toFile().length());
          linked.add(library);
        });
    return linked.get(0);
  }

  @Test
  void theRealLibraryLoads() {
    assertTrue(Scip.preload());
    assertEquals(10, Api.majorVersion());
  }

  @Test
  void unpacksOnceAndMendsADamagedFile(@TempDir Path root) throws IOException {
    NativeFiles files = files(root);
    Path library = load(files);
    assertTrue(library.startsWith(root.resolve("cache")));
    Files.setLastModifiedTime(library, FileTime.fromMillis(0));
    assertEquals(0, Files.getLastModifiedTime(load(files)).toMillis());
    for (String damaged : List.of("lib", CONTENT.replaceFirst("y", "Y"))) {
      Files.writeString(library, damaged);
      assertEquals(CONTENT, Files.readString(load(files)));
    }
  }

  @Test
  void racingLoadersSeeOnlyWholeFiles(@TempDir Path root) throws IOException {
    NativeFiles files = files(root);
    List<CompletableFuture<Path>> racers =
        Stream.generate(
                () ->
                    CompletableFuture.supplyAsync(
                        () -> load(files), task -> new Thread(task).start()))
            .limit(6)
            .toList();
    List<Path> libraries = racers.stream().map(CompletableFuture::join).distinct().toList();
    assertEquals(1, libraries.size());
    try (Stream<Path> left = Files.list(libraries.get(0).getParent())) {
      assertEquals(2, left.count());
    }
  }

  @Test
  void fallsBackWhenTheCacheCannotBeWritten(@TempDir Path root) throws IOException {
    Files.writeString(root.resolve("cache"), "a file in the folder's place");
    assertFalse(load(files(root)).startsWith(root));
  }

  @Test
  void fallsBackWhenTheCacheRunsNoCode(@TempDir Path root) throws IOException {
    List<Path> linked = new ArrayList<>();
    files(root)
        .load(
            library -> {
              if (library.startsWith(root)) {
                throw new UnsatisfiedLinkError("failed to map segment from shared object");
              }
              linked.add(library);
            });
    assertEquals(CONTENT, Files.readString(linked.get(0)));
  }

  @Test
  void theHomeOfTheEnvironmentGoesBeforeThatOfTheAccount() {
    Platform linux = Platform.of("Linux", "amd64");
    assertEquals("/h/.cache", linux.cache(Map.of("HOME", "/h", "XDG_CACHE_HOME", ""), "?"));
    assertEquals("/x", linux.cache(Map.of("HOME", "/h", "XDG_CACHE_HOME", "/x"), "?"));
    assertEquals("/u/.cache", linux.cache(Map.of(), "/u"));
  }

  @Test
  void namesTheLibrariesThatWindowsLacks(@TempDir Path folder) throws IOException {
    Platform windows = Platform.of("Windows 11", "amd64");
    Files.createFile(folder.resolve("vcruntime140.dll"));
    assertEquals(
        Optional.of(
            "it needs msvcp140.dll, vcruntime140_1.dll; install the Microsoft Visual C++ Redistributable for x64"),
        SystemLibraries.advice(windows, "Can't find dependent libraries", folder.toString()));
    Files.createFile(folder.resolve("msvcp140.dll"));
    Files.createFile(folder.resolve("vcruntime140_1.dll"));
    assertEquals(
        Optional.empty(), SystemLibraries.advice(windows, "Access is denied", folder.toString()));
  }

  @Test
  void aLibraryThatCannotLoadGivesOneSentence(@TempDir Path root) throws IOException {
    NativeFiles files = files(root);
    var refusal =
        new UnsatisfiedLinkError(
            "Unable to load library 'scip':\nlibstdc++.so.6: not found\nagain");
    var error =
        assertThrows(
            SolverUnavailableException.class,
            () ->
                files.load(
                    library -> {
                      throw refusal;
                    }));
    assertEquals(
        "The SCIP solver cannot be loaded: it needs libstdc++.so.6; install the C++ runtime of GCC 5 or later (the package libstdc++6 or libstdc++).",
        error.getMessage());
  }

  @Test
  void aMissingFragmentGivesOneSentence(@TempDir Path root) {
    var files = new NativeFiles(PLATFORM, ClassLoader.getPlatformClassLoader(), root.toString());
    assertEquals(
        "The SCIP solver cannot be loaded: this installation lacks its library for test.",
        assertThrows(SolverUnavailableException.class, () -> load(files)).getMessage());
  }

  @ParameterizedTest
  @CsvSource({
    "Linux, amd64, linux-x86-64",
    "Linux, aarch64, linux-aarch64",
    "Windows 11, amd64, win32-x86-64",
    "Mac OS X, x86_64, darwin-x86-64",
    "Mac OS X, aarch64, darwin-aarch64"
  })
  void knowsFivePlatforms(String os, String arch, String folder) {
    assertEquals(folder, Platform.of(os, arch).folder());
  }

  @Test
  void namesAPlatformWithoutALibrary() {
    assertEquals(
        "The SCIP solver cannot be loaded: Allot has no build of it for Windows 11 on aarch64.",
        assertThrows(SolverUnavailableException.class, () -> Platform.of("Windows 11", "aarch64"))
            .getMessage());
  }
}
