package org.allot.optimizer.auto.branching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.optimizer.auto.instance.WorkBudget;
import org.allot.optimizer.auto.master.ColumnMaster;
import org.allot.optimizer.auto.master.Context;
import org.allot.optimizer.auto.master.Cut;
import org.allot.optimizer.auto.master.FluidLp;
import org.allot.optimizer.auto.master.HardwareFindings;
import org.allot.optimizer.auto.master.HardwareRange;
import org.allot.optimizer.auto.master.Prices;
import org.allot.optimizer.search.Search;

/**
 * Branch and price on the number of ECUs per type, cheapest first. Its open nodes cover all
 * hardware that is not refuted, so the least of their bounds is the global bound. Candidates of
 * equal cost take turns, each turn longer than the last.
 */
public final class HardwareTree implements AutoCloseable {

  private static final double CANDIDATES_PER_ROUND = 4;

  private final Context context;
  private final Instance instance;
  private final Search search;
  private final HardwareFindings findings;
  private final WorkBudget effort;
  private final FluidLp fluid;
  private final Experience experience;
  private final PriorityQueue<Node> ranges = new PriorityQueue<>();
  private final PriorityQueue<Node> candidates = new PriorityQueue<>();

  /** The candidates that other threads will decide. */
  private final List<Node> waiting = new ArrayList<>();

  private final Trial trial;
  private long created;

  private record Node(
      long bound, int rounds, long serial, HardwareRange range, Optional<Candidate> candidate)
      implements Comparable<Node> {
    @Override
    public int compareTo(Node other) {
      if (bound != other.bound) {
        return Long.compare(bound, other.bound);
      }
      return rounds != other.rounds
          ? Integer.compare(rounds, other.rounds)
          : Long.compare(other.serial, serial);
    }
  }

  /**
   * {@code packings} gets what diving finds: ECUs with their tasks, but without a site or a bus.
   */
  public HardwareTree(Context context, Consumer<List<ColumnMaster.Column>> packings) {
    this.context = context;
    trial = new Trial(context, this::learn, packings);
    instance = context.instance();
    search = context.search();
    findings = context.findings();
    effort = context.effort();
    experience = new Experience(context);
    fluid = context.fluidLp(context.binsOfTypes(), context.allTasks());
    int ecus = Math.max(instance.subsystemTies.leastPlaces(), instance.ecuTies.leastPlaces());
    if (ecus > 0) {
      learn(new Cut(Arrays.stream(instance.cores).mapToDouble(cores -> 1).toArray(), ecus));
    }
    if (instance.coreTies.leastPlaces() > 0) {
      learn(
          new Cut(
              Arrays.stream(instance.cores).asDoubleStream().toArray(),
              instance.coreTies.leastPlaces()));
    }
    push(search.lowerBound(), HardwareRange.root(instance));
  }

  /** Whether the bound is the cost of hardware that the fluid relaxation cannot refute. */
  public boolean hasCandidate() {
    return !candidates.isEmpty() && next() == candidates;
  }

  /** Works on the most promising node, and reports the global bound. */
  public void step() {
    waiting.removeIf(own -> !isWaiting(own) && candidates.add(own));
    Node node = next().poll();
    if (node != null && node.bound() < search.upperBound()) {
      if (node.candidate().isPresent()) {
        attend(node, node.candidate().get());
      } else if (node.range().isPoint()) {
        nominate(node);
      } else {
        split(node);
      }
    }
    search.raiseLowerBound(
        waiting.stream()
            .mapToLong(Node::bound)
            .reduce(Math.min(bound(ranges), bound(candidates)), Math::min));
  }

  /** Whether all that is left to do is with other threads. */
  public boolean isIdle() {
    return !waiting.isEmpty()
        && Math.min(bound(ranges), bound(candidates)) >= search.upperBound()
        && waiting.stream().allMatch(this::isWaiting);
  }

