package org.allot.scip;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Gets the libraries out of their fragment and onto the disk, where the system can load them. They
 * are unpacked once into the user's cache; where that fails, into a private temporary folder.
 */
final class NativeFiles {
  /** The OR-Tools release that the libraries come from. It keeps the caches of two apart. */
  static final String RELEASE = "9.15.6755";

  private final Platform platform;
  private final ClassLoader resources;
  private final String cache;

  NativeFiles(Platform platform, ClassLoader resources, String cache) {
    this.platform = platform;
    this.resources = resources;
    this.cache = cache;
  }

  static NativeFiles ofThisMachine() {
    Platform platform = Platform.of(System.getProperty("os.name"), System.getProperty("os.arch"));
    return new NativeFiles(platform, NativeFiles.class.getClassLoader(), userCache(platform));
  }

  private static String userCache(Platform platform) {
    String chosen =
        System.getenv(platform.folder().startsWith("win32") ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
    if (chosen != null && !chosen.isEmpty()) {
      return chosen;
    }
    return System.getProperty("user.home")
        + (platform.folder().startsWith("darwin") ? "/Library/Caches" : "/.cache");
  }

  /** Unpacks the libraries and hands SCIP's path to {@code linker}. */
  void load(Consumer<Path> linker) {
    try {
      Path folder = Path.of(cache, "allot", "scip-" + RELEASE + "-" + platform.folder());
      if (!folder.isAbsolute()) {
        // Java's home folder is "?" for a user without an account entry, as in many containers.
        throw new IOException("no cache folder");
      }
      linker.accept(unpack(folder));
    } catch (IOException | InvalidPathException | LinkageError e) {
      // The cache may be read-only, full, damaged, or on a file system that runs no code.
      loadFromTemporaryFolder(linker, e);
    }
  }

  private void loadFromTemporaryFolder(Consumer<Path> linker, Throwable first) {
    try {
      Path folder = Files.createTempDirectory("allot-scip");
      folder.toFile().deleteOnExit();
      platform.files().forEach(name -> folder.resolve(name).toFile().deleteOnExit());
      linker.accept(unpack(folder));
    } catch (IOException e) {
      throw new SolverUnavailableException(
          "it can be unpacked neither into "
              + cache
              + " nor into "
              + System.getProperty("java.io.tmpdir"),
          e);
    } catch (LinkageError e) {
      // A class that failed to initialize names its cause only the first time.
      throw new SolverUnavailableException(
          cause(e instanceof NoClassDefFoundError && first instanceof LinkageError ? first : e), e);
    }
  }

  /** JNA lists every attempt on a line of its own, below a heading that ends in a colon. */
  private static String cause(Throwable error) {
    @Nullable String message = error.getMessage();
    return (message == null ? error.toString() : message)
        .lines()
        .filter(line -> !line.isBlank() && !line.endsWith(":"))
        .findFirst()
        .orElse("the system refuses it")
        .strip()
        .replaceFirst("\\.$", "");
  }

  private Path unpack(Path folder) throws IOException {
    for (String name : platform.files()) {
      URL source = resources.getResource("scip/" + platform.folder() + "/" + name);
      if (source == null) {
        throw new SolverUnavailableException(
            "this installation lacks its library for " + platform.folder(), null);
      }
      Path target = folder.resolve(name);
      if (!isWhole(target, source)) {
        copy(source, target);
      }
    }
    return folder.resolve(platform.scip());
  }

  private static boolean isWhole(Path target, URL source) throws IOException {
    return Files.isRegularFile(target)
        && Files.size(target) == source.openConnection().getContentLengthLong();
  }

  /** The file gets its name only when it is whole, so no other process sees a part of it. */
  private static void copy(URL source, Path target) throws IOException {
    Path part =
        Files.createTempFile(Files.createDirectories(target.getParent()), "unpacking", null);
    try {
      try (InputStream in = source.openStream();
          FileChannel out = FileChannel.open(part, StandardOpenOption.WRITE)) {
        in.transferTo(Channels.newOutputStream(out));
        out.force(false);
      }
      Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      // Windows refuses to replace a library that a faster process has already loaded.
      if (!isWhole(target, source)) {
        throw e;
      }
    } finally {
      Files.deleteIfExists(part);
    }
  }
}
