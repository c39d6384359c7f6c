package org.allot.optimizer.auto.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import org.allot.optimizer.auto.instance.Indices;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.optimizer.auto.instance.Resources;
import org.allot.optimizer.auto.instance.WorkBudget;
import org.allot.optimizer.auto.pricing.Bin;
import org.allot.scip.LinearProgram;
import org.allot.scip.SolveStatus;
import org.allot.scip.Terms;
import org.allot.timing.policy.Arbitration;

/**
 * The fluid relaxation with the chains in it. A column is a task in a bin with a response time R,
 * the chains limit the sums of R, and for each instant L of a grid the work that must be done by L
 * fits ({@link Arbitration#shareDoneBy}). A column's price is piecewise linear in R, and least at
 * the least response, at the limit, or that long after some L.
 */
public final class LatencyLp implements AutoCloseable {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final double GRID_RATIO = 1.1;
  private static final double EARLIEST = 0.05;
  private static final int MOST_INSTANTS = 160;

  private final Instance instance;
  private final Resources resources;
  private final List<Bin> bins;
  private final long[] budgets;
  private final WorkBudget effort;
  private final long[] grid;
  private final int rowsPerBin;
  private final int firstBinRow;

  /** By bin: its residents and candidates. */
  private final BitSet[] members;

  private final Routing routing;
  private final CrossingRows crossings;
  private final LinearProgram lp;

  /** The budgets are what the chains have left for the response times of their tasks. */
  public LatencyLp(
      Instance instance,
      Resources resources,
      List<Bin> bins,
      int[] subsystemOfBin,
      long[] budgets,
      WorkBudget effort,
      BooleanSupplier stop) {
    this.instance = instance;
    this.resources = resources;
    this.bins = bins;
    this.budgets = budgets;
    this.effort = effort;
    members = bins.stream().map(LatencyLp::members).toArray(BitSet[]::new);
    grid = grid(instance);
    rowsPerBin = grid.length + bins.get(0).shares().length;
    firstBinRow = instance.tasks + budgets.length;
    List<LinearProgram.Row> rows = new ArrayList<>();
    Terms shortfall = new Terms();
    for (int row = 0; row < firstBinRow + bins.size() * rowsPerBin; row++) {
      rows.add(
          row < instance.tasks
              ? new LinearProgram.Row(1, new Terms(), 1)
              : new LinearProgram.Row(-INFINITY, new Terms(), 1));
      shortfall.plus(row < firstBinRow ? 1 : 0, row);
    }
    routing = new Routing(instance, subsystemOfBin);
    crossings = new CrossingRows(instance, routing, rows.size());
    rows.addAll(crossings.rows());
    List<LinearProgram.Column> columns =
        new ArrayList<>(crossings.columns(instance.tasks, budgets));
    columns.add(new LinearProgram.Column(instance.tasks, -1, INFINITY, shortfall));
    for (int b = 0; b < bins.size(); b++) {
      for (int task : members[b].stream().toArray()) {
        long least = instance.policies[bins.get(b).type()].leastResponse(task);
        columns.add(column(b, task, instance.limits[task]));
        columns.add(column(b, task, least + (instance.limits[task] - least) / 3));
      }
    }
    lp = new LinearProgram(stop);
    lp.addRows(rows);
    lp.addColumns(columns);
    effort.spend(10_000 + 5L * columns.size() * rowsPerBin);
  }

  /**
   * Geometric, from a fraction of the chain tasks' deadlines on, and with the deadlines if they are
   * few.
   */
  private static long[] grid(Instance instance) {
    TreeSet<Long> deadlines = new TreeSet<>();
    for (int[] path : instance.tasksOfChain) {
      long longest = 0;
      for (int task : path) {
        longest = Math.max(longest, instance.limits[task]);
      }
      deadlines.add(longest);
    }
    TreeSet<Long> instants = new TreeSet<>();
    for (double ratio = GRID_RATIO;
        instants.isEmpty() || instants.size() > MOST_INSTANTS;
        ratio *= 1.05) {
      instants.clear();
      for (double instant = deadlines.last(); instant >= 1; instant /= ratio) {
        Long next = deadlines.ceiling((long) instant);
        if (next != null && instant >= EARLIEST * next) {
          instants.add((long) instant);
        }
      }
    }
    return instants.stream().mapToLong(Long::longValue).toArray();
  }

  private static BitSet members(Bin bin) {
    BitSet tasks = new BitSet();
    Arrays.stream(bin.residents()).forEach(tasks::set);
    Arrays.stream(bin.candidates()).forEach(tasks::set);
    return tasks;
  }

  private LinearProgram.Column column(int b, int task, long response) {
    Bin bin = bins.get(b);
    Terms entries = crossings.entries(task, b).plus(1, task);
    for (int chain : instance.chainsOfTask[task]) {
      entries.plus((double) response / Math.max(1, budgets[chain]), instance.tasks + chain);
    }
    for (int i = 0; i < grid.length; i++) {
      entries.plus(share(bin.type(), task, response, grid[i]), firstBinRow + b * rowsPerBin + i);
    }
    for (int r = 0; r < bin.shares().length; r++) {
      entries.plus(bin.shares()[r][task], resourceRow(b, r));
    }
    return new LinearProgram.Column(0, 0, INFINITY, entries);
  }

