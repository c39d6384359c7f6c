package org.allot.benchmark;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The checkout under measurement. Generated models stay in its build folder, to be run again. */
final class Workspace {
  private final Path root = Path.of(System.getProperty("allot.root", "."));

  Path vidas(char letter) {
    return root.resolve("examples/vidas-" + letter + ".dsp");
  }

  Path javaOptions() {
    return root.resolve("releng/org.allot.cli.archive/content/lib/java.options");
  }

  Path write(String name, String text) throws IOException {
    Path folder = Files.createDirectories(root.resolve("target/benchmark"));
    return Files.writeString(folder.resolve(name + ".dsp"), text);
  }

  /** Starts {@code ./allot} as a user would, or the script that the variable ALLOT names. */
  Process startAllot(Redirect output, String... arguments) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(System.getenv().getOrDefault("ALLOT", root.resolve("allot").toString())));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command)
        .redirectOutput(output)
        .redirectError(Redirect.INHERIT)
        .start();
  }

  /** The sorted wall times of whole runs, after one that warms the caches. */
  double[] secondsOf(int runs, String... arguments) throws IOException, InterruptedException {
    double[] seconds = new double[runs + 1];
    for (int run = 0; run <= runs; run++) {
      long start = System.nanoTime();
      int status = startAllot(Redirect.DISCARD, arguments).waitFor();
      seconds[run] = (System.nanoTime() - start) / 1e9;
      if (status != 0) {
        throw new IOException("allot " + String.join(" ", arguments) + " ended with " + status);
      }
    }
    return Arrays.stream(seconds).skip(1).sorted().toArray();
  }
}
