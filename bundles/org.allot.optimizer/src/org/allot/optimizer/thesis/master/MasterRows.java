package org.allot.optimizer.thesis.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.allot.optimizer.thesis.pattern.Decomposition;
import org.allot.optimizer.thesis.pattern.Hop;
import org.allot.optimizer.thesis.pattern.Pattern;
import org.allot.optimizer.thesis.pattern.PatternPrices;
import org.allot.optimizer.thesis.pattern.Restrictions;
import org.allot.scip.Terms;
import org.allot.timing.problem.Problem;

/**
 * The rows of the master (4.3, 5.3.2), and what their duals mean to the pricing problems.
 *
 * <p>An element of a chain has a variable r for its response time, which runs from 0, its least
 * response, to 1, its deadline at the root. A hop has a variable w for what it suffers of its
 * message's r. With X for subsystem patterns and Z for bus patterns:
 *
 * <pre>
 * block     sum of its patterns = 1
 * task      sum of X that hold it = 1, or &gt;= 1 if it is silent, which steadies the duals
 * message   sum of Z that carry it - sum of X that it leaves &gt;= 0
 * response  r - sum of patterns, each times its response &gt;= 0
 * hop       w - r of its message - sum of X that it leaves &gt;= -1
 * chain     - (r of its tasks, w and least delays of its hops, in shares of its slack) &gt;= -1
 * </pre>
 */
final class MasterRows {
  /** A larger coefficient in a chain row is lowered to this, which only weakens the row. */
  private static final double LARGEST_SHARE = 1e3;

  /** A variable other than a pattern. Its element is {@link #NO_ELEMENT} for a hop's w. */
  record Auxiliary(int element, Terms entries) {}

  static final int NO_ELEMENT = -1;

  private final Restrictions root;
  private final Decomposition decomposition;
  private final boolean responseTimes;
  private final int firstTask;
  private final int firstMessage;
  private final int firstHop;
  private final int firstChain;
  private final int firstResponse;
  private final int count;
  private final int[] responseRows;
  private final long[] slacks;

  MasterRows(Restrictions root, boolean responseTimes) {
    this.root = root;
    this.responseTimes = responseTimes;
    decomposition = root.decomposition();
    Problem problem = decomposition.problem();
    firstTask = decomposition.blockCount();
    firstMessage = firstTask + problem.tasks().size();
    firstHop = firstMessage + problem.messages().size();
    firstChain = firstHop + decomposition.hops().size();
    firstResponse = firstChain + problem.chains().size();
    responseRows = new int[decomposition.elementCount()];
    int row = firstResponse;
    for (int element = 0; element < responseRows.length; element++) {
      responseRows[element] = decomposition.isChained(element) ? row++ : NO_ELEMENT;
    }
    count = row;
    slacks =
        IntStream.range(0, problem.chains().size()).mapToLong(decomposition::localSlack).toArray();
  }

  int count() {
    return count;
  }

  boolean isEquation(int row) {
    return row < firstTask || row < firstMessage && !decomposition.isSilent(row - firstTask);
  }

  /** Whether the row can fail to hold while there is no pattern, or too few. */
  boolean needsArtificial(int row) {
    return row < firstHop || row >= firstChain;
  }

  double side(int row) {
    return row < firstMessage ? 1 : row >= firstHop && row < firstResponse ? -1 : 0;
  }

  /** Where a response time lies on the scale of the element's r. */
  double position(int element, long response) {
    return (response - decomposition.leastResponse(element)) / range(element);
  }

  /** The response time at a value of the element's r. */
  double response(int element, double position) {
    return decomposition.leastResponse(element) + position * range(element);
  }

  private double range(int element) {
    return Math.max(1, root.deadline(element) - decomposition.leastResponse(element));
  }

  private double share(double time, int chain) {
    return Math.min(LARGEST_SHARE, time / Math.max(1, slacks[chain]));
  }

  Terms entries(Pattern pattern) {
    Terms entries = new Terms().plus(1, pattern.block());
    pattern.tasks().stream().forEach(task -> entries.plus(1, firstTask + task));
    int sign = pattern.block() == decomposition.busBlock() ? 1 : -1;
    pattern.messages().stream().forEach(message -> entries.plus(sign, firstMessage + message));
    for (Hop hop : pattern.hops()) {
      entries.plus(-1, firstHop + hop.index()).plus(-delayShare(hop), firstChain + hop.chain());
    }
    for (Pattern.Timing timing : pattern.timings()) {
      entries.plus(
          -position(timing.element(), timing.charged(responseTimes)),
          responseRows[timing.element()]);
    }
    return entries;
  }

  private double delayShare(Hop hop) {
    return share(decomposition.leastDelay(hop), hop.chain());
  }

  List<Auxiliary> auxiliaries() {
    Map<Integer, Terms> responses = new TreeMap<>();
    Function<Integer, Terms> of =
        element ->
            responses.computeIfAbsent(element, key -> new Terms().plus(1, responseRows[key]));
    List<Auxiliary> auxiliaries = new ArrayList<>();
    for (int chain = 0; chain < slacks.length; chain++) {
      for (int task : decomposition.problem().chains().get(chain).tasks()) {
        of.apply(task).plus(-share(range(task), chain), firstChain + chain);
      }
    }
    for (Hop hop : decomposition.hops()) {
      int element = decomposition.elementOf(hop.message());
      if (decomposition.isChained(element)) {
        of.apply(element).plus(-1, firstHop + hop.index());
        Terms entries =
            new Terms()
                .plus(1, firstHop + hop.index())
                .plus(-share(range(element), hop.chain()), firstChain + hop.chain());
        auxiliaries.add(new Auxiliary(NO_ELEMENT, entries));
      }
    }
    responses.forEach((element, entries) -> auxiliaries.add(new Auxiliary(element, entries)));
    return auxiliaries;
  }

  PatternPrices prices(double[] duals) {
    double[] hops =
        decomposition.hops().stream()
            .mapToDouble(
                hop ->
                    duals[firstHop + hop.index()]
                        + delayShare(hop) * duals[firstChain + hop.chain()])
            .toArray();
    double[] delays = new double[responseRows.length];
    Arrays.setAll(
        delays,
        element ->
            decomposition.isChained(element) ? duals[responseRows[element]] / range(element) : 0);
    return new PatternPrices(
        Arrays.copyOfRange(duals, firstTask, firstMessage),
        Arrays.copyOfRange(duals, firstMessage, firstHop),
        hops,
        delays,
        responseTimes);
  }

  /** Duals under which no pattern has a negative value, and whose bound is the fluid cost. */
  Duals fluidDuals() {
    double[] duals = new double[count];
    for (int task = 0; task < decomposition.taskCount(); task++) {
      duals[firstTask + task] = decomposition.fluidCost(task) / decomposition.costUnit();
    }
    return new Duals(duals, Arrays.stream(duals).sum());
  }
}