  private double share(int type, int task, long response, long instant) {
    return instance.policies[type].shareDoneBy(task, response, instant);
  }

  private int resourceRow(int b, int resource) {
    return firstBinRow
        + bins.get(b).supplier(resources, resource, b) * rowsPerBin
        + grid.length
        + resource;
  }

  /** What one ECU of a bin supplies to the bin's own row. */
  private int supply(int b, int row) {
    return row < grid.length
        ? bins.get(b).cores()
        : bins.get(b).supply(resources, row - grid.length);
  }

  /** The prices that come closest to refuting the hardware; empty if the LP gave up at once. */
  public Optional<Prices> solve(int[] counts) {
    int[] rows = new int[bins.size() * rowsPerBin];
    double[] lower = new double[rows.length];
    double[] upper = new double[rows.length];
    Arrays.setAll(rows, i -> firstBinRow + i);
    Arrays.fill(lower, -INFINITY);
    // A trace of each absent type gives it a fair value, so that the cut serves other hardware too.
    Arrays.setAll(
        upper,
        i -> Math.max(1e-4, counts[i / rowsPerBin]) * supply(i / rowsPerBin, i % rowsPerBin));
    lp.setSides(rows, lower, upper);
    Optional<Prices> best = Optional.empty();
    double leastCoverage = INFINITY;

    for (int round = 0; !effort.isExhausted(); round++) {
      lp.setIterationLimit(1000 + 20 * lp.rowCount());
      SolveStatus status = round == 0 ? lp.solveDual() : lp.solvePrimal();
      effort.spend(
          5000
              + (3L + lp.iterations())
                  * (200 + 4L * lp.rowCount() + (long) lp.columnCount() * grid.length / 16));
      if (status != SolveStatus.OPTIMAL) {
        break;
      }
      double attained = 1 - lp.objective() / instance.tasks;
      List<LinearProgram.Column> improving = new ArrayList<>();
      Prices prices = price(lp.duals(), improving);
      double demand =
          routing.solve(prices, (task, bin) -> members[bin].get(task)) - prices.credit(budgets);
      double coverage = new Cut(prices.values(), demand).coverage(counts);
      if (coverage < leastCoverage) {
        leastCoverage = coverage;
        best = Optional.of(prices);
      }
      if (improving.isEmpty() || leastCoverage - attained < 0.2 * Math.abs(1 - attained)) {
        break;
      }
      lp.addColumns(improving);
    }
    return best;
  }

  private Prices price(double[] duals, List<LinearProgram.Column> improving) {
    Prices prices =
        new Prices(
            new double[bins.size()][instance.tasks],
            new double[bins.size()],
            new double[budgets.length]);
    Arrays.setAll(
        prices.chainPrices(),
        chain -> Prices.ofDual(duals[instance.tasks + chain]) / Math.max(1, budgets[chain]));
    for (int b = 0; b < bins.size(); b++) {
      int first = firstBinRow + b * rowsPerBin;
      double[] rowPrices = new double[rowsPerBin];
      for (int i = 0; i < rowsPerBin; i++) {
        rowPrices[i] = Prices.ofDual(duals[first + i]);
        prices.values()[b] += rowPrices[i] * supply(b, i);
      }
      for (int r = 0; r < resources.count(); r++) {
        rowPrices[grid.length + r] = Prices.ofDual(duals[resourceRow(b, r)]);
      }
      int[] binding = Indices.where(grid.length, i -> rowPrices[i] > 0);
      Arrays.fill(prices.costs()[b], INFINITY);
      // Other tasks get prices too, so that these hold wherever the tasks are.
      int type = bins.get(b).type();
      for (int task : Indices.where(instance.tasks, own -> instance.runs(own, type))) {
        long response = priceTask(b, task, rowPrices, binding, prices);
        if (members[b].get(task)
            && prices.costs()[b][task]
                < duals[task] + crossings.entries(task, b).dot(duals) - 1e-5) {
          improving.add(column(b, task, response));
        }
      }
      effort.spend((long) instance.tasks * binding.length * binding.length / 8);
    }
    return prices;
  }

  /** Stores the task's least cost in the bin, and returns the response time that has it. */
  private long priceTask(int b, int task, double[] rowPrices, int[] binding, Prices prices) {
    Bin bin = bins.get(b);
    long least = instance.policies[bin.type()].leastResponse(task);
    long deadline = instance.limits[task];
    double timePrice = 0;
    for (int chain : instance.chainsOfTask[task]) {
      timePrice += prices.chainPrices()[chain];
    }
    double fixed = 0;
    for (int r = 0; r < bin.shares().length; r++) {
      fixed += rowPrices[grid.length + r] * bin.shares()[r][task];
    }
    long cheapest = deadline;
    long response = 0;
    for (int choice = -1; response < deadline; choice++) {
      response =
          choice < 0
              ? least
              : choice < binding.length
                  ? Math.min(deadline, grid[binding[choice]] + least)
                  : deadline;
      double cost = fixed + timePrice * response;
      for (int i : binding) {
        cost += rowPrices[i] * share(bin.type(), task, response, grid[i]);
      }
      if (cost < prices.costs()[b][task]) {
        prices.costs()[b][task] = cost;
        cheapest = response;
      }
    }
    return cheapest;
  }

  @Override
  public void close() {
    lp.close();
  }
}
