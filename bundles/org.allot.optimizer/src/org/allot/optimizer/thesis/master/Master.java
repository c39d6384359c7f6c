package org.allot.optimizer.thesis.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.allot.optimizer.thesis.pattern.Decomposition;
import org.allot.optimizer.thesis.pattern.Pattern;
import org.allot.optimizer.thesis.pattern.PatternPrices;
import org.allot.optimizer.thesis.pattern.Restrictions;
import org.allot.scip.LinearProgram;
import org.allot.scip.SolveStatus;
import org.allot.scip.Terms;
import org.allot.timing.problem.Subsystem;

/**
 * The restricted master LP on SoPlex (4.5.2). It keeps every pattern and shuts out those that the
 * current node forbids. Artificial columns keep it feasible. They steer the duals, but appear in no
 * bound: see {@link #lagrangianBase}.
 */
public final class Master implements AutoCloseable {
  private static final double USED = 1e-6;
  private static final double PENALTY_GROWTH = 30;
  private static final int PENALTY_STEPS = 3;

  /**
   * An optimal solution.
   *
   * @param real whether it does without artificial columns
   */
  record Optimum(double objective, boolean real, double[] duals, Mixture mixture) {}

  private final Decomposition decomposition;
  private final MasterRows rows;
  private final LinearProgram lp;
  private final List<MasterRows.Auxiliary> auxiliaries;
  private final int[] artificials;
  private final double firstPenalty;
  private final List<Pattern> patterns = new ArrayList<>();
  private final Set<List<Object>> signatures = new HashSet<>();
  private final BitSet admitted = new BitSet();
  private final List<Predicate<Pattern>> rootFilters;

  private Restrictions node;
  private List<Predicate<Pattern>> filters;
  private int penaltyStep;

  /**
   * Creates a master without patterns.
   *
   * @param root propagated; every later node lies within it
   */
  public Master(Restrictions root, boolean responseTimes, BooleanSupplier stop) {
    node = root;
    decomposition = root.decomposition();
    rootFilters = filters(root);
    filters = rootFilters;
    rows = new MasterRows(root, responseTimes);
    auxiliaries = rows.auxiliaries();
    firstPenalty =
        1
            + decomposition.problem().subsystems().stream()
                .mapToInt(Subsystem::maxEcus)
                .max()
                .orElse(0);
    List<LinearProgram.Row> sides = new ArrayList<>();
    List<LinearProgram.Column> columns = new ArrayList<>();
    auxiliaries.forEach(
        auxiliary -> columns.add(new LinearProgram.Column(0, 0, 1, auxiliary.entries())));
    for (int row = 0; row < rows.count(); row++) {
      double side = rows.side(row);
      sides.add(
          new LinearProgram.Row(
              side, new Terms(), rows.isEquation(row) ? side : Double.POSITIVE_INFINITY));
      if (rows.needsArtificial(row)) {
        columns.add(
            new LinearProgram.Column(
                firstPenalty, 0, Double.POSITIVE_INFINITY, new Terms().plus(1, row)));
      }
    }
    artificials = IntStream.range(auxiliaries.size(), columns.size()).toArray();
    lp = new LinearProgram(stop);
    lp.setTolerance(1e-8);
    lp.addRows(sides);
    lp.addColumns(columns);
  }

  private static List<Predicate<Pattern>> filters(Restrictions node) {
    return IntStream.range(0, node.decomposition().blockCount()).mapToObj(node::filter).toList();
  }

  public Decomposition decomposition() {
    return decomposition;
  }

  public List<Pattern> patterns() {
    return List.copyOf(patterns);
  }

  /** Adds a pattern and returns true, unless it is known or no node can use it. */
  public boolean add(Pattern pattern) {
    if (!rootFilters.get(pattern.block()).test(pattern) || !signatures.add(pattern.signature())) {
      return false;
    }
    boolean usable = filters.get(pattern.block()).test(pattern);
    admitted.set(patterns.size(), usable);
    patterns.add(pattern);
    lp.addColumn(
        pattern.cost() / decomposition.costUnit(),
        0,
        usable ? Double.POSITIVE_INFINITY : 0,
        rows.entries(pattern));
    return true;
  }

  void enter(Restrictions next) {
    node = next;
    filters = filters(next);
    for (int i = 0; i < patterns.size(); i++) {
      boolean usable = filters.get(patterns.get(i).block()).test(patterns.get(i));
      if (usable != admitted.get(i)) {
        admitted.set(i, usable);
        lp.setBounds(firstPattern() + i, 0, usable ? Double.POSITIVE_INFINITY : 0);
      }
    }
    for (int i = 0; i < auxiliaries.size(); i++) {
      lp.setBounds(i, lower(auxiliaries.get(i)), upper(auxiliaries.get(i)));
    }
    setPenalty(0);
  }

  private int firstPattern() {
    return auxiliaries.size() + artificials.length;
  }

