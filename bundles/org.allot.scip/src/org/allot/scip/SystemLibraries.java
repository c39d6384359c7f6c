package org.allot.scip;

import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The libraries that SCIP expects of the system. macOS always has them. */
final class SystemLibraries {
  private static final List<String> WINDOWS =
      List.of("msvcp140.dll", "vcruntime140.dll", "vcruntime140_1.dll");
  private static final List<String> GCC = List.of("libstdc++.so.6", "libgcc_s.so.1");

  private SystemLibraries() {}

  /**
   * What to install, if a missing library explains a failure to load.
   *
   * @param failure the system's message; that of Windows names no library
   * @param searchPath the folders in which Windows looks for libraries
   */
  static Optional<String> advice(Platform platform, String failure, String searchPath) {
    if (platform.isWindows()) {
      List<String> missing = WINDOWS.stream().filter(name -> !isOn(searchPath, name)).toList();
      return needs(missing, "the Microsoft Visual C++ Redistributable for x64");
    }
    return needs(
        GCC.stream().filter(failure::contains).toList(),
        "the C++ runtime of GCC 5 or later (the package libstdc++6 or libstdc++)");
  }

  private static boolean isOn(String searchPath, String name) {
    return Arrays.stream(searchPath.split(Pattern.quote(File.pathSeparator)))
        .anyMatch(folder -> new File(folder, name).isFile());
  }

  private static Optional<String> needs(List<String> missing, String source) {
    return missing.isEmpty()
        ? Optional.empty()
        : Optional.of("it needs " + String.join(", ", missing) + "; install " + source);
  }
}
