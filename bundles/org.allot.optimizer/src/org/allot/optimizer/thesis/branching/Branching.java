package org.allot.optimizer.thesis.branching;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.allot.optimizer.thesis.master.Mixture;
import org.allot.optimizer.thesis.pattern.Decomposition;
import org.allot.optimizer.thesis.pattern.Pattern;
import org.allot.optimizer.thesis.pattern.Restrictions;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.analysis.Latency;
import org.allot.timing.analysis.Violation;
import org.allot.timing.problem.Problem;

/**
 * Splits a node. The LP only suggests where: every split is a partition of the node's allocations,
 * and one exists until the hardware and every task's subsystem are fixed and a choice of patterns
 * meets all chains.
 */
final class Branching {
  private static final double FRACTIONAL = 1e-4;

  private final Restrictions node;
  private final Decomposition decomposition;
  private final Problem problem;
  private final Mixture mixture;

  /** By subsystem, the LP's number of ECUs of each type, and its share of each task. */
  private final double[][] counts;

  private final double[][] shares;

  Branching(Restrictions node, Mixture mixture) {
    this.node = node;
    this.mixture = mixture;
    decomposition = node.decomposition();
    problem = decomposition.problem();
    counts = new double[problem.subsystems().size()][problem.ecuTypes().size()];
    shares = new double[counts.length][problem.tasks().size()];
    for (Mixture.Share share : mixture.shares()) {
      Pattern pattern = share.pattern();
      pattern.ecus().forEach(ecu -> counts[pattern.block()][ecu.type()] += share.weight());
      pattern.tasks().stream().forEach(task -> shares[pattern.block()][task] += share.weight());
    }
  }

  /** The children, the most promising first; none if nothing is left to decide. */
  List<Decision> children() {
    Optional<Analysis> rounded =
        mixture.rounded(decomposition).map(allocation -> Analysis.of(problem, allocation));
    // A valid allocation in an open node means that only its cost is in doubt.
    boolean valid = rounded.filter(Analysis::isValid).isPresent();
    return onCount(FRACTIONAL)
        .or(() -> valid ? onCount(-1) : onTask(FRACTIONAL))
        .or(() -> rounded.flatMap(this::onResponse))
        .or(() -> onTask(-1))
        .or(() -> onCount(-1))
        .orElse(List.of());
  }

  /** Splits the open count that is furthest from a whole number, if more than {@code threshold}. */
  private Optional<List<Decision>> onCount(double threshold) {
    Optional<List<Decision>> best = Optional.empty();
    double bestScore = -1;
    for (int s = 0; s < counts.length; s++) {
      for (int type = 0; type < counts[s].length; type++) {
        int least = node.counts().least(s, type);
        int most = node.counts().most(s, type);
        double count = counts[s][type];
        double distance = Math.abs(count - Math.rint(count));
        double score = (distance + FRACTIONAL) * (1 + problem.ecuTypes().get(type).cost());
        if (least < most && distance > threshold && score > bestScore) {
          int split = Math.max(least, Math.min(most - 1, (int) (count + FRACTIONAL)));
          Decision fewer = new Decision.Count(s, type, least, split);
          Decision more = new Decision.Count(s, type, split + 1, most);
          best = Optional.of(count - split < 0.5 ? List.of(fewer, more) : List.of(more, fewer));
          bestScore = score;
        }
      }
    }
    return best;
  }

  /** Sends a large task that is spread more than {@code threshold} to each subsystem (4.4.4). */
  private Optional<List<Decision>> onTask(double threshold) {
    return IntStream.range(0, problem.tasks().size())
        .filter(task -> !node.isPlaced(task) && spread(task) > threshold)
        .boxed()
        .max(Comparator.comparingDouble(task -> (spread(task) + FRACTIONAL) * density(task)))
        .map(
            task ->
                IntStream.range(0, shares.length)
                    .filter(s -> node.mayBeIn(task, s))
                    .boxed()
                    .sorted(Comparator.comparingDouble(s -> -shares[s][task]))
                    .<Decision>map(s -> new Decision.Deploy(List.of(task), s))
                    .toList());
  }

  private double spread(int task) {
    return 1 - Arrays.stream(shares).mapToDouble(share -> share[task]).max().orElse(0);
  }

  private double density(int task) {
    return (double) decomposition.leastResponse(task) / node.deadline(task);
  }

  /**
   * Takes the element of a late chain that most exceeds what the LP counted for it. Either it is
   * faster, which rules its pattern out, or the chain is charged all of its time.
   */
  private Optional<List<Decision>> onResponse(Analysis analysis) {
    return analysis.violations().stream()
        .filter(violation -> violation.rule() == Violation.Rule.CHAIN_DEADLINE)
        .flatMap(violation -> analysis.latency(violation.index()).stream())
        .flatMap(latency -> latency.parts().stream())
        .filter(
            part ->
                part.kind() == Latency.Kind.TASK_RESPONSE
                    || part.kind() == Latency.Kind.MESSAGE_RESPONSE)
        .filter(
            part ->
                part.time() > node.floor(element(part))
                    && part.time() <= node.deadline(element(part)))
        .max(Comparator.comparingDouble(part -> part.time() - mixture.responses()[element(part)]))
        .map(
            part ->
                List.of(
                    new Decision.Response(element(part), 0, part.time() - 1),
                    new Decision.Response(element(part), part.time(), Long.MAX_VALUE)));
  }

  private int element(Latency.Part part) {
    return part.kind() == Latency.Kind.TASK_RESPONSE
        ? part.element()
        : decomposition.elementOf(part.element());
  }
}
