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
        NativeFiles.ofThisMachine().load(Scip::link);
        loaded = true;
      }
    }
  }

  /** The linear programs and MILPs that are not yet closed. */
  public static int openHandles() {
    return OPEN_HANDLES.get();
  }

  private static void link(Path library) {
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