  private boolean isWaiting(Node node) {
    Candidate candidate = node.candidate().orElseThrow();
    return candidate.isWaiting() && !findings.isRefuted(candidate.counts);
  }

  private static long bound(PriorityQueue<Node> nodes) {
    return nodes.isEmpty() ? Search.INFINITE : nodes.element().bound();
  }

  /**
   * The more candidates there are, the further they get before others: one cut may refute them all.
   */
  private PriorityQueue<Node> next() {
    if (bound(ranges) != bound(candidates) || candidates.isEmpty()) {
      return bound(ranges) < bound(candidates) ? ranges : candidates;
    }
    return Math.pow(CANDIDATES_PER_ROUND, candidates.element().rounds()) <= candidates.size()
        ? candidates
        : ranges;
  }

  private void push(long bound, HardwareRange range) {
    if (!range.isEmpty()) {
      long least = Math.max(bound, HardwareRange.cost(range.least(), instance.costs));
      boolean isTooCheap =
          range.isPoint() && HardwareRange.cost(range.least(), instance.costs) < bound;
      if (!isTooCheap && least < search.upperBound()) {
        ranges.add(new Node(search.costs().atLeast(least), 0, created++, range, Optional.empty()));
      }
    }
  }

  private void split(Node node) {
    search.countNode();
    HardwareRange range = node.range();
    Optional<FluidLp.Solution> solution = fluid.cheapest(range);
    long bound = node.bound();
    double[] counts = new double[instance.types];
    if (solution.isPresent()) {
      bound = Math.max(bound, range.leastCost(solution.get().cut(), instance.costs));
      counts = solution.get().counts();
    }
    int fractional = -1;
    for (int type = 0; type < counts.length; type++) {
      boolean isFractional =
          Math.abs(counts[type] - Math.rint(counts[type])) > 1e-5
              && counts[type] > range.least()[type]
              && counts[type] < range.most()[type];
      if (isFractional && (fractional < 0 || instance.costs[type] > instance.costs[fractional])) {
        fractional = type;
      }
    }
    if (fractional >= 0) {
      int below = (int) counts[fractional];
      push(bound, range.with(fractional, range.least()[fractional], below));
      push(bound, range.with(fractional, below + 1, range.most()[fractional]));
      return;
    }
    for (int type = 0; type < counts.length; type++) {
      int count =
          (int)
              Math.max(range.least()[type], Math.min(range.most()[type], Math.rint(counts[type])));
      push(bound, range.with(type, range.least()[type], count - 1));
      push(bound, range.with(type, count + 1, range.most()[type]));
      range = range.with(type, count, count);
    }
    push(bound, range);
  }

  private void nominate(Node node) {
    int[] counts = node.range().least();
    effort.spend(100);
    if (findings.isRefuted(counts)) {
      return;
    }
    search.countNode();
    Optional<FluidLp.Solution> solution = fluid.roomiest(node.range(), Double.POSITIVE_INFINITY);
    solution.ifPresent(found -> findings.add(found.cut()));
    if (!findings.isRefuted(counts)) {
      findings.nominate(counts);
      Candidate candidate =
          new Candidate(
              context,
              experience,
              counts,
              solution.map(FluidLp.Solution::prices).orElseGet(() -> Prices.none(instance)));
      candidates.add(new Node(node.bound(), 0, created++, node.range(), Optional.of(candidate)));
    }
  }

  private void attend(Node node, Candidate candidate) {
    if (findings.isRefuted(candidate.counts) || trial.refutes(candidate)) {
      findings.markRefuted(candidate.counts);
    } else {
      (candidate.isWaiting() ? waiting : candidates)
          .add(new Node(node.bound(), candidate.rounds, created++, node.range(), node.candidate()));
    }
  }

  private void learn(Cut cut) {
    findings.addStrong(cut);
    fluid.add(cut);
  }

  @Override
  public void close() {
    trial.close();
    fluid.close();
  }
}
