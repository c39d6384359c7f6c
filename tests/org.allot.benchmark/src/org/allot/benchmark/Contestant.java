package org.allot.benchmark;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Writer;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.allot.benchmark.peer.CpSatPeer;
import org.allot.dsl.DspDocument;
import org.allot.dsl.io.TextFile;
import org.allot.optimizer.Options;
import org.allot.optimizer.Result;
import org.allot.optimizer.Status;
import org.allot.optimizer.run.Optimizer;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.problem.Problem;

/**
 * A solver in a process of its own, which reads a model's path per line and answers with an {@link
 * Outcome}. OR-Tools loads its own copy of SCIP, which must not meet Allot's.
 */
final class Contestant implements AutoCloseable {
  /** Who races. */
  enum Solver {
    ALLOT,
    CP_SAT
  }

  private static final String CANNOT_EXPRESS = "-";

  private final Solver solver;
  private final Process process;

  Contestant(Solver solver, Duration timeLimit) throws IOException {
    this.solver = solver;
    process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + new Workspace().javaOptions(),
                "-cp",
                System.getProperty("java.class.path"),
                Contestant.class.getName(),
                solver.name(),
                timeLimit.toString())
            .redirectError(Redirect.INHERIT)
            .start();
  }

  /** Empty if the solver cannot express the model. */
  @SuppressWarnings("resource") // The streams end with the process.
  Optional<Outcome> solve(Path model) throws IOException {
    Writer request = process.outputWriter(StandardCharsets.UTF_8);
    request.write(model + "\n");
    request.flush();
    String answer = process.inputReader(StandardCharsets.UTF_8).readLine();
    if (answer == null) {
      throw new IOException(solver + " failed on " + model);
    }
    return answer.equals(CANNOT_EXPRESS) ? Optional.empty() : Optional.of(Outcome.parse(answer));
  }

  @Override
  public void close() throws IOException {
    process.getOutputStream().close();
  }

  public static void main(String[] arguments) throws IOException {
    Solver solver = Solver.valueOf(arguments[0]);
    Duration timeLimit = Duration.parse(arguments[1]);
    try (BufferedReader requests =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))) {
      for (String path = requests.readLine(); path != null; path = requests.readLine()) {
        DspDocument document = DspDocument.parse(TextFile.read(Path.of(path)).text());
        Problem problem =
            document.problem().orElseThrow(() -> new IOException("" + document.diagnostics()));
        boolean takesPart = solver == Solver.ALLOT || CpSatPeer.expresses(problem);
        System.out.println(takesPart ? run(solver, problem, timeLimit).line() : CANNOT_EXPRESS);
      }
    }
  }

  private static Outcome run(Solver solver, Problem problem, Duration timeLimit) {
    AtomicLong firstNanos = new AtomicLong(Long.MAX_VALUE);
    Consumer<Duration> onAllocation =
        elapsed -> firstNanos.accumulateAndGet(elapsed.toNanos(), Math::min);
    Result result =
        solver == Solver.CP_SAT
            ? CpSatPeer.solve(problem, timeLimit, onAllocation)
            : Optimizer.optimize(
                problem,
                Options.defaults().withTimeLimit(timeLimit),
                List.of(),
                event -> event.best().ifPresent(best -> onAllocation.accept(event.elapsed())),
                () -> false);
    onAllocation.accept(result.elapsed());
    return new Outcome(
        result.status(),
        result.best().map(Analysis::cost).orElse(Outcome.INFINITE),
        result.status() == Status.INFEASIBLE ? Outcome.INFINITE : result.lowerBound(),
        problem.costDecimals(),
        firstNanos.get() / 1e9,
        result.elapsed().toNanos() / 1e9);
  }
}
