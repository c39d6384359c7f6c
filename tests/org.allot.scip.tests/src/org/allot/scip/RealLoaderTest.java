package org.allot.scip;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.lang.reflect.Method;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.junit.jupiter.api.Test;

/** Loads SCIP and JNA for real, each time as a fresh process would. */
class RealLoaderTest {
  /** Defines the binding and JNA anew, so that their static state starts over. */
  private static final class FreshLoader extends ClassLoader {
    FreshLoader() {
      super(getPlatformClassLoader());
    }

    @Override
    protected @Nullable URL findResource(@Nullable String name) {
      URL own = Scip.class.getResource("/" + name);
      return own != null ? own : com.sun.jna.Native.class.getResource("/" + name);
    }

    @Override
    protected Class<?> findClass(@Nullable String name) throws ClassNotFoundException {
      URL source = findResource(String.valueOf(name).replace('.', '/') + ".class");
      if (source == null) {
        throw new ClassNotFoundException(name);
      }
      try (InputStream in = source.openStream()) {
        byte[] bytes = in.readAllBytes();
        return defineClass(name, bytes, 0, bytes.length);
      } catch (IOException e) {
        throw new ClassNotFoundException(name, e);
      }
    }
  }

  /** Returns the folder from which JNA has loaded its own library. */
  private static Path loadAfresh(String cache) throws ReflectiveOperationException {
    Method load =
        new FreshLoader()
            .loadClass(Scip.class.getName())
            .getDeclaredMethod("loadVia", String.class);
    load.setAccessible(true);
    load.invoke(null, cache);
    assertNull(System.getProperty("jna.tmpdir"));
    return Path.of(System.getProperty("jnidispatch.path")).getParent();
  }

  @Test
  void aDamagedLibraryIsReplacedAndJnaUnpacksBesideIt()
      throws IOException, ReflectiveOperationException {
    // No temporary folder of JUnit's, which could not delete a loaded library on Windows.
    String cache =
        Files.createTempDirectory(Files.createDirectories(Path.of("target")), "cache")
            .toAbsolutePath()
            .toString();
    List<Path> unpacked = new ArrayList<>();
    new NativeFiles(Platform.current(), Scip.class.getClassLoader(), cache).load(unpacked::add);
    try (RandomAccessFile library = new RandomAccessFile(unpacked.get(0).toFile(), "rw")) {
      library.write(new byte[4096]);
    }
    assertEquals(unpacked.get(0).getParent(), loadAfresh(cache));
  }

  @Test
  void aUserWithoutAHomeLeavesNothingInTheWorkingFolder() throws ReflectiveOperationException {
    String home = System.getProperty("user.home");
    System.setProperty("user.home", "nowhere");
    try {
      assertTrue(loadAfresh("nowhere/.cache").getFileName().toString().startsWith("allot-scip"));
    } finally {
      System.setProperty("user.home", home);
    }
    assertFalse(Files.exists(Path.of("nowhere")));
  }
}