  private double lower(MasterRows.Auxiliary auxiliary) {
    int element = auxiliary.element();
    return element == MasterRows.NO_ELEMENT ? 0 : rows.position(element, node.floor(element));
  }

  private double upper(MasterRows.Auxiliary auxiliary) {
    int element = auxiliary.element();
    return element == MasterRows.NO_ELEMENT ? 1 : rows.position(element, node.deadline(element));
  }

  /** Makes the artificial columns dearer, and returns false if they are as dear as they get. */
  boolean raisePenalty() {
    if (penaltyStep == PENALTY_STEPS) {
      return false;
    }
    setPenalty(penaltyStep + 1);
    return true;
  }

  private void setPenalty(int step) {
    penaltyStep = step;
    double[] costs = new double[artificials.length];
    Arrays.fill(costs, firstPenalty * Math.pow(PENALTY_GROWTH, step));
    lp.setCosts(artificials, costs);
  }

  /**
   * If SoPlex gives up or answers NaN, the result has no weights and no duals, and the tree goes on
   * without.
   */
  Optimum solve() {
    if (lp.solvePrimal() != SolveStatus.OPTIMAL
        || !Double.isFinite(lp.objective() + Arrays.stream(lp.duals()).sum())) {
      return new Optimum(
          Double.POSITIVE_INFINITY,
          false,
          new double[rows.count()],
          mixture(new double[lp.columnCount()]));
    }
    double[] values = lp.values();
    double[] duals = lp.duals();
    for (int row = 0; row < duals.length; row++) {
      // The bound needs the right signs, and noise would only make pricing harder.
      duals[row] =
          (rows.isEquation(row) ? Math.abs(duals[row]) : duals[row]) < 1e-9 ? 0 : duals[row];
    }
    boolean real = Arrays.stream(artificials).allMatch(column -> values[column] < USED);
    return new Optimum(lp.objective(), real, duals, mixture(values));
  }

  private Mixture mixture(double[] values) {
    List<Mixture.Share> shares = new ArrayList<>();
    BitSet blocks = new BitSet();
    for (int i = admitted.nextSetBit(0); i >= 0; i = admitted.nextSetBit(i + 1)) {
      if (values[firstPattern() + i] > USED) {
        shares.add(new Mixture.Share(patterns.get(i), values[firstPattern() + i]));
        blocks.set(patterns.get(i).block());
      }
    }
    shares.sort(Comparator.comparingDouble(share -> -share.weight()));
    for (int i = admitted.nextSetBit(0); i >= 0; i = admitted.nextSetBit(i + 1)) {
      if (!blocks.get(patterns.get(i).block())) {
        shares.add(new Mixture.Share(patterns.get(i), 0));
        blocks.set(patterns.get(i).block());
      }
    }
    double[] responses = new double[decomposition.elementCount()];
    for (int i = 0; i < auxiliaries.size(); i++) {
      int element = auxiliaries.get(i).element();
      if (element != MasterRows.NO_ELEMENT) {
        responses[element] = rows.response(element, values[i]);
      }
    }
    return new Mixture(shares, responses);
  }

  PatternPrices prices(double[] duals) {
    return rows.prices(duals);
  }

  /** A first point to smooth the duals towards. */
  public Duals fluidDuals() {
    return rows.fluidDuals();
  }

  double reducedCost(Pattern pattern, double[] duals) {
    return pattern.cost() / decomposition.costUnit() - rows.entries(pattern).dot(duals);
  }

  /** The patterns that the node admits. */
  List<Pattern> admitted() {
    return admitted.stream().mapToObj(patterns::get).toList();
  }

  /** By block, the least value of a pattern that the node admits; infinite if there is none. */
  double[] bestValues(PatternPrices prices) {
    double[] best = new double[decomposition.blockCount()];
    Arrays.fill(best, Double.POSITIVE_INFINITY);
    admitted.stream()
        .mapToObj(patterns::get)
        .forEach(
            pattern ->
                best[pattern.block()] =
                    Math.min(best[pattern.block()], prices.valueOf(decomposition, pattern)));
    return best;
  }

  /**
   * Add the least value of a pattern of each block to this, and the sum is a lower bound on the
   * node's cost (4.5.1). That holds for any duals of the right signs, so it rests neither on the
   * LP's accuracy nor on its artificial columns.
   */
  double lagrangianBase(double[] duals) {
    double base = 0;
    for (int row = decomposition.blockCount(); row < duals.length; row++) {
      base += duals[row] * rows.side(row);
    }
    for (MasterRows.Auxiliary auxiliary : auxiliaries) {
      double reducedCost = -auxiliary.entries().dot(duals);
      base += reducedCost * (reducedCost > 0 ? lower(auxiliary) : upper(auxiliary));
    }
    return base;
  }

  @Override
  public void close() {
    lp.close();
  }
}
