package org.allot.scip;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.function.Consumer;
import java.util.zip.CRC32;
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

  /** Unpacks the libraries into a writable folder and hands SCIP's path to {@code linker}. */
  void load(Consumer<Path> linker) {
    try {
      Path folder = Path.of(cache, "allot", "scip-" + RELEASE + "-" + platform.folder());
      if (!folder.isAbsolute()) {
        throw new IOException("no cache folder");
      }
      if (!Files.isWritable(Files.createDirectories(folder))) {
        throw new IOException("read-only");
      }
      linker.accept(unpack(folder));
    } catch (IOException | InvalidPathException | LinkageError e) {
      // The cache may be read-only, full, or on a file system that runs no code.
      loadFromTemporaryFolder(linker, e);
    }
  }

  private void loadFromTemporaryFolder(Consumer<Path> linker, Throwable first) {
    try {
      Path folder = Files.createTempDirectory("allot-scip");
      folder.toFile().deleteOnExit();
      platform.files().forEach(name -> folder.resolve(name).toFile().deleteOnExit());
      linker.accept(unpack(folder));
    } catch (IOException | LinkageError e) {
      // A class that failed to initialize names its cause only the first time.
      Throwable reason =
          first instanceof LinkageError
                  && (e instanceof NoClassDefFoundError || e instanceof IOException)
              ? first
              : e;
      throw new SolverUnavailableException(explain(reason), e);
    }
  }

  private String explain(Throwable reason) {
    String places = "neither in " + cache + " nor in " + System.getProperty("java.io.tmpdir");
    String remedy = "; set " + platform.cacheVariable() + " to a folder that allows that";
    if (reason instanceof IOException) {
      return "it can be unpacked " + places + remedy;
    }
    String cause = cause(reason);
    return SystemLibraries.advice(platform, cause, System.getProperty("java.library.path", ""))
        .orElse("it can be unpacked and run " + places + " (" + cause + ")" + remedy);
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
        // Java and the system each put the path first.
        .replaceFirst("^(.+: )\\1", "$1")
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

  /** A damaged library may well load, and then crash or compute wrongly. */
  private static boolean isWhole(Path target, URL source) throws IOException {
    if (!Files.isRegularFile(target)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(target)) {
      return checksum(in) == checksum(source);
    }
  }

  private static long checksum(URL source) throws IOException {
    // A jar knows it without inflating the file.
    if (source.openConnection() instanceof JarURLConnection jar) {
      return jar.getJarEntry().getCrc();
    }
    try (InputStream in = source.openStream()) {
      return checksum(in);
    }
  }

  private static long checksum(InputStream in) throws IOException {
    CRC32 sum = new CRC32();
    byte[] buffer = new byte[1 << 16];
    for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
      sum.update(buffer, 0, read);
    }
    return sum.getValue();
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
