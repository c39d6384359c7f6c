package org.allot.optimizer.auto.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.allot.optimizer.auto.instance.Indices;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.optimizer.auto.instance.Resources;
import org.allot.optimizer.auto.instance.WorkBudget;
import org.allot.optimizer.auto.pricing.Bin;
import org.allot.scip.LinearProgram;
import org.allot.scip.SolveStatus;
import org.allot.scip.Terms;

/**
 * The relaxation in which tasks may be split among ECUs, and only the {@link Resources} count. A
 * common shortfall of all tasks keeps it feasible.
 */
public final class FluidLp implements AutoCloseable {
  /** Beyond this many tasks, a sample of them finds the prices. */
  private static final int MOST_ROWS = 1500;

  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final Resources resources;
  private final List<Bin> bins;
  private final WorkBudget effort;
  private final LinearProgram lp;
  private final double[][] rooms;
  private final long[] costs;
  private final double costUnit;
  private final int[] openTasks;
  private final int tasks;
  private final int totalRow;
  private final int budgetRow;
  private final int shortfall;
  private final List<Cut> cuts = new ArrayList<>();

  /** The ECUs by bin, the prices, and the cut that joins them with the added cuts. */
  public record Solution(double[] counts, Prices prices, Cut cut) {}

  /** Every open task is a candidate of some bin. */
  public FluidLp(
      Instance instance,
      Resources resources,
      List<Bin> bins,
      int[] openTasks,
      WorkBudget effort,
      BooleanSupplier stop) {
    this.resources = resources;
    this.bins = bins;
    this.effort = effort;
    this.openTasks = openTasks;
    tasks = instance.tasks;
    rooms = new double[bins.size()][];
    costs = new long[bins.size()];
    long dearest = 1;
    for (int b = 0; b < costs.length; b++) {
      rooms[b] = bins.get(b).room();
      costs[b] = instance.costs[bins.get(b).type()];
      dearest = Math.max(dearest, costs[b]);
    }
    costUnit = dearest;
    totalRow = bins.size() * resources.count();
    budgetRow = totalRow + 1;
    shortfall = bins.size();
    lp = new LinearProgram(stop);
    build();
  }

  private void build() {
    List<LinearProgram.Row> rows = new ArrayList<>();
    for (int row = 0; row <= budgetRow; row++) {
      rows.add(new LinearProgram.Row(-INFINITY, new Terms(), 0));
    }
    List<LinearProgram.Column> columns = new ArrayList<>();
    for (int b = 0; b < bins.size(); b++) {
      Terms entries = new Terms().plus(1, totalRow).plus(costs[b] / costUnit, budgetRow);
      for (int r = 0; r < resources.count(); r++) {
        entries.plus(-rooms[b][r] * bins.get(b).supply(resources, r), resourceRow(b, r));
      }
      columns.add(new LinearProgram.Column(0, 0, 0, entries));
    }
    int stride = 1 + openTasks.length / MOST_ROWS;
    int[] rowOfTask = Indices.filled(tasks, -1);
    Terms everyTask = new Terms();
    SplittableRandom sampler = new SplittableRandom(0);
    for (int i = 0; i < openTasks.length; i += stride) {
      int task = openTasks[i + sampler.nextInt(Math.min(stride, openTasks.length - i))];
      rowOfTask[task] = rows.size();
      everyTask.plus(1, rows.size());
      rows.add(new LinearProgram.Row(1, new Terms(), INFINITY));
    }
    columns.add(new LinearProgram.Column(0, 0, INFINITY, everyTask));
    for (int b = 0; b < bins.size(); b++) {
      for (int task : bins.get(b).candidates()) {
        if (rowOfTask[task] >= 0) {
          Terms entries = new Terms().plus(1, rowOfTask[task]);
          for (int r = 0; r < resources.count(); r++) {
            entries.plus(stride * bins.get(b).shares()[r][task], resourceRow(b, r));
          }
          columns.add(new LinearProgram.Column(0, 0, INFINITY, entries));
        }
      }
    }
    lp.addRows(rows);
    lp.addColumns(columns);
    effort.spend(10_000 + 100L * columns.size());
  }

