package org.allot.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import org.allot.benchmark.models.VehicleModel;
import org.allot.benchmark.models.VehicleModel.Backbone;
import org.allot.dsl.DspDocument;
import org.allot.optimizer.Method;
import org.allot.optimizer.Options;
import org.allot.optimizer.SearchListener;
import org.allot.optimizer.Status;
import org.allot.optimizer.run.Optimizer;
import org.allot.timing.problem.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Whether a long-lived process, such as the workbench, loses native memory with each run. */
@Command(name = "leaks", description = "Resident memory over many runs in one process. Linux only.")
final class NativeGrowth implements Callable<Integer> {
  private static final List<Method> METHODS =
      List.of(Method.AUTO, Method.COLGEN_L, Method.COLGEN_E, Method.COLGEN_N, Method.AUTO);

  @Option(names = "--runs", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  private int runs = 1000;

  /** Starts a JVM whose heap is fixed and resident, and which soon stops compiling. */
  @Override
  public Integer call() throws IOException, InterruptedException {
    return new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xms256m",
            "-Xmx256m",
            "-XX:+AlwaysPreTouch",
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            NativeGrowth.class.getName(),
            String.valueOf(runs))
        .inheritIO()
        .start()
        .waitFor();
  }

  public static void main(String[] arguments) throws IOException {
    int runs = Integer.parseInt(arguments[0]);
    List<Problem> problems = new ArrayList<>();
    for (Backbone bus : Backbone.values()) {
      problems.add(DspDocument.parse(VehicleModel.text(10, bus, true, 1)).problem().orElseThrow());
    }
    Markdown.head("runs", "of them cut short", "resident memory");
    int unfinished = 0;
    for (int run = 1; run <= runs; run++) {
      Options options =
          Options.defaults()
              .withMethod(METHODS.get(run % METHODS.size()))
              .withPhases(true, false, false)
              .withTimeLimit(Duration.ofMillis(200));
      AtomicInteger polls = new AtomicInteger(run % 2 == 0 ? run % 50 : Integer.MAX_VALUE);
      Status status =
          Optimizer.optimize(
                  problems.get(run % problems.size()),
                  options,
                  List.of(),
                  SearchListener.NONE,
                  () -> polls.decrementAndGet() < 0)
              .status();
      unfinished += status == Status.OPTIMAL || status == Status.INFEASIBLE ? 0 : 1;
      if (run % Math.max(1, runs / 5) == 0) {
        Markdown.row(
            String.valueOf(run),
            String.valueOf(unfinished),
            PeakMemory.kibibytes(ProcessHandle.current(), "VmRSS:") / 1024 + " MiB");
      }
    }
  }
}
