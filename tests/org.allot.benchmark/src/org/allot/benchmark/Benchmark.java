package org.allot.benchmark;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The entry point, which the script {@code run} starts. */
@Command(
    name = "run",
    description = "Measures Allot and prints a Markdown table. Keep the machine idle meanwhile.",
    subcommands = {
      Race.class,
      StartUp.class,
      PeakMemory.class,
      NativeGrowth.class,
      CheckTime.class,
      FrameTime.class,
      Fronts.class,
      Repairs.class
    })
public final class Benchmark {
  @Option(names = "--help", usageHelp = true, scope = ScopeType.INHERIT, description = "Show this.")
  private boolean help;

  private Benchmark() {}

  public static void main(String[] arguments) {
    CommandLine line = new CommandLine(new Benchmark()).setCaseInsensitiveEnumValuesAllowed(true);
    List<String> words = new ArrayList<>(List.of(arguments));
    String first = words.isEmpty() ? "" : words.get(0);
    if (!first.equals("--help") && !line.getSubcommands().containsKey(first)) {
      words.add(0, "race");
    }
    System.exit(line.execute(words.toArray(String[]::new)));
  }
}