  /** Strengthens the relaxation by what a stronger one has proven. */
  public void add(Cut cut) {
    if (cut.demand() == 0) {
      return;
    }
    double[] scaled = new double[bins.size()];
    Terms entries = new Terms().plus(1, shortfall);
    for (int b = 0; b < scaled.length; b++) {
      scaled[b] = cut.values()[b] / cut.demand();
      entries.plus(scaled[b], b);
    }
    lp.addRow(1, entries, INFINITY);
    cuts.add(new Cut(scaled, 1));
  }

  /** The cheapest hardware in the range, with prices in units of cost; empty if the LP gave up. */
  public Optional<Solution> cheapest(HardwareRange range) {
    double[] objective = new double[shortfall + 1];
    Arrays.setAll(
        objective, b -> b < shortfall ? costs[b] / costUnit : 1000.0 * (1 + range.mostTotal()));
    return solve(range, INFINITY, objective, 0, costUnit);
  }

  /**
   * The hardware in the range and within the budget that could serve the largest multiple of the
   * tasks.
   */
  public Optional<Solution> roomiest(HardwareRange range, double budget) {
    double[] objective = new double[shortfall + 1];
    objective[shortfall] = 1 + openTasks.length;
    return solve(range, budget / costUnit, objective, -1000, 1);
  }

  private Optional<Solution> solve(
      HardwareRange range, double budget, double[] objective, double leastShortfall, double unit) {
    int[] columns = new int[shortfall + 1];
    double[] lower = new double[columns.length];
    double[] upper = new double[columns.length];
    for (int b = 0; b < columns.length; b++) {
      columns[b] = b;
      lower[b] = b < shortfall ? range.least()[b] : leastShortfall;
      upper[b] = b < shortfall ? range.most()[b] : INFINITY;
    }
    lp.setBounds(columns, lower, upper);
    lp.setCosts(columns, objective);
    lp.setSides(
        new int[] {totalRow, budgetRow},
        new double[] {range.leastTotal(), -INFINITY},
        new double[] {range.mostTotal(), budget});
    lp.setIterationLimit(1000 + 20 * lp.rowCount());
    SolveStatus status = lp.solveDual();
    effort.spend(5000 + (3L + lp.iterations()) * (200 + lp.columnCount()));
    return status == SolveStatus.OPTIMAL ? Optional.of(solution(unit)) : Optional.empty();
  }

  private Solution solution(double unit) {
    double[] duals = lp.duals();
    Prices prices =
        new Prices(new double[bins.size()][tasks], new double[bins.size()], new double[0]);
    for (int b = 0; b < bins.size(); b++) {
      Bin bin = bins.get(b);
      double[] own = prices.costs()[b];
      Arrays.fill(own, INFINITY);
      for (int task : bin.residents()) {
        own[task] = 0;
      }
      for (int task : bin.candidates()) {
        own[task] = 0;
      }
      for (int r = 0; r < resources.count(); r++) {
        double price = Prices.ofDual(duals[resourceRow(b, r)]) * unit;
        prices.values()[b] += price * (rooms[b][r] + Cut.MARGIN / 10) * bin.supply(resources, r);
        for (int task : bin.candidates()) {
          own[task] += price * bin.shares()[r][task];
        }
      }
    }
    Cut cut = prices.cut(tasks, new long[0]);
    for (int i = 0; i < cuts.size(); i++) {
      cut = cut.plus(Prices.ofDual(-duals[duals.length - cuts.size() + i]) * unit, cuts.get(i));
    }
    return new Solution(Arrays.copyOf(lp.values(), bins.size()), prices, cut);
  }

  /** The prices of the last solution for empty bins and all tasks, which hold for any placement. */
  public Prices pricesAnywhere() {
    double[] duals = lp.duals();
    Prices prices =
        new Prices(new double[bins.size()][tasks], new double[bins.size()], new double[0]);
    for (int b = 0; b < bins.size(); b++) {
      for (int r = 0; r < resources.count(); r++) {
        double price = Prices.ofDual(duals[resourceRow(b, r)]);
        prices.values()[b] += price * bins.get(b).supply(resources, r);
        for (int task = 0; task < tasks; task++) {
          prices.costs()[b][task] += price * bins.get(b).shares()[r][task];
        }
      }
    }
    return prices;
  }

  private int resourceRow(int bin, int resource) {
    return bins.get(bin).supplier(resources, resource, bin) * resources.count() + resource;
  }

  @Override
  public void close() {
    lp.close();
  }
}
