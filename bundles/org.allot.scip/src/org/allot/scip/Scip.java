package org.allot.scip;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;

/** Loads the native library, once, and counts what is allocated in it. */
public final class Scip {
  private static final int MAJOR_VERSION = 10;

  private static final String JNA_FOLDER = "jna.tmpdir";

  static final AtomicInteger OPEN_HANDLES = new AtomicInteger();

  private static volatile boolean loaded;

  private Scip() {}

  /**
   * Loads the library ahead of its first use, best on a background thread. A failure is kept quiet
   * here, because the first use meets it again and reports it.
   *
   * @return whether the library is loaded
   */
  public static boolean preload() {
    try {
      load();
      return true;
    } catch (SolverUnavailableException e) {
      return false;
    }
  }

  /**
   * Loads the library unless that has been done.
   *
   * @throws SolverUnavailableException if it cannot be loaded
   */
  public static void load() {
    if (loaded) {
      return;
    }
    synchronized (Scip.class) {
      if (!loaded) {
        loadVia(Platform.current().cache(System.getenv(), System.getProperty("user.home")));
        loaded = true;
      }
    }
  }

  /** The linear programs and MILPs that are not yet closed. */
  public static int openHandles() {
    return OPEN_HANDLES.get();
  }

  private static void loadVia(String cache) {
    new NativeFiles(Platform.current(), Scip.class.getClassLoader(), cache).load(Scip::link);
  }

  /**
   * JNA unpacks a library of its own, by default below the home folder, and cannot try again if
   * that fails. So Java loads SCIP first, and JNA gets the folder that has thereby proven to run
   * code.
   */
  private static void link(Path library) {
    Platform.current()
        .files()
        .forEach(name -> System.load(library.resolveSibling(name).toString()));
    boolean isChosen = System.getProperty(JNA_FOLDER) != null;
    try {
      if (!isChosen) {
        System.setProperty(JNA_FOLDER, library.getParent().toString());
      }
      bind(library);
    } finally {
      if (!isChosen) {
        System.clearProperty(JNA_FOLDER);
      }
    }
  }

  private static void bind(Path library) {
    FunctionMapper prefixed = (ignored, method) -> "SCIP" + method.getName();
    Native.register(
        Api.class,
        NativeLibrary.getInstance(
            library.toString(), Map.of(Library.OPTION_FUNCTION_MAPPER, prefixed)));
    if (Api.majorVersion() != MAJOR_VERSION) {
      throw new UnsatisfiedLinkError(library + " is not SCIP " + MAJOR_VERSION);
    }
    // Errors arrive as return codes; SCIP would also print them on the standard error stream.
    Api.messageSetErrorPrinting(0, 0);
  }
}
