package org.allot.optimizer.auto.master;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.allot.optimizer.auto.instance.Feasibility;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.optimizer.auto.instance.Resources;
import org.allot.optimizer.auto.instance.WorkBudget;
import org.allot.optimizer.auto.pricing.Bin;
import org.allot.optimizer.auto.pricing.Pricer;
import org.allot.scip.LinearProgram;
import org.allot.scip.SolveStatus;
import org.allot.scip.Terms;

/**
 * Column generation for given hardware: a column is what one core runs, with all the memory of its
 * ECU, and the master asks whether columns can cover the tasks. Duals are smoothed after Wentges.
 * Pricing is cut short unless its result could refute the hardware, and then it searches only above
 * the value that would spoil that.
 */
public final class ColumnMaster implements AutoCloseable {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final double SMOOTHING = 0.8;
  private static final double NEGLIGIBLE = 1e-7;

  private final List<Pricer> pricers = new ArrayList<>();
  private final List<Column> columns = new ArrayList<>();

  /** By bin. */
  private final int[] cores;

  private final WorkBudget effort;
  private final int columnsPerRound;
  private final LinearProgram lp;
  private final boolean[] open;
  private final long quickSteps;
  private long exactSteps;
  private Optional<Cut> refutation = Optional.empty();

  /** The prices that came closest to a refutation, and how close. */
  private double[] center = {};

  private double centerCoverage;

  /** Tasks that one core of a bin can run. */
  public record Column(int bin, int[] tasks) {}

  /** A column and its value in the LP. */
  public record Use(Column column, double value) {}

  public ColumnMaster(
      Instance instance,
      Resources resources,
      List<Bin> bins,
      int[] openTasks,
      int columnsPerRound,
      WorkBudget effort,
      BooleanSupplier stop) {
    this.effort = effort;
    cores = bins.stream().mapToInt(Bin::cores).toArray();
    this.columnsPerRound = columnsPerRound;
    open = new boolean[instance.tasks];
    for (int task : openTasks) {
      open[task] = true;
    }
    List<LinearProgram.Row> rows = new ArrayList<>();
    Terms everyTask = new Terms();
    for (int task = 0; task < open.length; task++) {
      rows.add(new LinearProgram.Row(open[task] ? 1 : 0, new Terms(), INFINITY));
      everyTask.plus(1, task);
    }
    for (Bin bin : bins) {
      pricers.add(new Pricer(instance, resources.windows, bin, effort));
      rows.add(new LinearProgram.Row(-INFINITY, new Terms(), 0));
    }
    quickSteps = 2000 + 100L * openTasks.length;
    exactSteps = 20 * quickSteps;
    lp = new LinearProgram(stop);
    lp.addRows(rows);
    lp.addColumn(1 + openTasks.length, 0, INFINITY, everyTask);
    effort.spend(10_000 + 20L * bins.size() * open.length);
  }

  /** Takes a task out of the problem, or puts it back. */
  public void setOpen(int task, boolean isOpen) {
    open[task] = isOpen;
    lp.setSides(task, isOpen ? 1 : 0, INFINITY);
  }

  public boolean isOpen(int task) {
    return open[task];
  }

  /** The proof behind the last {@link Feasibility#INFEASIBLE}, for the open tasks. */
  public Cut refutation() {
    Cut ofCores = refutation.orElseThrow();
    return new Cut(
        IntStream.range(0, cores.length).mapToDouble(b -> cores[b] * ofCores.values()[b]).toArray(),
        ofCores.demand());
  }

