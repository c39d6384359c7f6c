package org.allot.scip;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A platform that has a native fragment: its folder there, and the files in it. */
record Platform(String folder, String scip, String zlib) {
  static Platform current() {
    return of(System.getProperty("os.name"), System.getProperty("os.arch"));
  }

  /** The platform for Java's {@code os.name} and {@code os.arch}. */
  static Platform of(String os, String arch) {
    String name = os.toLowerCase(Locale.ROOT);
    boolean x86 = arch.equals("amd64") || arch.equals("x86_64");
    boolean arm = arch.equals("aarch64") || arch.equals("arm64");
    String processor = x86 ? "x86-64" : "aarch64";
    if (name.startsWith("linux") && (x86 || arm)) {
      return new Platform("linux-" + processor, "libscip.so.10.0", "libz.so.1");
    }
    if (name.startsWith("mac") && (x86 || arm)) {
      return new Platform("darwin-" + processor, "libscip.10.0.dylib", "libz.1.dylib");
    }
    if (name.startsWith("windows") && x86) {
      return new Platform("win32-x86-64", "libscip.dll", "zlib1.dll");
    }
    throw new SolverUnavailableException(
        "Allot has no build of it for " + os + " on " + arch, null);
  }

  boolean isWindows() {
    return folder.startsWith("win32");
  }

  String cacheVariable() {
    return isWindows() ? "LOCALAPPDATA" : "XDG_CACHE_HOME";
  }

  /** The user's cache folder, which is not absolute if there is none. */
  String cache(Map<String, String> environment, String userHome) {
    String chosen = environment.getOrDefault(cacheVariable(), "");
    if (!chosen.isEmpty()) {
      return chosen;
    }
    // Java takes the home folder from the account, and makes it "?" for a user who has none.
    String home = isWindows() ? "" : environment.getOrDefault("HOME", "");
    return (home.isEmpty() ? userHome : home)
        + (folder.startsWith("darwin") ? "/Library/Caches" : "/.cache");
  }

  /** In the order in which they are loaded. */
  List<String> files() {
    return List.of(zlib, scip);
  }
}
