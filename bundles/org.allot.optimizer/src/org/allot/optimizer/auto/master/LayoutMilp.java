package org.allot.optimizer.auto.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.allot.optimizer.auto.instance.Feasibility;
import org.allot.optimizer.auto.instance.Indices;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.optimizer.auto.instance.Sites;
import org.allot.scip.Effort;
import org.allot.scip.Milp;
import org.allot.scip.MilpResult;
import org.allot.scip.SolveStatus;
import org.allot.scip.Terms;
import org.allot.timing.problem.Subsystem;

/**
 * The fluid relaxation with whole ECUs on the sites, as a MILP on SCIP. It sees what the
 * relaxations by type cannot: a pinned task has only the types that its site gets. The objective is
 * the overload that the hardware needs.
 */
public final class LayoutMilp implements AutoCloseable {
  /** An overload of this part of an ECU is tolerated, which is far above SCIP's own tolerance. */
  private static final double MARGIN = 1e-4;

  /** A task with more sites than this counts as free to go anywhere. */
  private static final int MOST_SITES = 4;

  private static final int MOST_TASKS = 2000;

  private final Context context;
  private final Instance instance;
  private final Milp milp;

  public LayoutMilp(Context context) {
    this.context = context;
    instance = context.instance();
    milp = new Milp(Effort.FAST, context.search()::shouldStop);
    milp.setCutoff(MARGIN);
    milp.setSolutionLimit(1);
  }

  /** Whether it can tell more than the fluid relaxation, at a bearable size. */
  public static boolean suits(Instance instance) {
    return instance.tasks <= MOST_TASKS
        && Indices.where(instance.tasks, task -> isPinned(instance, task)).length > 0;
  }

  private static boolean isPinned(Instance instance, int task) {
    return instance.sitesOf(task).cardinality() <= Math.min(MOST_SITES, instance.sites.count() - 1);
  }

  /** Decides whether the relaxation is feasible; the prices by type add their inequality. */
  public Feasibility solve(int[] counts, Prices prices, long nodes) {
    milp.clear();
    int overload = milp.addContinuous(-1, 1, 1);
    int[][] ecus = addEcus(counts);
    List<List<Part>> partsOfType = new ArrayList<>();
    Arrays.stream(counts).forEach(count -> partsOfType.add(new ArrayList<>()));
    for (int task = 0; task < instance.tasks; task++) {
      addParts(task, counts, ecus, partsOfType);
    }
    for (int type = 0; type < counts.length; type++) {
      addCapacities(type, partsOfType.get(type), counts[type], ecus, overload);
    }
    addPrices(prices, counts, partsOfType, overload);
    milp.setNodeLimit(nodes);
    MilpResult result = milp.solve();
    context.effort().spend((100 + result.nodes()) * (10_000 + 30L * milp.variableCount()));
    if (result.status() == SolveStatus.INFEASIBLE) {
      return Feasibility.INFEASIBLE;
    }
    return result.solutions().isEmpty() ? Feasibility.UNDECIDED : Feasibility.FEASIBLE;
  }

  /** The variable for the part of a task that runs on a type, and its site if it is pinned. */
  private record Part(int task, int site, int variable) {
    static final int ANYWHERE = -1;
  }

  /** By site and type, the number of ECUs. */
  private int[][] addEcus(int[] counts) {
    int[][] ecus = new int[instance.sites.count()][counts.length];
    for (int site = 0; site < ecus.length; site++) {
      Sites.Site place = instance.sites.get(site);
      Terms installed = new Terms();
      for (int type = 0; type < counts.length; type++) {
        int most = place.types().get(type) ? Math.min(place.room(), counts[type]) : 0;
        ecus[site][type] = milp.addInteger(0, most, 0);
        installed.plus(1, ecus[site][type]);
      }
      milp.addRow(place.isExisting() ? 1 : 0, installed, place.room());
    }
    for (int type = 0; type < counts.length; type++) {
      milp.addEqual(sum(ecus, 0, ecus.length, type), counts[type]);
    }
    for (int s = 0; s < instance.subsystems; s++) {
      for (Subsystem.TypeCount count : instance.problem.subsystems().get(s).counts()) {
        Terms present =
            sum(ecus, instance.sites.firstOf(s), instance.sites.firstOf(s + 1), count.type());
        milp.addRow(count.least(), present, count.most());
      }
    }
    return ecus;
  }

  private static Terms sum(int[][] ecus, int firstSite, int endSite, int type) {
    Terms sum = new Terms();
    for (int site = firstSite; site < endSite; site++) {
      sum.plus(1, ecus[site][type]);
    }
    return sum;
  }

  /** The parts of a task add up to 1, and a pinned part needs an ECU of its type on its site. */
  private void addParts(int task, int[] counts, int[][] ecus, List<List<Part>> partsOfType) {
    int[] sites =
        isPinned(instance, task)
            ? instance.sitesOf(task).stream().toArray()
            : new int[] {Part.ANYWHERE};
    Terms whole = new Terms();
    for (int type : Indices.where(counts.length, k -> counts[k] > 0 && instance.runs(task, k))) {
      for (int site : sites) {
        int part = milp.addContinuous(0, 1, 0);
        whole.plus(1, part);
        partsOfType.get(type).add(new Part(task, site, part));
        if (site != Part.ANYWHERE) {
          milp.addAtMost(new Terms().plus(1, part).plus(-1, ecus[site][type]), 0);
        }
      }
    }
    milp.addEqual(whole, 1);
  }

  /** All parts fit the ECUs of their type, and the pinned ones those on their site. */
  private void addCapacities(int type, List<Part> parts, int count, int[][] ecus, int overload) {
    for (int r = 0; r < context.resources().count(); r++) {
      double[] shares = context.resources().shares[r][type];
      int supply = context.resources().isMemory(r) ? 1 : instance.cores[type];
      Terms all = new Terms().plus(-1, overload);
      Map<Integer, Terms> bySite = new TreeMap<>();
      for (Part part : parts) {
        all.plus(shares[part.task()], part.variable());
        if (part.site() != Part.ANYWHERE) {
          bySite
              .computeIfAbsent(part.site(), site -> new Terms().plus(-supply, ecus[site][type]))
              .plus(shares[part.task()], part.variable());
        }
      }
      if (count > 0) {
        milp.addAtMost(all, count * supply);
      }
      bySite.values().forEach(load -> milp.addAtMost(load, MARGIN));
    }
  }

  /** Brings in what the latency relaxation knows of the chains. */
  private void addPrices(Prices prices, int[] counts, List<List<Part>> partsOfType, int overload) {
    double supply = prices.credit(instance.chainBudgets);
    if (supply == 0) {
      return;
    }
    for (int type = 0; type < counts.length; type++) {
      supply += prices.values()[type] * counts[type];
    }
    Terms demand = new Terms().plus(-1, overload);
    for (int type = 0; type < counts.length; type++) {
      for (Part part : partsOfType.get(type)) {
        demand.plus(Math.min(2, prices.costs()[type][part.task()] / supply), part.variable());
      }
    }
    milp.addAtMost(demand, 1);
  }

  @Override
  public void close() {
    milp.close();
  }
}