  /** The columns behind the last {@link Feasibility#FEASIBLE}. */
  public List<Use> solution() {
    double[] values = lp.values();
    List<Use> uses = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      if (values[1 + i] > 1e-6) {
        uses.add(new Use(columns.get(i), values[1 + i]));
      }
    }
    return uses;
  }

  /**
   * Decides whether the relaxation is feasible on so many cores of each bin, starting from a guess
   * of the task prices.
   */
  public Feasibility solve(int[] counts, double[] guess) {
    for (int b = 0; b < counts.length; b++) {
      lp.setSides(open.length + b, -INFINITY, counts[b]);
    }
    center = normalized(guess);
    centerCoverage = INFINITY;
    boolean warm = true;
    while (!effort.isExhausted()) {
      lp.setIterationLimit(1000 + 50 * lp.rowCount());
      SolveStatus status = warm ? lp.solveDual() : lp.solvePrimal();
      warm = false;
      effort.spend(
          5000 + (3L + lp.iterations()) * (200 + 6L * lp.rowCount() + 2L * lp.columnCount()));
      if (status != SolveStatus.OPTIMAL) {
        return Feasibility.UNDECIDED;
      }
      if (lp.objective() < 100 * NEGLIGIBLE) {
        return Feasibility.FEASIBLE;
      }
      double[] duals = lp.duals();
      List<Column> improving = new ArrayList<>();
      for (int miss = 0; miss <= 2 && improving.isEmpty(); miss++) {
        if (price(counts, smoothed(duals, SMOOTHING * (2 - miss) / 2), duals, improving)) {
          return Feasibility.INFEASIBLE;
        }
      }
      if (improving.isEmpty()) {
        exactSteps = Math.min(2 * exactSteps, 1000 * WorkBudget.MILLISECOND);
        return Feasibility.UNDECIDED;
      }
      add(improving);
    }
    return Feasibility.UNDECIDED;
  }

  /**
   * Collects the columns that improve the LP, and returns whether the prices refute the hardware.
   */
  private boolean price(int[] counts, double[] prices, double[] duals, List<Column> improving) {
    double demand = sum(prices);
    double[] values = new double[counts.length];
    boolean[] exact = new boolean[counts.length];
    for (int b = 0; b < counts.length; b++) {
      if (counts[b] > 0) {
        Pricer.Offer offer = pricers.get(b).quickly(prices, quickSteps);
        values[b] = offer.value();
        exact[b] = offer.isExact();
        collect(b, offer, duals, improving);
      }
    }
    double coverage = new Cut(values, demand).coverage(counts);
    if (coverage < centerCoverage) {
      centerCoverage = coverage;
      center = prices;
    }
    for (int b = 0; b < counts.length && coverage < 1 - NEGLIGIBLE; b++) {
      if (counts[b] > 0 && !exact[b]) {
        double floor = coverage > 0 ? values[b] * (0.1 + 0.9 / coverage) : 0;
        Pricer.Offer offer = pricers.get(b).thoroughly(prices, floor, exactSteps);
        collect(b, offer, duals, improving);
        values[b] = offer.ceiling();
        if (!new Cut(values, demand).refutes(counts)) {
          return false;
        }
      }
    }
    return coverage < 1 - NEGLIGIBLE && refute(counts, prices, values);
  }

  /** Completes the cut by the bins that this hardware lacks. */
  private boolean refute(int[] counts, double[] prices, double[] values) {
    for (int b = 0; b < counts.length; b++) {
      if (counts[b] == 0) {
        values[b] = pricers.get(b).thoroughly(prices, 0, 10 * quickSteps).ceiling();
      }
    }
    refutation = Optional.of(new Cut(values, sum(prices))).filter(cut -> cut.refutes(counts));
    return refutation.isPresent();
  }

  private void collect(int bin, Pricer.Offer offer, double[] duals, List<Column> improving) {
    List<int[]> found = offer.columns();
    for (int[] tasks : found.subList(Math.max(0, found.size() - columnsPerRound), found.size())) {
      double gain = duals[open.length + bin];
      for (int task : tasks) {
        gain += duals[task];
      }
      if (gain > 20 * NEGLIGIBLE) {
        improving.add(new Column(bin, tasks));
      }
    }
  }

  private void add(List<Column> improving) {
    List<LinearProgram.Column> added = new ArrayList<>();
    for (Column column : improving) {
      Terms entries = new Terms().plus(1, open.length + column.bin());
      for (int task : column.tasks()) {
        entries.plus(1, task);
      }
      added.add(new LinearProgram.Column(0, 0, INFINITY, entries));
    }
    lp.addColumns(added);
    columns.addAll(improving);
  }

  private double[] smoothed(double[] duals, double weight) {
    double[] prices = normalized(duals);
    for (int task = 0; task < prices.length; task++) {
      prices[task] += weight * (center[task] - prices[task]);
    }
    return prices;
  }

  private double[] normalized(double[] raw) {
    double[] prices = new double[open.length];
    for (int task = 0; task < prices.length; task++) {
      prices[task] = open[task] ? Prices.ofDual(-raw[task]) : 0;
    }
    double sum = sum(prices);
    for (int task = 0; task < prices.length && sum > 0; task++) {
      prices[task] /= sum;
    }
    return prices;
  }

  private static double sum(double[] prices) {
    double sum = 0;
    for (double price : prices) {
      sum += Math.max(0, price);
    }
    return sum;
  }

  @Override
  public void close() {
    lp.close();
  }
}
