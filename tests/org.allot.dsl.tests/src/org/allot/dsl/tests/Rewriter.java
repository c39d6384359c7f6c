package org.allot.dsl.tests;

import java.io.IOException;
import java.nio.file.Path;
import org.allot.dsl.io.TextFile;

/** A process that rewrites a file until it fails, is killed or outlives its parent. */
final class Rewriter {
  private Rewriter() {}

  static String text(int version) {
    return (version % 2 == 0 ? "even\n" : "odd\n").repeat(200_000);
  }

  public static void main(String[] arguments) {
    ProcessHandle parent = ProcessHandle.current().parent().orElseThrow();
    try {
      TextFile file = TextFile.read(Path.of(arguments[0])).write(text(1));
      System.out.println("written");
      for (int version = 0; parent.isAlive(); version++) {
        file = file.write(text(version));
      }
    } catch (IOException e) {
      System.out.println(e.getMessage());
    }
  }
}
