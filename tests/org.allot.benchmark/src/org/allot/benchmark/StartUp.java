package org.allot.benchmark;

import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What a user waits for on a small model. */
@Command(name = "start-up", description = "Whole-process times of ./allot on ViDAs A.")
final class StartUp implements Callable<Integer> {
  @Option(names = "--runs", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  private int runs = 9;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Workspace workspace = new Workspace();
    Markdown.head("command on ViDAs A", "fastest", "median of " + runs, "slowest");
    for (String command : new String[] {"optimize", "check"}) {
      double[] seconds = workspace.secondsOf(runs, command, workspace.vidas('a').toString());
      Markdown.row(
          "`./allot " + command + "`",
          Markdown.seconds(seconds[0]),
          Markdown.seconds(seconds[runs / 2]),
          Markdown.seconds(seconds[runs - 1]));
    }
    return 0;
  }
}
